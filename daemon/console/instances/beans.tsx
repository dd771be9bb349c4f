import type { ComponentChildren, VNode } from "preact";
import type { Bean, Instance } from "../api/messages.js";
import { Empty } from "../parts/notices.js";
import { count } from "../parts/wording.js";
import { adjustPlace, linkTo } from "../place.js";
import { BeanGraph } from "./bean-graph.js";

/** A larger graph can be neither read nor laid out quickly. */
const MAX_DRAWN = 60;

interface BeansProps {
  readonly instance: Instance;
  readonly beans: readonly Bean[];
  readonly selected: string | undefined;
}

const select = (bean: string): void => adjustPlace({ bean: bean || undefined });

export function Beans({ instance, beans, selected }: BeansProps): VNode {
  if (beans.length === 0) {
    return (
      <Empty title="No bean is active">
        <p>The conditions below say why each was left out.</p>
      </Empty>
    );
  }
  const bean = beans.find(({ name }) => name === selected);
  const centre = bean ?? beans.reduce((most, each) => (each.needs.length > most.needs.length ? each : most));
  const drawn = beans.length > MAX_DRAWN ? nearest(beans, centre) : beans;
  const buttons = (names: readonly string[]): VNode[] =>
    names.map((name) => (
      <button key={name} type="button" class="link" onClick={() => select(name)}>
        {name}
      </button>
    ));
  const profiles = instance.requestedProfiles.join();
  return (
    <section class="card beans-panel" aria-label="Beans">
      <BeanGraph
        beans={drawn}
        selected={selected}
        atFault={instance.state === "rejected" ? instance.rejection?.bean : undefined}
        onSelect={select}
      />

      <aside class="stack">
        <label class="field">
          {count(beans.length, "bean")}
          <select value={selected ?? ""} onChange={(event) => select(event.currentTarget.value)}>
            <option value="">Choose a bean</option>
            {beans
              .map(({ name }) => name)
              .sort()
              .map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
          </select>
        </label>
        {drawn !== beans && (
          <p class="note">
            The graph shows {centre.name} and the {count(drawn.length - 1, "bean")} nearest to it.
          </p>
        )}
        {bean ? (
          <dl>
            <Fact name="Provides">
              {bean.provides.map((id) => (
                <code key={id}>{id}</code>
              ))}
            </Fact>
            <Fact name="Needs">{buttons(bean.needs)}</Fact>
            <Fact name="Needed by">
              {buttons(beans.filter(({ needs }) => needs.includes(bean.name)).map(({ name }) => name))}
            </Fact>
            <Fact name="Reads">
              {bean.properties.map((search) => (
                <a key={search} href={linkTo({ app: instance.app, profiles, search })}>
                  <code>{search}</code>
                </a>
              ))}
            </Fact>
          </dl>
        ) : (
          <p class="muted">An arrow leads from a bean to one that it needs. Choose a bean to see what it reads.</p>
        )}
      </aside>
    </section>
  );
}

function Fact({ name, children }: { readonly name: string; readonly children: ComponentChildren[] }): VNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children.length > 0 ? children : <span class="muted">nothing</span>}</dd>
    </>
  );
}

/** Breadth first, along arrows in either direction. */
function nearest(beans: readonly Bean[], centre: Bean): Bean[] {
  const found = new Set([centre]);
  for (const { name, needs } of found) {
    for (const other of beans) {
      if (found.size < MAX_DRAWN / 2 && (needs.includes(other.name) || other.needs.includes(name))) found.add(other);
    }
  }
  return beans.filter((bean) => found.has(bean));
}
