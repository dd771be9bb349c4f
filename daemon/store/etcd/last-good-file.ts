import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { writePrivateFile } from "../../../sdk/client/write-private-file.js";
import { messageOf } from "../../../sdk/confwire-error.js";
import type { Logger } from "../../../sdk/logger.js";
import { type EntriesRecord, entriesOf, formatEntryLines } from "../entry-lines.js";
import { formatRecordLine, parseRecordLine } from "../record-line.js";
import type { StoreEntry, StoreListing } from "../store.js";
import type { EtcdSettings } from "./etcd-settings.js";

const FORMAT = 1;
/** In milliseconds, between two saves. */
const LEAST_PAUSE = 200;
const PAUSE_AFTER_FAILURE = 5000;
/** A large store pauses for this many times as long as its save took, so that saving stays a small share of the work. */
const PAUSE_FACTOR = 20;

export interface LastGood extends StoreListing {
  /** Of the store that it came from, if that had one. */
  readonly identity: string | undefined;
}

interface Header {
  readonly format: number;
  readonly identity?: string;
  readonly revision: number;
  readonly count: number;
}

/**
 * A copy of etcd's configuration in the data directory: record lines, a header and then the entries. Its name comes
 * from the endpoints, prefix and applications, and it is replaced whole, so any daemons may share the directory.
 */
export class LastGoodFile {
  readonly path: string;
  #unsaved: (() => LastGood) | undefined;
  #saving: Promise<void> | undefined;
  #pause: NodeJS.Timeout | undefined;
  #failing = false;

  constructor(
    dataDir: string,
    { endpoints, prefix, apps }: EtcdSettings,
    private readonly logger: Logger,
  ) {
    const source = createHash("sha256").update(JSON.stringify([endpoints.toSorted(), prefix, apps?.toSorted()]));
    this.path = join(dataDir, `last-good-${source.digest("hex").slice(0, 16)}`);
  }

  /** A file that cannot be used is reported and passed over, since etcd has the original. */
  async read(): Promise<LastGood | undefined> {
    try {
      return parse(await readFile(this.path));
    } catch (error) {
      if (!["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) {
        this.logger.warn({}, `Passing over the last good content in ${this.path}: ${messageOf(error)}`);
      }
      return undefined;
    }
  }

  /** Returns at once. `content` is called when its turn comes, a moment after the change has gone out. */
  save(content: () => LastGood): void {
    this.#unsaved = content;
    if (!this.#saving && !this.#pause) this.#saveAfter(LEAST_PAUSE / 4);
  }

  /** Saves what is unsaved now. It never rejects. */
  async flush(): Promise<void> {
    while (this.#saving) await this.#saving;
    clearTimeout(this.#pause);
    this.#pause = undefined;
    const content = this.#unsaved;
    if (!content) return;
    this.#unsaved = undefined;
    const began = performance.now();
    this.#saving = this.#write(content).then(() => {
      this.#saving = undefined;
      const took = performance.now() - began;
      this.#saveAfter(
        this.#failing ? PAUSE_AFTER_FAILURE : Math.min(10_000, Math.max(LEAST_PAUSE, took * PAUSE_FACTOR)),
      );
    });
    await this.#saving;
  }

  async close(): Promise<void> {
    await this.flush();
    this.#unsaved = undefined;
    clearTimeout(this.#pause);
  }

  #saveAfter(delay: number): void {
    this.#pause = setTimeout(() => void this.flush(), delay).unref();
  }

  async #write(content: () => LastGood): Promise<void> {
    try {
      await writePrivateFile(this.path, format(content()));
      this.#failing = false;
    } catch (error) {
      this.#unsaved ??= content;
      if (!this.#failing) {
        this.logger.warn(
          {},
          `Cannot save the last good content to ${this.path}: ${messageOf(error)}. ` +
            "Give --data-dir a directory with room that this user may write to, or the daemon cannot restart without etcd.",
        );
      }
      this.#failing = true;
    }
  }
}

function* format({ identity, revision, entries }: LastGood): Generator<string> {
  yield formatRecordLine({ kind: "confwire-last-good", format: FORMAT, identity, revision, count: entries.length });
  yield* formatEntryLines(entries);
}

function parse(file: Buffer): LastGood {
  const header = parseRecordLine<Header>(file, 0);
  if (!header) throw new Error("it is damaged");
  const { format, identity, revision, count } = header.record;
  if (format !== FORMAT) throw new Error(`it has format ${format}, and this confwire reads format ${FORMAT}`);
  const entries: StoreEntry[] = [];
  for (let start = header.end; entries.length < count; ) {
    const line = parseRecordLine<EntriesRecord>(file, start);
    if (!line) throw new Error("it is damaged");
    entries.push(...entriesOf(line.record));
    start = line.end;
  }
  return { identity, revision, entries };
}
