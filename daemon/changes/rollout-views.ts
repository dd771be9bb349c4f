import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import { instanceKey, instancesOf } from "../fleet/answer.js";
import type { Member } from "../fleet/member.js";
import { LATEST_CHANGE } from "../fleet/record-keys.js";
import type { Hello, Instance } from "../instances/instance.js";
import type { StoreBatch, StoreEntry } from "../store/store.js";
import { Views } from "../views/views.js";
import { storeEditsOf } from "./key-edit.js";
import { type Rollout, runningRollouts } from "./rollout.js";

type Parts = Pick<Member, "content" | "sources" | "instances" | "board">;

interface Overlay {
  rollout: Rollout;
  canaries: ReadonlySet<string>;
  /** Made when this daemon first has a canary. */
  merged?: { readonly entries: Map<string, StoreEntry>; readonly views: Views };
  /** Once the rollout has ended: the revision that the content must reach before its canaries follow that again. */
  until?: number;
}

/** Serves each rollout's canaries from views of their own, which are the store's with the change laid over it. */
export class RolloutViews {
  readonly #parts: Parts;
  /** By the rollout's id, oldest first. */
  readonly #overlays = new Map<string, Overlay>();
  readonly #followed = new WeakMap<Instance, Views>();
  #started = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Call it once the sources are ready and the board has settled. */
  start(): void {
    const { content, board, instances } = this.#parts;
    this.#started = true;
    instances.on((instance, event) => {
      if (event === "joined") this.#followed.set(instance, this.viewsFor(instance.hello));
    });
    content.onBatch((batch) => this.#storeChanged(batch));
    board.onChange(() => this.#boardChanged());
    this.#boardChanged();
  }

  /** Throws UNAVAILABLE until it has started: a canary that reconnects must not get the old values meanwhile. */
  viewsFor({ app, instanceId: id }: Hello): Views {
    const plain = this.#parts.sources.views();
    if (!this.#started)
      throw new ConfwireError("UNAVAILABLE", "the daemon is not ready: it is still reading the store");
    const overlay = [...this.#overlays.values()].findLast(({ canaries }) => canaries.has(instanceKey({ app, id })));
    if (!overlay) return plain;
    overlay.merged ??= this.#merge(overlay.rollout);
    return overlay.merged.views;
  }

  followedBy(instance: Instance): Views {
    return this.#followed.get(instance) ?? this.#parts.sources.views();
  }

  isCanary(instance: Instance): boolean {
    return this.followedBy(instance) !== this.#parts.sources.views();
  }

  reload(): void {
    for (const { merged } of this.#overlays.values()) for (const view of merged?.views.all() ?? []) view.reload();
  }

  #merge({ edits }: Rollout): NonNullable<Overlay["merged"]> {
    const { content, sources } = this.#parts;
    const entries = new Map(content.entries);
    for (const { key, value } of storeEditsOf(edits)) {
      if (value) entries.set(key, { key, value, revision: Number.MAX_SAFE_INTEGER });
      else entries.delete(key);
    }
    return { entries, views: new Views({ ...sources.viewsOptions, entries }) };
  }

  #storeChanged(batch: StoreBatch): void {
    if (this.#overlays.size === 0) return;
    for (const { rollout, merged } of this.#overlays.values()) {
      if (!merged) continue;
      const edits = batch.edits.filter(({ key }) => !rollout.edits.some((edit) => edit.key === key));
      for (const { key } of edits) {
        const entry = this.#parts.content.entries.get(key);
        if (entry) merged.entries.set(key, entry);
        else merged.entries.delete(key);
      }
      merged.views.storeChanged({ edits });
    }
    this.#dropEnded(batch.listed);
  }

  #boardChanged(): void {
    const { board } = this.#parts;
    const running = runningRollouts(board).map(({ record }) => record);
    for (const [id, overlay] of this.#overlays) {
      // The commit and the rollout's end are one transaction, but two watches bring them, in either order.
      if (!running.some((rollout) => rollout.id === id)) overlay.until ??= board.revisionOf(LATEST_CHANGE);
    }
    for (const rollout of running) {
      const known = this.#overlays.get(rollout.id);
      if (known?.rollout === rollout) continue;
      this.#overlays.set(rollout.id, { rollout, canaries: new Set(rollout.canaries), merged: known?.merged });
      this.#move(rollout.app);
    }
    this.#dropEnded(false);
  }

  #dropEnded(isCurrent: boolean): void {
    const { content } = this.#parts;
    for (const [id, { until, rollout }] of this.#overlays) {
      if (until === undefined || (content.revision < until && !content.held && !isCurrent)) continue;
      this.#overlays.delete(id);
      this.#move(rollout.app);
    }
  }

  #move(app: string): void {
    for (const instance of instancesOf(this.#parts.instances, app)) {
      try {
        const views = this.viewsFor(instance.hello);
        if (views === this.followedBy(instance)) continue;
        instance.follow(views);
        this.#followed.set(instance, views);
      } catch (error) {
        // On the wrong view it would answer for values that it does not have. Reconnecting tries again.
        instance.close(new ConfwireError("UNAVAILABLE", `its view of a rollout cannot be served: ${messageOf(error)}`));
      }
    }
  }
}
