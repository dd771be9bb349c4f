import { ConfwireError } from "../../../sdk/confwire-error.js";
import { checkAppName, checkProfileName } from "../../../sdk/properties/name-rules.js";

export type Format = "properties" | "yml" | "yaml" | "json";

export interface ConfigRequest {
  readonly app: string;
  readonly profiles: string[];
  readonly label: string | undefined;
  /** Undefined asks for the environment. */
  readonly format: Format | undefined;
}

/** confwire has no branches. These are what clients of a Git repository are usually set to ask for. */
const LABELS = ["main", "master"];

/** `APP/PROFILES[/LABEL]`, or `[LABEL/]APP-PROFILES.FORMAT`, where the last hyphen divides the two, as in Spring. */
export function parseConfigRequest(path: string): ConfigRequest {
  const segments = path.replace(/\/$/, "").split("/").map(decode);
  const document = /^(.*)-([^-]*)\.(properties|yml|yaml|json)$/s.exec(segments.at(-1) ?? "");
  if (document && segments.length <= 2) {
    return checked(document[1], document[2], segments.at(-2), document[3] as Format);
  }
  if (segments.length === 2 || segments.length === 3) return checked(segments[0], segments[1], segments[2]);
  throw new ConfwireError("NOT_FOUND", "the Config Server API has no such path, and serves no raw files", {
    action: "Ask for /config/APP/PROFILES or /config/APP-PROFILES.yml, with the profile default for none.",
  });
}

function checked(app = "", profiles = "", label?: string, format?: Format): ConfigRequest {
  const request = { app: checkAppName(app), profiles: profiles.split(",").map(checkProfileName), label, format };
  if (label === undefined || LABELS.includes(label)) return request;
  throw new ConfwireError("NOT_FOUND", `there is no label ${JSON.stringify(label.slice(0, 140))}`, {
    action: `Leave the label out, or use ${LABELS.join(" or ")}.`,
  });
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new ConfwireError("INVALID_ARGUMENT", "the path is not valid percent-encoded UTF-8", {
      action: "Encode each name as encodeURIComponent does.",
    });
  }
}
