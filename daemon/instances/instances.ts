import { ConfwireError } from "../../sdk/confwire-error.js";
import { Listeners } from "../../sdk/listeners.js";
import type { Logger } from "../../sdk/logger.js";
import { throttled } from "../throttled.js";
import { redactForView } from "../views/redact-for-view.js";
import type { View } from "../views/view.js";
import type { Views } from "../views/views.js";
import { type Hello, Instance, type Outlet, type Rejection } from "./instance.js";

export type InstanceEvent = "joined" | "answered" | "left";

const MAX_LABELS = 32;
/** In characters, for an instance's id and for each label's name and value. */
const MAX_TEXT = 256;
/** In characters. The rest of a longer reason is dropped. */
const MAX_REASON = 4000;

export interface InstancesOptions {
  /** The views that a joining instance follows. Throws UNAVAILABLE until the daemon is ready. */
  readonly viewsFor: (hello: Hello) => Views;
  readonly logger: Logger;
  readonly maxInstances?: number | undefined;
}

/** The instances that are connected to this daemon. */
export class Instances {
  readonly #options: InstancesOptions;
  readonly #byApp = new Map<string, Map<string, Instance>>();
  readonly #listeners = new Listeners<[Instance, InstanceEvent]>();
  #count = 0;

  constructor(options: InstancesOptions) {
    this.#options = { ...options, logger: throttled(options.logger) };
  }

  apps(): string[] {
    return [...this.#byApp.keys()];
  }

  of(app: string): Instance[] {
    return [...(this.#byApp.get(app)?.values() ?? [])];
  }

  /** An instance turns pending without an event, when its view changes. Returns an unsubscribe function. */
  on(listener: (instance: Instance, event: InstanceEvent) => void): () => void {
    return this.#listeners.add(listener);
  }

  join(hello: Hello, outlet: Outlet): Instance {
    const { viewsFor, logger, maxInstances = 20_000 } = this.#options;
    const { app, instanceId: id } = checkHello(hello);
    // Most often this is the same instance, whose old connection died without a word.
    const earlier = this.#byApp.get(app)?.get(id);
    if (!earlier && this.#count >= maxInstances) {
      throw new ConfwireError(
        "LIMIT_EXCEEDED",
        `this daemon already serves ${maxInstances} instances, which is its limit`,
        {
          action: "Run another daemon, or raise --max-instances.",
        },
      );
    }
    const instance = new Instance(hello, viewsFor(hello), outlet);
    this.#byApp.set(app, (this.#byApp.get(app) ?? new Map<string, Instance>()).set(id, instance));
    if (!earlier) this.#count++;
    earlier?.close(
      new ConfwireError("CONFLICT", `another instance of ${app} has connected with the id ${id}`, {
        action: "Give each instance an instanceId of its own.",
      }),
    );
    logger.debug({ app, instance: id, profiles: hello.profiles }, "instance connected");
    this.#listeners.emit(instance, "joined");
    return instance;
  }

  answer(instance: Instance, sequence: number, given: Rejection | null): void {
    const rejection = given ? boundedRejection(given, instance.view) : undefined;
    if (!instance.answered(sequence, rejection)) return;
    if (rejection) {
      const { app, id, view } = instance;
      const isCurrent = sequence === view.sequence;
      const about = isCurrent ? { version: view.version, changedKeys: view.latestNames() } : {};
      this.#options.logger.warn({ app, instance: id, ...about, ...rejection }, "instance rejected an update");
    }
    this.#listeners.emit(instance, "answered");
  }

  leave(instance: Instance): void {
    instance.close();
    const siblings = this.#byApp.get(instance.app);
    if (siblings?.get(instance.id) !== instance) return;
    siblings.delete(instance.id);
    if (siblings.size === 0) this.#byApp.delete(instance.app);
    this.#count--;
    this.#options.logger.debug({ app: instance.app, instance: instance.id }, "instance disconnected");
    this.#listeners.emit(instance, "left");
  }
}

/** Masks the view's secrets, which a client in another language may not have done. */
export function boundedRejection({ code, bean, reason }: Rejection, view: View): Rejection {
  // Masked before it is cut to length, or half of a secret could show.
  const masked = redactForView(view, reason.slice(0, 4 * MAX_REASON));
  return { code: code.slice(0, MAX_TEXT), bean: bean.slice(0, MAX_TEXT), reason: masked.slice(0, MAX_REASON) };
}

function checkHello(hello: Hello): Hello {
  const labels = Object.entries(hello.labels);
  const fits = (text: string): boolean => text.length <= MAX_TEXT && !/\p{Cc}/u.test(text);
  if (hello.instanceId !== "" && labels.length <= MAX_LABELS && [hello.instanceId, ...labels.flat()].every(fits))
    return hello;
  throw new ConfwireError("INVALID_ARGUMENT", "the instance's id or labels are not valid", {
    action: `Give an id and at most ${MAX_LABELS} labels, each of up to ${MAX_TEXT} printable characters.`,
  });
}
