export { type Bound, dataSize, duration, type Schema, type Shape, setting } from "./binding/built-in-schemas.js";
export { properties, property } from "./binding/properties.js";
export type { Settings } from "./binding/settings.js";
export type { TlsOptions } from "./client/endpoint.js";
export type { Condition } from "./conditions/condition.js";
export { type ConditionContext, type ConditionResult, condition } from "./conditions/custom-condition.js";
export { allOf, anyOf, noneOf } from "./conditions/nested-conditions.js";
export { onBean, onMissingBean, onSingleCandidate } from "./conditions/on-bean.js";
export { onExpression } from "./conditions/on-expression.js";
export { onMissingPackage, onPackage } from "./conditions/on-package.js";
export { onCloudPlatform, onNode, onNotWebApplication, onWebApplication } from "./conditions/on-platform.js";
export { onProfile } from "./conditions/on-profile.js";
export { type OnPropertyOptions, onProperty } from "./conditions/on-property.js";
export { onResource } from "./conditions/on-resource.js";
export { ConfwireError, type ErrorCode } from "./confwire-error.js";
export type {
  App,
  AppEvents,
  AppliedEvent,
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
export type { ConditionsReport } from "./container/reports/conditions-report.js";
export type { HealthReport } from "./container/reports/health-report.js";
export type { PropertyReport, SettingsReport } from "./container/reports/properties-report.js";
export { type Token, token } from "./container/token.js";
export { type CreateAppOptions, createApp } from "./create-app.js";
export { scan } from "./discovery/scan.js";
export type { Logger } from "./logger.js";
export type { PropertyValues } from "./properties/flatten.js";
export type { Profiles } from "./properties/property.js";
