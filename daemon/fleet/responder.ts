import { confwire } from "../../proto/method.js";
import { messageOf } from "../../sdk/confwire-error.js";
import { planEdits } from "../changes/plan-edits.js";
import type { Instance } from "../instances/instance.js";
import { SHARED_APP } from "../views/store-keys.js";
import {
  type Answer,
  groupAnswers,
  type InstanceAnswer,
  type InstancePlan,
  instanceKey,
  instancesOf,
  rosterEntry,
} from "./answer.js";
import type { Member } from "./member.js";
import type { Pacer } from "./pacer.js";
import type { Question } from "./question.js";
import { pause } from "./wait-for.js";

/** How a daemon's answers are paced. One that is complete, or has bad news, does not wait. */
export const ANSWER_PACE = { first: 300, longest: 2000 };
/** In milliseconds, between one health check of a canary and the next. */
const HEALTH_INTERVAL = 2000;

const WITHDRAWN = new Error("the question was withdrawn");

interface Replies {
  readonly instance: Instance;
  /** One for each instance: adding a listener to a signal costs as much as it has already. */
  readonly asking: AbortController;
  plan?: InstancePlan;
  down?: string[];
  askedHealth?: boolean;
}

/** Puts one question to this daemon's instances, also to those that join later, and touches a pacer at each reply. */
export class Responder {
  readonly question: Question;
  readonly #member: Member;
  readonly #pacer: Pacer;
  readonly #unsubscribes: (() => void)[] = [];
  readonly #replies = new Map<string, Replies>();
  /** The keys of the instances that owe a reply. */
  readonly #owing = new Set<string>();
  readonly #warnings = new Set<string>();
  #report: string | undefined;
  #started = false;

  constructor(member: Member, question: Question, pacer: Pacer) {
    this.question = question;
    this.#member = member;
    this.#pacer = pacer;
    this.#unsubscribes.push(
      member.content.onBatch(() => this.#startOnceCaughtUp()),
      member.instances.on((instance, event) => {
        if (!this.#concerns(instance)) return;
        if (!this.#started) return pacer.touch();
        if (event === "joined") this.#ask([instance]);
        if (event === "left") this.#replies.delete(instanceKey(instance));
        this.#review(instance, event === "answered" && instance.state === "rejected");
      }),
    );
    pacer.startOver();
    pacer.touch();
    this.#startOnceCaughtUp();
  }

  answer(): Answer {
    return {
      daemon: this.#member.name,
      round: this.question.round,
      complete: this.#started && this.#owing.size === 0,
      groups: groupAnswers(this.#instances().map((instance) => this.#answerOf(instance))),
      warnings: [...this.#warnings],
      report: this.#report,
    };
  }

  close(): void {
    for (const { asking } of this.#replies.values()) asking.abort(WITHDRAWN);
    for (const unsubscribe of this.#unsubscribes) unsubscribe();
  }

  #concerns({ app, id }: Instance): boolean {
    const { app: wanted, report } = this.question;
    return (wanted === SHARED_APP || wanted === app) && (!report || report.instance === id);
  }

  #instances(): Instance[] {
    return instancesOf(this.#member.instances, this.question.app).filter((instance) => this.#concerns(instance));
  }

  #answerOf(instance: Instance): InstanceAnswer {
    const { plan, down } = this.#replies.get(instanceKey(instance)) ?? {};
    const state = this.#started ? instance.state : "pending";
    return {
      ...rosterEntry(instance),
      state,
      version: instance.view.version,
      rejection: instance.rejection,
      plan,
      down,
    };
  }

  #startOnceCaughtUp(): void {
    const { content } = this.#member;
    const { after } = this.question;
    if (this.#started || (after > 0 && (content.held || content.revision < after))) return;
    this.#started = true;
    const instances = this.#instances();
    for (const instance of instances) this.#owing.add(instanceKey(instance));
    this.#ask(instances);
    for (const instance of instances) this.#review(instance);
    if (instances.length === 0) this.#pacer.touch(true);
  }

  #ask(instances: readonly Instance[]): void {
    const { plan, report } = this.question;
    const signals = new Map(
      instances.map((instance) => {
        const asking = new AbortController();
        this.#replies.set(instanceKey(instance), { instance, asking });
        return [instance, asking.signal];
      }),
    );
    if (plan && instances.length > 0) {
      try {
        const { warnings, plans } = planEdits(plan, signals, this.#member.rolloutViews);
        for (const warning of warnings) this.#warnings.add(warning);
        for (const [instance, planned] of plans) planned.then((given) => this.#note(instance, { plan: given }), ignore);
      } catch (error) {
        this.#warnings.add(`${this.#member.name} cannot try the change: ${messageOf(error)}`);
      }
    }
    const [[reporter, signal] = []] = signals;
    if (!report || !reporter || !signal) return;
    reporter.report({ beans: report.beans, conditions: report.conditions }, signal).then((given) => {
      this.#report = Buffer.from(confwire.v1.Report.encode(given).finish()).toString("base64");
      this.#review(reporter);
    }, ignore);
  }

  #note(instance: Instance, reply: Pick<Replies, "plan" | "down">): void {
    const replies = this.#replies.get(instanceKey(instance));
    if (replies?.instance !== instance || (reply.down && String(reply.down) === replies.down?.toString())) return;
    Object.assign(replies, reply);
    this.#review(instance, Boolean(reply.down?.length));
  }

  #review(instance: Instance, isBadNews = false): void {
    const key = instanceKey(instance);
    const replies = this.#replies.get(key);
    if (replies && this.#owes(replies)) this.#owing.add(key);
    else this.#owing.delete(key);
    this.#pacer.touch(isBadNews || this.#owing.size === 0);
  }

  #owes(replies: Replies): boolean {
    const { plan, report, health } = this.question;
    const { instance } = replies;
    if (!plan && !report && instance.state === "pending") return true;
    if (!instance.hello.answersQuestions) return false;
    const wantsHealth = health === "all" || (health === "canaries" && this.#member.rolloutViews.isCanary(instance));
    if (wantsHealth && !replies.askedHealth) {
      replies.askedHealth = true;
      this.#checkHealth(replies).catch(ignore);
    }
    return Boolean((wantsHealth && !replies.down) || (plan && !replies.plan) || (report && this.#report === undefined));
  }

  async #checkHealth({ instance, asking: { signal } }: Replies): Promise<void> {
    for (;;) {
      const { health } = await instance.report({ health: true }, signal);
      // An instance can be down as a whole, with no bean to blame.
      const down = !health || health.up ? [] : health.down.length > 0 ? health.down : [instance.app];
      this.#note(instance, { down });
      if (this.question.health !== "canaries") return;
      await pause(HEALTH_INTERVAL, signal);
    }
  }
}

/** The question was withdrawn, or the instance has left, which is an event of its own. */
function ignore(): void {}
