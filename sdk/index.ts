export * from "./binding/index.js";
export type { TlsOptions } from "./client/endpoint.js";
export * from "./conditions/index.js";
export { ConfwireError, type ErrorCode } from "./confwire-error.js";
export type {
  App,
  AppEvents,
  AppliedEvent,
  AppOptions,
  Beans,
  Lease,
  RejectedEvent,
} from "./container/app-interface.js";
export { type Bean, type BeanContext, type BeanOptions, bean, type Health } from "./container/bean.js";
export {
  type AutoConfiguration,
  type AutoConfigurationOptions,
  autoConfiguration,
  type Configuration,
  type ConfigurationOptions,
  configuration,
} from "./container/configuration.js";
export type { Definition, Definitions } from "./container/definition.js";
export { forEachEntry } from "./container/for-each-entry.js";
export {
  type AnyNeed,
  all,
  currentApp,
  type Live,
  live,
  type Need,
  named,
  optional,
  type ValueOf,
} from "./container/needs.js";
export type { BeanReport } from "./container/reports/beans-report.js";
export type { ConditionMessage, ConditionsReport } from "./container/reports/conditions-report.js";
export type { HealthReport } from "./container/reports/health-report.js";
export type { PropertyReport, SettingsReport } from "./container/reports/properties-report.js";
export { type Token, token } from "./container/token.js";
export { type CreateAppOptions, createApp } from "./create-app.js";
export { scan } from "./discovery/scan.js";
export type { Logger } from "./logger.js";
export type { PropertyValues } from "./properties/flatten.js";
export type { Profiles } from "./properties/property.js";
