export { type Bound, dataSize, duration, type Schema, type Shape, setting } from "./built-in-schemas.js";
export { properties, property } from "./properties.js";
export type { Settings } from "./settings.js";
export { settingsSchema } from "./settings-schema.js";
