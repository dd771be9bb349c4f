import { openLocalSources } from "../../daemon/sources/open-local-sources.js";
import { Views } from "../../daemon/views/views.js";
import { directoryWith } from "./directory.js";
import { SILENT } from "./instance.js";

type Edits = Record<string, string | Buffer | undefined>;

export const editsOf = (edits: Edits) =>
  Object.entries(edits).map(([key, value]) => ({
    key: `config/${key}`,
    value: value === undefined ? undefined : Buffer.from(value),
    previous: undefined,
  }));

export async function viewsOver(stored: Edits, { files = {}, maxViews = 10, ...sources }: any = {}) {
  const local = await openLocalSources({
    directories: [directoryWith(files)],
    envFiles: [],
    env: {},
    envAllow: [],
    overrides: [],
    watch: false,
    logger: SILENT,
    ...sources,
  });
  const entries = new Map<string, any>();
  let revision = 0;
  const write = (edits: Edits) => {
    revision++;
    for (const { key, value } of editsOf(edits))
      if (value) entries.set(key, { key, value, revision });
      else entries.delete(key);
  };
  write(stored);
  const views = new Views({ local, entries, storePrefix: "/confwire/", logger: SILENT, maxViews });
  const put = (edits: Edits) => {
    write(edits);
    views.storeChanged({ edits: editsOf(edits) });
  };
  return { views, local, entries, put, open: (...profiles: string[]) => views.open("orders", profiles).view };
}
