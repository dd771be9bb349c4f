// A careless service: its beans and conditions repeat every value that they are given, wherever they can.
import { bean, condition, createApp, onExpression, onProperty, properties, property, setting, token } from "confwire";
import { ActuatorServer } from "confwire/starters/actuator";

const names = process.argv.slice(2);
const needs = Object.fromEntries(names.map((name) => [name, property(name)]));
const define = (name, options) => bean(name, { provides: token(name), create: () => ({}), ...options });

const careless = define("careless", {
  needs: { ...needs, fail: property("fail") },
  create(values, { onDispose, onHealthCheck }) {
    const text = `careless says ${Object.values(values).join(" ")}`;
    const error = Object.assign(new Error(text, { cause: new Error(JSON.stringify(values)) }), { values });
    if (values.fail === "create") throw error;
    onDispose(() => Promise.reject(error));
    onHealthCheck(() => ({ status: "up", details: { values, [text]: true } }));
    return {};
  },
});
const sickly = define("sickly", {
  needs,
  create: (values, { onHealthCheck }) => onHealthCheck(() => Promise.reject(new Error(JSON.stringify(values)))) ?? {},
});
const perName = names.flatMap((name, at) => [
  define(`equal${at}`, { when: [onProperty(name, { havingValue: "other" })] }),
  define(`computed${at}`, { when: [onExpression(`'\${${name}}' == 'other'`)] }),
  define(`custom${at}`, {
    when: [condition("custom", (context) => ({ matched: false, message: `saw ${context.property(name)}` }))],
  }),
  define(`number${at}`, {
    when: [onProperty("fail", { havingValue: "bind" })],
    needs: { n: property(name, setting.integer()) },
  }),
]);
const settings = define("settings", {
  needs: { db: properties("db", { url: setting.string(), password: setting.string() }) },
});

const app = createApp({
  name: "orders",
  beans: [careless, sickly, settings, ...perName],
  cacheFile: process.env.CACHE,
});
const print = (value) => console.dir(value, { depth: null, maxStringLength: null, maxArrayLength: null });
app.on("rejected", print);
app.on("applied", print);
await app.start();
for (const report of [app.properties(), app.conditions(), app.beans(), await app.health()]) print(report);
console.log(`actuator ${app.get(ActuatorServer).port}`);
