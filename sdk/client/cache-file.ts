import { readFile } from "node:fs/promises";
import { messageOf } from "../confwire-error.js";
import type { Logger } from "../logger.js";
import type { ViewUpdate } from "../properties/instance-properties.js";
import { keyOf } from "../properties/names.js";
import { PersistentMap } from "../properties/persistent-map.js";
import type { Profiles, Property } from "../properties/property.js";
import { writePrivateFile } from "./write-private-file.js";

const FORMAT = 1;

interface Stored {
  readonly format: number;
  readonly app: string;
  readonly requestedProfiles: readonly string[];
  readonly version: string;
  readonly profiles: Profiles;
  readonly properties: readonly (Omit<Property, "variables"> & {
    readonly variables?: [string, string][] | undefined;
  })[];
}

/** The view that an instance last applied, as the daemon sent it: the process's own variables are not in it. */
export class CacheFile {
  readonly #path: string;
  readonly #owner: Pick<Stored, "app" | "requestedProfiles">;
  readonly #logger: Logger;
  #received = PersistentMap.empty<Property>();
  #next: (() => Stored) | undefined;
  #writing: Promise<void> | undefined;
  #failing = false;

  constructor(path: string, app: string, requestedProfiles: readonly string[], logger: Logger) {
    this.#path = path;
    this.#owner = { app, requestedProfiles };
    this.#logger = logger;
  }

  /** Gives undefined, with a warning unless it is simply absent, for a file that cannot be used. */
  async read(): Promise<ViewUpdate | undefined> {
    try {
      const stored = parseStored(await readFile(this.#path, "utf8"));
      if (stored.app !== this.#owner.app || stored.requestedProfiles.join() !== this.#owner.requestedProfiles.join()) {
        throw new Error("it was written for another application or other profiles");
      }
      const properties = stored.properties.map((property) => ({
        ...property,
        variables: property.variables && new Map(property.variables),
      }));
      return { version: stored.version, snapshot: true, properties, removed: [], profiles: stored.profiles };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") {
        this.#logger.warn(
          { cacheFile: this.#path },
          `the cache file is not used, and is replaced at the next applied update: ${messageOf(error)}`,
        );
      }
      return undefined;
    }
  }

  /** Takes note of an update, and gives a function that saves the view as it is now. */
  follow({ version, profiles, snapshot, properties, removed }: ViewUpdate): () => void {
    const received = (snapshot ? PersistentMap.empty<Property>() : this.#received)
      .with(removed.map((name) => [keyOf(name), undefined]))
      .with(properties.map((property) => [keyOf(property.name), property]));
    this.#received = received;
    return () => {
      this.#next = () => ({
        format: FORMAT,
        ...this.#owner,
        version,
        profiles,
        properties: received
          .values()
          .map((property) => ({ ...property, variables: property.variables && [...property.variables] })),
      });
      this.#writing ??= this.#write();
    };
  }

  async flush(): Promise<void> {
    await this.#writing;
  }

  async #write(): Promise<void> {
    // The answer to the daemon goes first.
    await new Promise(setImmediate);
    for (let next = this.#next; next; next = this.#next) {
      this.#next = undefined;
      try {
        await writePrivateFile(this.#path, `${JSON.stringify(next())}\n`);
        this.#failing = false;
      } catch (error) {
        if (!this.#failing)
          this.#logger.warn({ cacheFile: this.#path }, `the cache file cannot be written: ${messageOf(error)}`);
        this.#failing = true;
      }
    }
    this.#writing = undefined;
  }
}

function parseStored(text: string): Stored {
  let stored: Partial<Stored> | null = null;
  try {
    stored = JSON.parse(text);
  } catch {
    // The parser's message quotes the file, which holds secrets.
  }
  if (typeof stored?.format === "number" && stored.format > FORMAT)
    throw new Error(`its format, ${stored.format}, is newer than this SDK`);
  const { format, version, requestedProfiles, profiles, properties } = stored ?? {};
  const isWhole =
    format === FORMAT &&
    typeof version === "string" &&
    [requestedProfiles, profiles?.active, profiles?.effective, properties].every(Array.isArray) &&
    properties?.every((property) =>
      [property?.name, property?.value, property?.origin].every((field) => typeof field === "string"),
    );
  if (!isWhole) throw new Error("it is damaged");
  return stored as Stored;
}
