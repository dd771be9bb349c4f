import type { App } from "../app.js";
import { ConfwireError, type ErrorCode, messageOf } from "../confwire-error.js";
import type { Feed, Wiring } from "../container/wiring.js";
import type { Logger } from "../logger.js";
import { type InstanceOptions, InstanceProperties, type ViewUpdate } from "../properties/instance-properties.js";
import type { PropertySnapshot } from "../properties/property-reader.js";
import type { Snapshot } from "../properties/snapshot.js";
import { CacheFile } from "./cache-file.js";
import { Connection, type Request, type Response } from "./connection.js";
import type { Endpoint } from "./endpoint.js";
import { Outbox } from "./outbox.js";
import { planOf, rejectionOf, reportOf } from "./replies.js";
import { UpdateParts } from "./update-parts.js";

/** Waiting would not mend these, so a start fails at once. */
const HOPELESS: readonly ErrorCode[] = ["INVALID_ARGUMENT", "UNAUTHENTICATED", "PERMISSION_DENIED"];
/** In milliseconds: how long a start waits for a silent daemon before it takes the cache file, or else warns. */
const PATIENCE = 3000;

export interface DaemonFeedOptions extends InstanceOptions {
  readonly endpoint: Endpoint;
  readonly hello: {
    readonly app: string;
    readonly profiles: string[];
    readonly instanceId: string;
    readonly labels: Record<string, string>;
  };
  readonly cacheFile: string | undefined;
  /** In milliseconds, for the first properties to arrive. */
  readonly startTimeout: number;
}

/** Tells the daemon, on the stream that the update came by, and saves it to the cache file if it was applied. */
type Answer = (error: ConfwireError | undefined) => void;

/** Feeds an app from a daemon, and answers for it. */
export class DaemonFeed implements Feed {
  readonly #options: DaemonFeedOptions;
  readonly #app: App;
  readonly #logger: Logger;
  readonly #properties: InstanceProperties;
  readonly #cache: CacheFile | undefined;
  readonly #startId = Math.random().toString(36).slice(2, 10);
  readonly #timers: NodeJS.Timeout[] = [];
  /** Not for the latest alone: an update whose beans are starting may end after the next has arrived. */
  readonly #answers = new WeakMap<PropertySnapshot, Answer>();
  #connection: Connection | undefined;
  #outbox: Outbox | undefined;
  #latest: Snapshot | undefined;
  #connected = false;
  #closed = false;
  #triedCache = false;
  /** `startTimeout` has passed. */
  #isLate = false;
  #lastError: ConfwireError | undefined;
  /** Set until the first generation runs, or the start has failed. */
  #start:
    | {
        readonly settle: (error?: ConfwireError) => void;
        cached: Snapshot | undefined;
        /** Of the latest update. */
        rejection?: ConfwireError | undefined;
      }
    | undefined;

  constructor(options: DaemonFeedOptions, app: App, logger: Logger) {
    this.#options = options;
    this.#app = app;
    this.#logger = logger;
    this.#properties = new InstanceProperties(options);
    const { cacheFile, hello } = options;
    this.#cache = cacheFile === undefined ? undefined : new CacheFile(cacheFile, hello.app, hello.profiles, logger);
  }

  async open(wiring: Wiring): Promise<void> {
    const { endpoint, startTimeout } = this.#options;
    const stored = await this.#cache?.read();
    if (this.#closed) throw stopped();
    await new Promise<void>((resolve, reject) => {
      const settle = (error?: ConfwireError): void => {
        this.#start = undefined;
        for (const timer of this.#timers) clearTimeout(timer);
        if (error) reject(error);
        else resolve();
      };
      this.#start = { settle, cached: stored && new InstanceProperties(this.#options).receive(stored) };
      this.#timers.push(
        setTimeout(() => this.#startFromCache(wiring), Math.min(PATIENCE, startTimeout)),
        setTimeout(() => this.#warnOfWaiting(), PATIENCE),
        setTimeout(() => {
          this.#isLate = true;
          this.#giveUpIfLate();
        }, startTimeout),
      );
      wiring.onOutcome((properties, error) => this.#outcome(wiring, properties, error));
      this.#connection = new Connection(
        endpoint,
        (send) => this.#stream(wiring, send),
        (error) => this.#streamEnded(wiring, error),
      );
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#start?.settle(stopped());
    this.#outbox?.flush();
    await Promise.all([this.#connection?.close(), this.#cache?.flush()]);
  }

  #stream(wiring: Wiring, write: (request: Request) => void): (response: Response) => void {
    const outbox = new Outbox(write);
    this.#outbox = outbox;
    const [updates, candidates] = [new UpdateParts(), new UpdateParts()];
    const unanswered = (error: unknown): void =>
      this.#logger.debug({}, `a question from the daemon goes unanswered: ${messageOf(error)}`);
    outbox.send({ hello: { ...this.#options.hello, answersQuestions: true, startId: this.#startId } });
    return ({ update, planQuestion, reportQuestion }) => {
      if (update) {
        const whole = updates.add(update);
        if (whole) this.#receive(wiring, whole, update.sequence, outbox);
      } else if (planQuestion?.candidate) {
        const { id, keys } = planQuestion;
        const whole = candidates.add(planQuestion.candidate);
        if (whole)
          planOf(wiring, this.#properties, whole, keys).then(
            (plan) => outbox.send({ plan: { ...plan, id } }),
            unanswered,
          );
      } else if (reportQuestion && this.#latest) {
        reportOf(this.#app, wiring, this.#latest, reportQuestion).then(
          (report) => outbox.send({ report: { ...report, id: reportQuestion.id } }),
          unanswered,
        );
      }
    };
  }

  #receive(wiring: Wiring, update: ViewUpdate, sequence: number, outbox: Outbox): void {
    outbox.received(sequence);
    const properties = this.#properties.receive(update);
    const save = this.#cache?.follow(update);
    this.#answers.set(properties, (error) => {
      if (error) return outbox.send({ answer: { sequence, rejection: rejectionOf(error, properties) } });
      outbox.applied(sequence);
      save?.();
    });
    this.#latest = properties;
    if (this.#start) this.#start.rejection = undefined;
    if (!this.#connected) {
      this.#connected = true;
      this.#lastError = undefined;
      wiring.announce("connected");
    }
    rewire(wiring, properties);
  }

  #outcome(wiring: Wiring, properties: PropertySnapshot, error: ConfwireError | undefined): void {
    const [latest, start] = [this.#latest, this.#start];
    this.#answers.get(properties)?.(error);
    if (!start) return;
    const isCached = properties === start.cached;
    if (!error) {
      start.settle();
      if (!isCached) return;
      const why = (start.rejection ?? this.#lastError)?.message ?? "the daemon does not answer";
      this.#logger.warn({ cacheFile: this.#options.cacheFile }, `started from the cache file, because ${why}`);
      // Now that a generation runs, a failed `create` in the current view is retried.
      if (latest && start.rejection) rewire(wiring, latest);
    } else if (isCached) {
      this.#logger.warn({ cacheFile: this.#options.cacheFile }, `cannot start from the cache file: ${error.message}`);
      start.cached = undefined;
      if (start.rejection) start.settle(start.rejection);
      else this.#giveUpIfLate();
    } else if (properties === latest) {
      start.rejection = error;
      if (start.cached) rewire(wiring, start.cached);
      else start.settle(error);
    }
  }

  #streamEnded(wiring: Wiring, error: ConfwireError): void {
    const isNews = error.code !== this.#lastError?.code;
    this.#lastError = error;
    if (this.#connected) {
      this.#connected = false;
      wiring.announce("disconnected");
    }
    if (!this.#start) {
      if (isNews)
        this.#logger.warn(
          { address: this.#options.endpoint.address },
          `keeping the current configuration and reconnecting: ${error.message}`,
        );
    } else if (HOPELESS.includes(error.code)) this.#start.settle(error);
    else this.#startFromCache(wiring);
  }

  #startFromCache(wiring: Wiring): void {
    if (!this.#start?.cached || this.#latest || this.#triedCache) return;
    this.#triedCache = true;
    rewire(wiring, this.#start.cached);
  }

  #warnOfWaiting(): void {
    if (this.#latest || this.#start?.cached) return;
    const advice = this.#lastError?.action ?? "";
    this.#logger.warn({}, `still waiting for configuration: ${this.#whyWaiting()}. ${advice}`.trim());
  }

  #whyWaiting(): string {
    return this.#lastError?.description ?? `the daemon at ${this.#options.endpoint.address} does not answer`;
  }

  #giveUpIfLate(): void {
    if (this.#isLate && !this.#latest && !this.#start?.cached) this.#start?.settle(this.#timedOut());
  }

  #timedOut(): ConfwireError {
    const { startTimeout, hello } = this.#options;
    return new ConfwireError(
      "START_TIMEOUT",
      `${hello.app} got no configuration within its startTimeout of ${startTimeout} ms: ${this.#whyWaiting()}`,
      {
        action: this.#lastError?.action,
        cause: this.#lastError,
      },
    );
  }
}

/** Its result arrives through `onOutcome`. */
function rewire(wiring: Wiring, properties: PropertySnapshot): void {
  wiring.rewire(properties).catch(() => {});
}

function stopped(): ConfwireError {
  return new ConfwireError("NOT_RUNNING", "the app was stopped before it had started");
}
