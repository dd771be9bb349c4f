import { isDeepStrictEqual } from "node:util";
import { vi } from "vitest";
import { z } from "zod";
import * as sdk from "../../../sdk/index.js";
import { createTestApp, type TestApp } from "../../../sdk/testing/index.js";
import { recordingLogger, settle } from "../../support/container.js";
import {
  type BeanModel,
  type ConditionModel,
  coldStart,
  needsOf,
  type PropertiesModel,
  type Scenario,
  signatureOf,
} from "./model.js";

const CREATE_TIMEOUT = 5000;
/** Longer than any scenario, so that only pins decide when a bean may go. */
const DRAIN_TIMEOUT = 3_600_000;

const PROMISES = [
  "",
  "live equals cold",
  "minimal",
  "all or nothing",
  "nothing in use is closed",
  "exclusive",
  "latest wins",
];

interface Thing {
  readonly name: string;
  readonly signature: string;
  readonly exclusive: boolean;
  readonly dependencies: readonly Thing[];
  readonly signal: AbortSignal;
  created: boolean;
  /** When its `create` or start hook began, while that is pending. */
  busySince: number | undefined;
  /** A hook of its own timed out, or was pending when the app stopped, so nothing waits for it. */
  givenUp: boolean;
  starts: number;
  /** From the beginning of its start to the end of its stop. */
  running: boolean;
  served: boolean;
  disposals: number;
  disposed: boolean;
}

const Every = sdk.token<Thing>("every");
const everything = sdk.all(Every);
const tokenOf = (number: number) => sdk.token<Thing>(`t${number}`);
const SHAPE = { size: z.int() };
const INTEGER = z.int();
const changeNumber = sdk.property("change", INTEGER);
const NOTHING: PropertiesModel = { flags: [], values: ["0", "0", "0"], excluded: null };

/** Plays a scenario against a real app, and notes each way in which a promise is broken. */
export class Simulation {
  readonly violations = new Set<string>();
  /** How often the interesting things happened, so that a test can tell that they do. */
  readonly seen = { swaps: 0, rejections: 0, aborts: 0, restarts: 0, drains: 0, timeouts: 0 };
  readonly #scenario: Scenario;
  readonly #app: TestApp;
  readonly #things: Thing[] = [];
  readonly #changes: PropertiesModel[] = [];
  readonly #gates: { readonly hook: string; readonly open: () => void }[] = [];
  readonly #pins: { readonly lease: sdk.Lease; readonly things: readonly Thing[]; readonly change: number }[] = [];
  #serving: readonly Thing[] = [];
  #servingChange = -1;
  #unsettled = 0;
  #hooksCalled = 0;
  #misbehaving = false;
  #stopping = false;
  #now = 0;

  constructor(scenario: Scenario) {
    this.#scenario = scenario;
    const groups = scenario.groups.map(({ auto, when, beans }, number) =>
      (auto ? sdk.autoConfiguration : sdk.configuration)(`g${number}`, {
        when: when.map(toCondition),
        beans: beans.map((bean, at) => this.#toBean(`b${number}${at}`, bean)),
      }),
    );
    // The condition "on" keeps the first generation empty, so that every graph can start.
    this.#app = createTestApp({
      beans: groups.map((group, number) =>
        scenario.groups[number]?.auto
          ? group
          : sdk.configuration(`user${number}`, { when: [sdk.onProperty("on")], beans: [group] }),
      ),
      properties: { change: -1, "confwire.autoconfigure.enabled": false },
      discovery: false,
      logger: recordingLogger(),
      createTimeout: CREATE_TIMEOUT,
      drainTimeout: DRAIN_TIMEOUT,
    });
    this.#app.on("applied", (event) => this.#onSwap(event));
    this.#app.on("rejected", () => this.seen.rejections++);
  }

  async play(): Promise<void> {
    await this.#app.start();
    this.#misbehaving = true;
    for (const { command, ticks } of this.#scenario.steps) {
      if (command.kind === "change") this.#change(command.to);
      else if (command.kind === "pin") this.#pin();
      else if (command.kind === "release") this.#release(command.which);
      else if (command.kind === "proceed") this.#gates.splice(command.which % (this.#gates.length || 1), 1)[0]?.open();
      else await this.#wait(command.time);
      if (ticks === null) await settle();
      for (let tick = 0; tick < (ticks ?? 0); tick++) await Promise.resolve();
      this.#checkServing();
    }
    if (!this.#scenario.stopsAtOnce) await this.#converge();
    await this.#stop();
  }

  #check(promise: number, holds: boolean, otherwise: string): void {
    if (!holds) this.violations.add(`${promise} (${PROMISES[promise]}): ${otherwise}`);
  }

  #toBean(name: string, model: BeanModel): sdk.Bean {
    const kinds = { all: sdk.all, optional: sdk.optional, one: (token: sdk.Token<Thing>) => token };
    const needs: Record<string, sdk.AnyNeed> = Object.fromEntries(
      needsOf(model).map(({ kind, of }, at) => [at, kinds[kind](tokenOf(of))]),
    );
    if (model.setting !== null) needs.setting = sdk.properties(`value${model.setting}`, SHAPE);
    return sdk.bean(name, {
      provides: [Every, tokenOf(model.provides)],
      when: model.when.map(toCondition),
      needs,
      primary: model.primary,
      exclusive: model.exclusive,
      create: ({ setting, ...given }, context) => {
        const lists = Object.values(given).map((value) => [value ?? []].flat() as Thing[]);
        const signature = signatureOf(
          name,
          (setting as { size: number } | undefined)?.size,
          lists.map((list) => list.map((one) => one.signature)),
        );
        return this.#create({ name, signature, exclusive: model.exclusive, dependencies: lists.flat() }, context);
      },
    });
  }

  #create(parts: Pick<Thing, "name" | "signature" | "exclusive" | "dependencies">, context: sdk.BeanContext) {
    const thing: Thing = {
      ...parts,
      signal: context.signal,
      busySince: this.#now,
      starts: 0,
      disposals: 0,
      created: false,
      givenUp: false,
      running: false,
      served: false,
      disposed: false,
    };
    this.#things.push(thing);
    this.#check(2, !this.#serving.some(({ signature }) => signature === thing.signature), "an equal bean was created");
    this.#check(
      4,
      thing.dependencies.every((one) => one.created && one.disposals === 0),
      "given a closed bean",
    );
    context.onStart(() => this.#start(thing));
    context.onStop(() => this.#onStop(thing));
    context.onDispose(() => this.#dispose(thing));
    const done = this.#behave("create", (succeeded) => {
      thing.busySince = undefined;
      thing.created = succeeded;
    });
    return done ? done.then(() => thing) : thing;
  }

  #start(thing: Thing): Promise<void> | undefined {
    const rivals = this.#things.filter((other) => other.name === thing.name && other.running && !other.givenUp);
    this.#check(5, !thing.exclusive || rivals.length === 0, "two ran at once");
    const isRestart = thing.starts++ > 0;
    this.#check(5, !isRestart || (thing.exclusive && thing.served), "a bean was started twice");
    thing.running = true;
    this.seen.restarts += Number(isRestart);
    if (isRestart) return undefined;
    thing.busySince = this.#now;
    return this.#behave("start", (succeeded) => {
      thing.busySince = undefined;
      thing.running = succeeded;
    });
  }

  #onStop(thing: Thing): Promise<void> | undefined {
    // This may run inside the swap, before the event that updates #serving.
    const isServing = !this.#stopping && this.#app.get(everything).includes(thing);
    this.#check(3, thing.exclusive || !isServing, "a bean was stopped while it served");
    this.#check(3, thing.running, "a bean that was not running was stopped");
    return this.#behave("stop", () => (thing.running = false));
  }

  #dispose(thing: Thing): Promise<void> | undefined {
    this.#check(4, ++thing.disposals === 1, "disposed of twice");
    this.#check(3, this.#stopping || !this.#app.get(everything).includes(thing), "disposed of while it served");
    this.#check(4, !this.#pins.some(({ things }) => things.includes(thing)), "disposed of while pinned");
    this.#check(4, thing.givenUp || (thing.busySince === undefined && !thing.running), "disposed of while running");
    const dependents = this.#things.filter((other) => other.dependencies.includes(thing) && !other.givenUp);
    this.#check(
      4,
      dependents.every(({ disposed }) => disposed),
      "disposed of before a dependent",
    );
    return this.#behave("dispose", () => (thing.disposed = true));
  }

  /** Does what the scenario says that the next hook does. */
  #behave(hook: string, onEnd: (succeeded: boolean) => void): Promise<void> | undefined {
    const { behaviours } = this.#scenario;
    const behaviour = (this.#misbehaving && behaviours[this.#hooksCalled++ % behaviours.length]) || "fine";
    const end = (): undefined => {
      onEnd(!behaviour.endsWith("throws"));
      if (behaviour.endsWith("throws")) throw new Error(`${hook} fails`);
    };
    return behaviour.startsWith("slow")
      ? new Promise<void>((open) => this.#gates.push({ hook, open })).then(end)
      : end();
  }

  #change(to: PropertiesModel): void {
    const change = this.#changes.push(to) - 1;
    const excluded = to.excluded !== null && this.#scenario.groups[to.excluded]?.auto ? `g${to.excluded}` : "";
    const properties = Object.fromEntries([
      ...to.flags.map((flag, at) => [`flag${at}`, flag]),
      ...to.values.map((value, at) => [`value${at}.size`, value]),
    ]);
    const creating = this.#things.filter((thing) => !thing.created && thing.busySince !== undefined);
    this.#unsettled++;
    void this.#app
      .setProperties({ ...properties, on: true, change, "confwire.autoconfigure.exclude": excluded })
      .then(
        () =>
          this.#check(6, this.#servingChange >= change, "a call resolved before its change, or a later one, served"),
        (error) => this.#check(3, error instanceof sdk.ConfwireError && error.code !== "INTERNAL", String(error)),
      )
      .finally(() => this.#unsettled--);
    this.#check(
      6,
      creating.every(({ signal }) => signal.aborted),
      "a creation was not aborted",
    );
    this.seen.aborts += creating.length;
  }

  #onSwap({ added, replaced, removed }: sdk.AppliedEvent): void {
    const [before, now, change] = [this.#serving, this.#app.get(everything), this.#app.get(changeNumber)];
    const expected = coldStart(this.#scenario.groups, this.#changes[change] ?? NOTHING);
    this.#check(
      1,
      isDeepStrictEqual(
        now.map((thing) => thing?.signature),
        expected,
      ),
      "the beans differ from a fresh start's",
    );
    this.#check(6, change > this.#servingChange, "an earlier change overtook a later one");
    this.#check(
      3,
      now.every((thing) => thing?.created && thing.running),
      "a bean served before it had started",
    );
    const names = (things: readonly Thing[]) => things.map(({ name }) => name).sort();
    const [came, went] = [
      now.filter((thing) => !before.includes(thing)),
      before.filter((thing) => !now.includes(thing)),
    ];
    const told = [[...added, ...replaced].sort(), [...removed, ...replaced].sort()];
    this.#check(2, isDeepStrictEqual(told, [names(came), names(went)]), "the event names other beans than changed");
    for (const thing of now) thing.served = true;
    this.seen.swaps++;
    this.seen.drains += went.filter((thing) => this.#pins.some(({ things }) => things.includes(thing))).length;
    [this.#serving, this.#servingChange] = [now, change];
  }

  #checkServing(): void {
    const isSame = (beans: sdk.Beans, things: readonly Thing[], change: number) =>
      beans.get(sdk.property("change", INTEGER)) === change &&
      beans.get(sdk.all(Every)).length === things.length &&
      beans.get(sdk.all(Every)).every((thing, at) => thing === things[at]);
    this.#check(3, isSame(this.#app, this.#serving, this.#servingChange), "the generation changed without a swap");
    for (const { lease, things, change } of this.#pins)
      this.#check(4, isSame(lease, things, change), "a pin saw two generations");
  }

  #pin(): void {
    this.#pins.push({ lease: this.#app.lease(), things: this.#serving, change: this.#servingChange });
  }

  #release(which: number): void {
    const [pin] = this.#pins.splice(which % (this.#pins.length || 1), 1);
    pin?.lease.release();
    pin?.lease.release();
  }

  async #wait(time: number): Promise<void> {
    await settle();
    for (let left = time; left > 0; left -= 200) {
      this.#now += 200;
      for (const thing of this.#things) {
        if (thing.givenUp || thing.busySince === undefined || this.#now - thing.busySince < CREATE_TIMEOUT - 200)
          continue;
        thing.givenUp = true;
        this.seen.timeouts++;
      }
      vi.advanceTimersByTime(200);
      await settle();
    }
  }

  async #openGates(which: (hook: string) => boolean): Promise<void> {
    for (await settle(); this.#gates.some(({ hook }) => which(hook)); await settle()) {
      this.#gates
        .splice(
          this.#gates.findIndex(({ hook }) => which(hook)),
          1,
        )[0]
        ?.open();
    }
  }

  /** Hooks behave from now on, so one more change must go through, even while superseded creations hang. */
  async #converge(): Promise<void> {
    this.#misbehaving = false;
    await this.#openGates((hook) => hook !== "create");
    this.#check(
      5,
      this.#serving.every(({ running }) => running),
      "a bean that serves was left stopped",
    );
    const last = this.#changes.at(-1) ?? NOTHING;
    this.#change(last);
    await settle();
    const isApplied = this.#servingChange === this.#changes.length - 1;
    if (coldStart(this.#scenario.groups, last)) this.#check(6, isApplied, "the latest change did not go through");
    else this.#check(1, !isApplied, "a change went through that a fresh start refuses");
    await this.#openGates(() => true);
    const held = new Set([this.#serving, ...this.#pins.map(({ things }) => things)].flat());
    for (const thing of this.#things.filter((one) => !held.has(one))) {
      this.#check(thing.served ? 4 : 3, thing.disposed, "a bean that nothing holds was left open");
    }
  }

  async #stop(): Promise<void> {
    let stopped = false;
    this.#stopping = true;
    for (const thing of this.#things) thing.givenUp ||= thing.busySince !== undefined;
    void this.#app.stop().then(() => (stopped = true));
    await this.#openGates((hook) => hook === "stop");
    this.#check(4, !stopped || this.#pins.every(({ things }) => things.length === 0), "stop did not wait for a pin");
    while (this.#pins.length > 0) this.#release(0);
    await this.#openGates((hook) => hook === "stop" || hook === "dispose");
    this.#check(6, stopped && this.#unsettled === 0, "stop, or a change, waits for a hook that was abandoned");
    this.#check(
      4,
      this.#things.every(({ disposed, givenUp }) => disposed || givenUp),
      "stop left a bean open",
    );
    await this.#openGates(() => true);
    this.#check(
      6,
      this.#things.every(({ disposed, running }) => disposed && !running),
      "a late creation was left open",
    );
    this.#check(6, vi.getTimerCount() === 0, "a timer outlived the app");
  }
}

function toCondition({ kind, of }: ConditionModel): sdk.Condition {
  if (kind === "flag") return sdk.onProperty(`flag${of}`);
  return kind === "bean" ? sdk.onBean(tokenOf(of)) : sdk.onMissingBean(tokenOf(of));
}
