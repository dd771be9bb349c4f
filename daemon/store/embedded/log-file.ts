import { type FileHandle, open, readFile, stat } from "node:fs/promises";
import { writePrivateFile } from "../../../sdk/client/write-private-file.js";
import { ConfwireError, messageOf } from "../../../sdk/confwire-error.js";
import type { Logger } from "../../../sdk/logger.js";
import type { StoreEdit, StoreEntry } from "../store.js";
import { formatHeader, formatLog, formatTransaction, type LogContent, parseLog } from "./log-format.js";

/** In bytes. The file is compacted when it has doubled, and grown by this much, which keeps a write's cost constant. */
const LEAST_GROWTH = 1024 * 1024;

/** The embedded store's file. Its caller holds the directory's lock, and makes one call at a time. */
export class LogFile {
  #length: number;
  #compactAt: number;
  /** Only an open file can be told from one that took its name, so it is closed for no longer than it must be. */
  #file: FileHandle | undefined;

  private constructor(
    private readonly path: string,
    content: LogContent,
    private readonly logger: Logger,
  ) {
    this.#length = content.length;
    let live = 0;
    for (const { key, value } of content.entries.values()) live += key.length + value.length + 16;
    this.#compactAt = 2 * live + LEAST_GROWTH;
  }

  static async open(path: string, logger: Logger): Promise<{ log: LogFile; content: LogContent }> {
    const bytes = await readFile(path).catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") throw error;
      await writePrivateFile(path, formatLog(0, []));
      return readFile(path);
    });
    const content = parseLog(path, bytes);
    if (content.length < bytes.length) {
      logger.warn(
        { path },
        "The embedded store ends in a write that was interrupted and never acknowledged; dropping it",
      );
    }
    const log = new LogFile(path, content, logger);
    await log.#open();
    return { log, content };
  }

  /** Durable once it resolves. */
  async append(revision: number, edits: readonly StoreEdit[]): Promise<void> {
    const line = Buffer.from(formatTransaction(revision, edits));
    let file: FileHandle | undefined;
    try {
      file = await this.#open();
      for (let done = 0; done < line.length; ) {
        done += (await file.write(line, done, line.length - done, this.#length + done)).bytesWritten;
      }
      await file.datasync();
    } catch (error) {
      throw await this.#undo(file, error);
    }
    this.#length += line.length;
    // Only now, so that the header never claims more than the disk holds. The next sync carries it.
    await file.write(formatHeader(this.#length), 0).catch((error: unknown) => {
      this.logger.warn({ path: this.path }, `Cannot update the header of the embedded store: ${messageOf(error)}`);
    });
  }

  get needsCompaction(): boolean {
    return this.#length >= this.#compactAt;
  }

  /** It never rejects: a failure leaves the old file, and is tried again later. */
  async compact(revision: number, entries: readonly StoreEntry[]): Promise<void> {
    try {
      const lines = formatLog(revision, entries);
      await this.#open();
      // Windows does not replace an open file.
      await this.close();
      try {
        await writePrivateFile(this.path, lines);
        this.#length = lines.reduce((sum, line) => sum + Buffer.byteLength(line), 0);
      } finally {
        await this.#open();
      }
      this.#compactAt = 2 * this.#length + LEAST_GROWTH;
    } catch (error) {
      this.#compactAt = 1.25 * this.#length;
      this.logger.warn({ path: this.path }, `Cannot compact the embedded store: ${messageOf(error)}`);
    }
  }

  async close(): Promise<void> {
    const file = this.#file;
    this.#file = undefined;
    await file?.close();
  }

  async #open(): Promise<FileHandle> {
    if (this.#file) {
      // An open file that has lost its name would take writes that no restart finds.
      const [opened, named] = await Promise.all([this.#file.stat(), stat(this.path).catch(() => undefined)]);
      if (opened.ino !== named?.ino || opened.size !== this.#length) throw new Error("it was deleted or replaced");
      return this.#file;
    }
    const file = await open(this.path, "r+");
    try {
      // Truncating would fill a shorter file with zeros, behind which no restart can read.
      if ((await file.stat()).size < this.#length) throw new Error("it was deleted or replaced");
      await file.truncate(this.#length);
    } catch (error) {
      await file.close();
      throw error;
    }
    this.#file = file;
    return file;
  }

  async #undo(file: FileHandle | undefined, cause: unknown): Promise<ConfwireError> {
    const description = `Cannot write to the embedded store ${this.path}: ${messageOf(cause)}.`;
    const full = ["ENOSPC", "EDQUOT", "EFBIG"].includes((cause as NodeJS.ErrnoException).code ?? "");
    const action = full
      ? "Make room on its disk, then try again."
      : "Save the content with `confwire store export`, check the file and its disk, and restart the daemon.";
    try {
      await file?.truncate(this.#length);
      return new ConfwireError("UNAVAILABLE", `${description} Nothing was written.`, { action, cause });
    } catch {
      await this.close().catch(() => {});
      return new ConfwireError("OUTCOME_UNKNOWN", `${description} A restart may yet find the change.`, {
        action,
        cause,
      });
    }
  }
}
