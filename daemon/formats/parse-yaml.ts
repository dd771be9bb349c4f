import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { type DocumentBuilder, entryName, type Place } from "./document-builder.js";
import { FILE_LIMITS, formatCount, TOO_DEEP } from "./limits.js";
import { misreadNumber } from "./misread-number.js";
import { type YamlEvents, yamlEvents } from "./yaml-events.js";

const KNOWN_TAG = /^!(?:!(?:str|int|float|bool|null|binary|timestamp|map|seq|merge))?$/;
const NULL = /^(?:~|null|Null|NULL|)$/;

/** YAML, with anchors, merge keys and several documents. Scalars stay as typed, and null is the empty string. */
export function parseYaml(text: string, builder: DocumentBuilder): void {
  new Flattener(yamlEvents(text, builder), builder).run();
}

/** A node is the index of its first event. No tree is built, which halves the memory. */
class Flattener {
  readonly #yaml: YamlEvents;
  readonly #builder: DocumentBuilder;
  /** For each node, the index after its last event; 0 while it is open. */
  readonly #ends: Int32Array;
  /** For each alias, the node that it stands for. */
  readonly #targets = new Map<number, number>();
  /** The keys of maps that have an anchor. */
  readonly #anchoredKeys = new Map<number, ReadonlyMap<string, number>>();
  /** Long scalars that took work to decode, which aliases could otherwise repeat. */
  readonly #texts = new Map<ScalarEvent, string>();
  #steps = 0;

  constructor(yaml: YamlEvents, builder: DocumentBuilder) {
    this.#yaml = yaml;
    this.#builder = builder;
    this.#ends = new Int32Array(yaml.events.length);
  }

  run(): void {
    this.#link();
    for (let document = 0; document < this.#ends.length; document = this.#after(document)) {
      const root = document + 1;
      const event = this.#event(root);
      this.#builder.startDocument();
      if (event.type === EVENT_ID.MAPPING) this.#flatten(root, "", root, 0);
      else if (event.type !== EVENT_ID.SCALAR || !this.#isNull(event)) {
        this.#error(
          root,
          "the document is not a map. Write it as lines of `name: value`, with a blank after the colon.",
        );
      }
    }
  }

  /** Finds where each node ends and what each alias stands for, and checks tags. */
  #link(): void {
    const { events, source } = this.#yaml;
    const anchors = new Map<string, number>();
    const open: number[] = [];
    events.forEach((event, node) => {
      if (event.type === EVENT_ID.SCALAR || event.type === EVENT_ID.ALIAS) this.#ends[node] = node + 1;
      else if (event.type === EVENT_ID.POP) this.#ends[open.pop() ?? 0] = node + 1;
      else open.push(node);

      if (event.type === EVENT_ID.DOCUMENT && anchors.size > 0) anchors.clear();
      if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return;
      const anchor = event.anchorStart < 0 ? undefined : source.slice(event.anchorStart, event.anchorEnd);
      if (event.type === EVENT_ID.ALIAS) {
        const target = anchors.get(anchor ?? "");
        if (target === undefined) {
          this.#fail(
            node,
            "this alias has no anchor earlier in its document. Add one, or quote a value that begins with *.",
          );
        }
        if (this.#after(target) === 0) this.#fail(node, "this alias is inside its own anchor. Move it out.");
        this.#targets.set(node, target);
        return;
      }
      if (anchor !== undefined) anchors.set(anchor, node);
      if (event.tagStart >= 0 && !KNOWN_TAG.test(source.slice(event.tagStart, event.tagEnd))) {
        this.#error(node, 'this is an unknown tag. Quote a value that begins with !, as in "!prod".');
      }
    });
  }

  /** `at` is the key or item that names the node. */
  #flatten(written: number, name: string, at: number, depth: number): void {
    const node = this.#follow(written, depth);
    const event = this.#event(node);
    if (event.type === EVENT_ID.SCALAR) {
      const value = this.#isNull(event) ? "" : this.#text(event);
      this.#builder.add(name, value, this.#place(at));
      const doubt = isBare(event) ? (misreadNumber(value) ?? this.#missingBlank(node, value, at)) : undefined;
      if (doubt) this.#builder.report("warning", this.#place(node), `the value of ${JSON.stringify(name)} ${doubt}`);
    } else if (event.type === EVENT_ID.MAPPING) {
      for (const [key, keyNode] of this.#keys(node, depth)) {
        this.#flatten(this.#after(keyNode), entryName(name, key), keyNode, depth + 1);
      }
    } else {
      let index = 0;
      for (const item of this.#children(node)) this.#flatten(item, `${name}[${index++}]`, item, depth + 1);
      if (index === 0) this.#builder.add(name, "", this.#place(at));
    }
  }

  /** A map's keys and their nodes, merged ones first. Its own outrank those, and an earlier merge a later one. */
  #keys(map: number, depth: number): ReadonlyMap<string, number> {
    const known = this.#anchoredKeys.get(map);
    if (known) return known;
    const own = new Map<string, number>();
    const merges: number[] = [];
    for (let keyNode = map + 1; keyNode < this.#after(map) - 1; keyNode = this.#after(this.#after(keyNode))) {
      const event = this.#event(this.#follow(keyNode, 0));
      if (event.type !== EVENT_ID.SCALAR) {
        this.#error(keyNode, 'a key must be text. Quote a key or value that begins with [ or {, as in "[/api/**]".');
        continue;
      }
      const key = this.#text(event);
      if (key.length > FILE_LIMITS.nameLength) this.#builder.checkLength(key, this.#place(keyNode));
      const earlier = own.get(key);
      if (key === "<<" && event.style === SCALAR_STYLE.PLAIN) merges.push(this.#after(keyNode));
      else if (earlier === undefined) own.set(key, keyNode);
      else this.#builder.reportDuplicateKey(key, this.#place(keyNode), this.#place(earlier));
      if (/^\d,\d$/.test(this.#yaml.source.slice(event.valueStart - 2, event.valueStart + 1))) {
        const message = "the comma before this ends a number, and this is read as a key. Write a point for a fraction.";
        this.#builder.report("warning", this.#place(keyNode), message);
      }
    }
    const keys = merges.length === 0 ? own : this.#merge(merges, own, depth);
    const event = this.#event(map);
    if (event.type === EVENT_ID.MAPPING && event.anchorStart >= 0) this.#anchoredKeys.set(map, keys);
    return keys;
  }

  #merge(merges: readonly number[], own: ReadonlyMap<string, number>, depth: number): Map<string, number> {
    const keys = new Map<string, number>();
    for (const merge of merges) {
      const value = this.#follow(merge, depth);
      for (const written of this.#event(value).type === EVENT_ID.SEQUENCE ? this.#children(value) : [merge]) {
        const map = this.#follow(written, depth);
        if (this.#event(map).type !== EVENT_ID.MAPPING) {
          this.#error(written, "<< merges only maps. Give it an alias of a map, or a list of them.");
          continue;
        }
        for (const [key, keyNode] of this.#keys(map, depth + 1)) {
          this.#step(written);
          if (!keys.has(key) && !own.has(key)) keys.set(key, keyNode);
        }
      }
    }
    for (const [key, keyNode] of own) keys.set(key, keyNode);
    return keys;
  }

  /** The node itself, or what it is an alias of. */
  #follow(written: number, depth: number): number {
    this.#step(written);
    const node = this.#targets.get(written) ?? written;
    if (depth >= FILE_LIMITS.nesting && this.#event(node).type !== EVENT_ID.SCALAR) this.#fail(written, TOO_DEEP);
    return node;
  }

  #step(node: number): void {
    if (++this.#steps <= FILE_LIMITS.aliasSteps) return;
    this.#fail(
      node,
      `aliases expand past the limit of ${formatCount(FILE_LIMITS.aliasSteps)} nodes. Use fewer of them.`,
    );
  }

  *#children(node: number): Generator<number> {
    for (let child = node + 1; child < this.#after(node) - 1; child = this.#after(child)) yield child;
  }

  /** `port:8080` on a line of its own is text to YAML, and so is a key whose colon a no-break space follows. */
  #missingBlank(node: number, value: string, key: number): string | undefined {
    if (!/^[a-z][\w.-]{0,100}:(?!\/)/i.test(value)) return undefined;
    if (
      !value.includes(":\u00a0") &&
      (this.#targets.has(this.#after(key)) || this.#place(node).line <= this.#place(key).line)
    )
      return undefined;
    return "looks like `name:value`, but is text. Put an ordinary blank after the colon, or quote it.";
  }

  #text(event: ScalarEvent): string {
    if (event.fast || event.valueEnd - event.valueStart < 32) return getScalarValue(this.#yaml.source, event);
    const text = this.#texts.get(event) ?? getScalarValue(this.#yaml.source, event);
    this.#texts.set(event, text);
    return text;
  }

  #isNull(event: ScalarEvent): boolean {
    const { source } = this.#yaml;
    if (event.tagStart >= 0) return source.slice(event.tagStart, event.tagEnd) === "!!null";
    return isBare(event) && NULL.test(source.slice(event.valueStart, event.valueEnd));
  }

  #event(node: number): Event {
    return this.#yaml.events[node] ?? { type: EVENT_ID.POP };
  }

  #after(node: number): number {
    return this.#ends[node] ?? this.#ends.length;
  }

  /** An empty node has no offset, so it takes that of the nearest node shortly before it. */
  #place(node: number): Place {
    let offset = -1;
    for (let at = node; offset < 0 && at >= 0 && at > node - 16; at--) offset = offsetOf(this.#event(at));
    return this.#yaml.placeOf(Math.max(offset, 0));
  }

  #error(node: number, message: string): void {
    this.#builder.report("error", this.#place(node), message);
  }

  #fail(node: number, message: string): never {
    return this.#builder.fail(this.#place(node), message);
  }
}

function isBare({ style, tagStart }: ScalarEvent): boolean {
  return style === SCALAR_STYLE.PLAIN && tagStart < 0;
}

function offsetOf(event: Event): number {
  if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return -1;
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
  if (event.tagStart >= 0) return event.tagStart;
  if (event.type !== EVENT_ID.SCALAR) return event.start;
  const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return isQuoted ? event.valueStart - 1 : event.valueStart;
}
