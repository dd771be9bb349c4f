import { describeSettings, settingsName } from "../../binding/settings.js";
import type { Source } from "../../properties/property.js";
import { displayValue, MASK, maskUrlPasswords } from "../../properties/secrets.js";
import type { Plan } from "../planning/plan.js";
import { redactData } from "../redaction.js";
import { declaredSettings, recipesInOrder } from "./beans-report.js";

export interface PropertyReport {
  readonly name: string;
  /** Masked when it is secret. Empty when `error` is set. */
  readonly value: string;
  readonly origin: string;
  readonly source: Source;
  /** Why it has no value. */
  readonly error?: string;
}

export interface SettingsReport {
  readonly bean: string;
  /** As given to `properties` or `property`. */
  readonly prefix: string;
  /** Every scalar, under its property's full name. A default has no origin. */
  readonly fields: readonly { readonly name: string; readonly value: unknown; readonly origin: string | undefined }[];
}

export function propertiesReport({ properties }: Plan): PropertyReport[] {
  return properties.under("").map((property) => {
    const { name, origin, source, error } = property;
    return error === undefined
      ? { name, value: displayValue(property), origin, source }
      : { name, value: "", origin, source, error: properties.redact(error) };
  });
}

export function settingsReport(plan: Plan): SettingsReport[] {
  return recipesInOrder(plan).flatMap(({ bean }) =>
    declaredSettings(plan, bean).map((settings) => ({
      bean: bean.name,
      prefix: settingsName(settings),
      fields: describeSettings(settings, plan.properties).map(({ name, value, origin, secret }) => ({
        name,
        value: secret ? MASK : redactData(value, maskUrlPasswords),
        origin,
      })),
    })),
  );
}
