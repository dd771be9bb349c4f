import {
  type AutoConfiguration,
  autoConfiguration,
  type Bean,
  bean,
  type ConditionContext,
  configuration,
  currentApp,
  forEachEntry,
  onMissingBean,
  properties,
  property,
  setting,
} from "../../index.js";
import { onEmbedded, onOurEntries, onServer } from "./conditions.js";
import { DataSource } from "./data-source.js";
import { openEmbedded } from "./open-embedded.js";
import { openPool } from "./open-pool.js";
import { EMBEDDED_SETTING, POOL_SHAPE } from "./settings.js";

export type { Queryable, QueryResult } from "./data-source.js";
export { DataSource };

const Settings = properties("datasource", POOL_SHAPE);
const Embedded = property("datasource.embedded", EMBEDDED_SETTING);
const mainUrl = (context: ConditionContext): string | undefined => context.property("datasource.url");
const backOff = [onMissingBean(DataSource), onMissingBean("dataSource")];

const embedded = bean("dataSource", {
  provides: DataSource,
  primary: true,
  when: [...backOff, ...onEmbedded("datasource", mainUrl, ({ get }) => get(Embedded))],
  // Not the pool's settings: a change to those would empty the database.
  needs: { embedded: Embedded },
  create: (_, context) => openEmbedded(context),
});

const pooled = bean("dataSource", {
  provides: DataSource,
  primary: true,
  when: [...backOff, ...onServer("datasource", mainUrl, ({ get }) => get(Settings))],
  needs: { app: currentApp, settings: Settings },
  create: ({ app, settings }, context) => openPool("datasource", settings, app, context),
});

const ENTRY_SHAPE = { ...POOL_SHAPE, embedded: EMBEDDED_SETTING };

const entries = forEachEntry("datasources", ENTRY_SHAPE, (key, settings): Bean => {
  const name = `datasources.${key}`;
  const url = (): string | undefined => settings.url;
  const wanted = settings.embedded ? onEmbedded(name, url, () => true) : onServer(name, url, () => settings);
  return bean(name, {
    provides: DataSource,
    when: [onMissingBean(name), ...wanted],
    needs: { app: currentApp },
    create: ({ app }, context) => (settings.embedded ? openEmbedded(context) : openPool(name, settings, app, context)),
  });
});

const several = configuration("confwire.datasources", {
  when: [onOurEntries(properties("datasources", setting.map(ENTRY_SHAPE, { optional: true })))],
  beans: [entries],
});

/** The primary bean `dataSource` from `datasource.*`, and a bean `datasources.NAME` from each `datasources.NAME.*`. */
export const datasource: AutoConfiguration = autoConfiguration("confwire.datasource", {
  beans: [embedded, pooled, several],
});
