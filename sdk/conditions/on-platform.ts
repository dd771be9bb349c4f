import Range from "semver/classes/range.js";
import { invalidProperties } from "../binding/settings.js";
import { shownValue } from "../binding/shown-value.js";
import {
  CLOUD_PLATFORMS,
  type CloudPlatform,
  cloudPlatformNamed,
  detectCloudPlatform,
} from "../properties/cloud-platform.js";
import { controlNames } from "../properties/control-keys.js";
import { type Condition, defineCondition, malformed } from "./condition.js";
import { usableProperty } from "./on-property.js";

/** Matches when Node's version is in a semver range, such as `>=22`. */
export function onNode(range: string): Condition {
  const versions = rangeOf(range);
  if (!versions) throw malformed(`onNode needs a range of versions, not ${JSON.stringify(range)}.`, 'onNode(">=22")');
  return defineCondition(`onNode(${range})`, () => ({
    matched: versions.test(process.versions.node),
    message: `Node is ${process.versions.node}`,
  }));
}

function rangeOf(text: string): Range | undefined {
  try {
    return text.trim() === "" ? undefined : new Range(text, { includePrerelease: true });
  } catch {
    return undefined;
  }
}

/** Matches on the platform that `confwire.main.cloud-platform` names, or else that the process's variables show. */
export function onCloudPlatform(platform: CloudPlatform): Condition {
  const known = `one of ${CLOUD_PLATFORMS.join(", ")}`;
  const wanted = cloudPlatformNamed(String(platform));
  if (!wanted) throw malformed(`onCloudPlatform needs ${known}.`, 'onCloudPlatform("kubernetes")');
  return defineCondition(`onCloudPlatform(${wanted})`, ({ reader }) => {
    const [ours, springs] = controlNames("main.cloud-platform");
    const forced = usableProperty(reader, ours) ?? usableProperty(reader, springs);
    const found = detectCloudPlatform((name) => reader.variable(name), forced?.value.trim());
    if (!forced?.value.trim()) {
      return { matched: (found ?? "none") === wanted, message: `detected ${found ?? "no cloud platform"}` };
    }
    const message = `is ${shownValue(forced)}`;
    if (found) return { matched: found === wanted, message: `${forced.name} ${message}` };
    throw invalidProperties([{ name: forced.name, origin: forced.origin, message: `${message}, not ${known}` }]);
  });
}

function webCondition(call: string, wanted: boolean): Condition {
  return defineCondition(`${call}()`, ({ web }) => ({
    matched: web === wanted,
    message: `the app is ${web ? "" : "not "}a web application`,
  }));
}

/** Matches when the app's `web` option says so or, without that option, when it has a request handler bean. */
export function onWebApplication(): Condition {
  return webCondition("onWebApplication", true);
}

export function onNotWebApplication(): Condition {
  return webCondition("onNotWebApplication", false);
}
