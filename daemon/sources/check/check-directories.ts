import { basename, extname, resolve } from "node:path";
import { cloudPlatformNamed } from "../../../sdk/properties/cloud-platform.js";
import { Layer } from "../../../sdk/properties/layer.js";
import { type Diagnostic, formatDiagnostic } from "../../formats/document.js";
import type { ConfigDocument } from "../config-document.js";
import { controlProperties } from "../control-values.js";
import { Inputs } from "../disk/inputs.js";
import { type Environment, type EnvironmentSettings, environmentOf } from "../environment.js";
import { fileLayers } from "../file-layers.js";
import { applicationsIn, configFilesIn, SHARED_NAME } from "../listing.js";
import { faultAt, faultOf } from "../source-error.js";
import type { SourceReader } from "../source-reader.js";
import { profilesOfDocument, profilesOfFile, profilesOfStem } from "./profile-candidates.js";
import { viewFaults } from "./view-faults.js";

export interface CheckOptions extends EnvironmentSettings {
  readonly directories: readonly string[];
  readonly envFiles: readonly string[];
}

/** For one application. */
const MAX_VIEWS = 500;

interface Scene {
  readonly reader: SourceReader;
  readonly directories: readonly string[];
  readonly environment: Environment;
  /** The applications that have files, but look like another's profile. */
  readonly selfNamed: ReadonlySet<string>;
}

interface AppReport {
  readonly app: string;
  /** By place and message, since most show in every view. */
  readonly faults: Map<string, Diagnostic>;
  /** The files that its views read, by their absolute paths. */
  readonly files: Set<string>;
}

/** Every error and warning, by place, for each application and profile that the files name. */
export function checkDirectories(options: CheckOptions): Diagnostic[] {
  const { directories, envFiles } = options;
  const found: Diagnostic[] = [];
  const inputs = new Inputs(directories, envFiles, (diagnostic) => found.push(diagnostic));
  const environment = environmentOf(
    options,
    inputs.envFiles.flatMap(({ value }) => value ?? []),
  );
  const reader = tolerant(inputs.reader(new Set()), found);
  const files = inputs.directories.flatMap(({ path, value }) => configFilesIn(path, value));

  const selfNamed = new Set<string>();
  for (const { path, format } of files) {
    const [first] = reader.documents(path, format) ?? [];
    if (first && controlProperties(first.layer, "application.name")[0]?.value === stemOf(path))
      selfNamed.add(stemOf(path));
  }
  const apps = new Set([...applicationsIn(inputs.directories.flatMap(({ value }) => value ?? [])), ...selfNamed]);
  const scene = { reader, directories, environment, selfNamed };
  const reports = [...apps].map((app) => checkApp(app, scene));

  // A file that others import is named like an application, but is none.
  const isImported = ({ app }: AppReport): boolean =>
    files.some(
      ({ path }) =>
        stemOf(path) === app && reports.some((other) => other.app !== app && other.files.has(resolve(path))),
    );
  const real = reports.filter((report) => !isImported(report));
  const faults = (real.length > 0 ? real : [checkApp(SHARED_NAME, scene)]).flatMap((report) => [
    ...report.faults.values(),
  ]);
  const unique = new Map(
    [...found, ...faults].map((fault) => [
      JSON.stringify([resolve(fault.file), fault.line, fault.column, fault.message]),
      fault,
    ]),
  );
  return [...unique.values()]
    .map(({ severity, file, line, column, message }) => ({ severity, file, line, column, message }))
    .sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1));
}

/** Starts from the view with no profiles, and goes on to each that the files it reads hint at. */
function checkApp(app: string, { reader, directories, environment, selfNamed }: Scene): AppReport {
  const report: AppReport = { app, faults: new Map(), files: new Set() };
  const add = (fault: Diagnostic): void => void report.faults.set(formatDiagnostic(fault), fault);
  const views = new Map<string, { profiles: string[]; platform?: string }>();
  const plan = (profiles: string[], platform?: string): void => {
    const unique = [...new Set(profiles)];
    if (!unique.some((profile) => selfNamed.has(`${app}-${profile}`)))
      views.set(`${unique.join()} ${platform}`, { profiles: unique, platform });
  };
  const explore = (path: string, documents: readonly ConfigDocument[], profiles: string[]): void => {
    if (report.files.has(resolve(path))) return;
    report.files.add(resolve(path));
    for (const profile of profilesOfFile(reader, path)) plan([...profiles, profile]);
    for (const document of documents) {
      const platform = cloudPlatformNamed(document.onCloudPlatform[0]?.value ?? "");
      for (const more of [[], ...profilesOfDocument(document)]) plan([...profiles, ...more], platform);
    }
  };
  plan([]);
  for (const directory of directories) {
    for (const stem of [SHARED_NAME, app])
      for (const profile of profilesOfStem(reader, directory, stem)) plan([profile]);
  }

  let checked = 0;
  for (const { profiles, platform } of views.values()) {
    if (++checked > MAX_VIEWS) {
      const message = `${app} has more than ${MAX_VIEWS} combinations of profiles, and only the first were checked.`;
      add(faultAt(directories[0] ?? ".", message, "warning"));
      break;
    }
    const documents: SourceReader["documents"] = (path, format) => {
      const read = reader.documents(path, format);
      if (read) explore(path, read, profiles);
      return read;
    };
    const onBadImport = (error: unknown): void => add(diagnosticOf(error));
    try {
      const own = environment.forProfiles(profiles).onPlatform(platform);
      const layers = fileLayers({
        reader: { ...reader, documents },
        app,
        profiles,
        directories,
        environment: own,
        onBadImport,
      });
      viewFaults(own.localLayers(layers)).forEach(add);
    } catch (error) {
      add(diagnosticOf(error));
    }
  }
  return report;
}

/** Reports what is broken and reads it as empty, so that one fault does not hide the others. */
function tolerant(reader: SourceReader, found: Diagnostic[]): SourceReader {
  const attempt = <T>(read: () => T, empty: T): T => {
    try {
      return read();
    } catch (error) {
      found.push(diagnosticOf(error));
      return empty;
    }
  };
  return {
    list: (path) => attempt(() => reader.list(path), undefined),
    documents: (path, format) => attempt(() => reader.documents(path, format), []),
    tree: (path) => attempt(() => reader.tree(path), new Layer(path)),
  };
}

function diagnosticOf(error: unknown): Diagnostic {
  const fault = faultOf(error);
  if (!fault) throw error;
  return fault.needsValue ? { ...fault, severity: "warning" } : fault;
}

function stemOf(path: string): string {
  return basename(path, extname(path));
}
