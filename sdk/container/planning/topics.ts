import type { Settings } from "../../binding/settings.js";

const settingsTopics = new WeakMap<Settings, string>();
let settingsSeen = 0;

/** A topic is something that a condition or a need looks at, and that a rewire can change. */
export const topics = {
  /** Whether this is a web application. */
  web: "web",
  /** Which beans provide a token. */
  token: (id: string): string => `token ${id}`,
  /** Which bean has a name. */
  name: (bean: string): string => `name ${bean}`,
  /** Which configurations of a name are active. */
  configuration: (name: string): string => `configuration ${name}`,
  /** The object that a bean is. */
  instance: (bean: string): string => `instance ${bean}`,
  /** The value of settings. */
  settings(settings: Settings): string {
    let topic = settingsTopics.get(settings);
    if (topic === undefined) settingsTopics.set(settings, (topic = `settings ${settingsSeen++}`));
    return topic;
  },
  /** Whether the settings of that topic bind at all. */
  validity: (settingsTopic: string): string => `valid ${settingsTopic}`,
};
