import { bindSettings, invalidProperties, type Settings } from "../../../sdk/binding/settings.js";
import type { PropertyValues } from "../../../sdk/properties/flatten.js";
import { type LocalOptions, LocalProperties } from "../../../sdk/properties/local-snapshot.js";

export const snapshotOf = (values: PropertyValues, options?: LocalOptions) =>
  new LocalProperties({ origin: "app.yml", ...options }).replace(values);

/** The bound value. Throws the error that an app would raise, before the app has redacted anything. */
export function bind<T>(settings: Settings<T>, values: PropertyValues, options?: LocalOptions): T {
  const binding = bindSettings(settings, snapshotOf(values, options));
  if (binding.problems) throw invalidProperties(binding.problems);
  return binding.value;
}

export function problems(settings: Settings, values: PropertyValues, options?: LocalOptions): string[] {
  const found = bindSettings(settings, snapshotOf(values, options)).problems ?? [];
  return found.map(({ name, origin, message }) => `${origin ?? "nowhere"}: ${name} ${message}`);
}
