import { ConfwireError } from "../../index.js";
import type { PoolSettings } from "./settings.js";

/** What pg is given. No error repeats the URL, which may hold a password. */
export function connectionString(prefix: string, settings: PoolSettings): string {
  // At a blank or a stray %, pg would escape the whole URL, and so escape twice what already is.
  const url = (settings.url ?? "")
    .trim()
    .replace(/^jdbc:/i, "")
    .replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent);
  if (!/^postgres(ql)?:\/\//i.test(url)) {
    throw new ConfwireError("INVALID_PROPERTY", `${prefix}.url is not the URL of a PostgreSQL database.`, {
      action: "Write postgres://host:5432/database. For another kind of database, exclude confwire.datasource.",
    });
  }
  if (url.includes("#") || !URL.canParse(url.replace("@/", "@host/"))) {
    throw new ConfwireError("INVALID_PROPERTY", `${prefix}.url is malformed.`, {
      action: `Write postgres://host:5432/database, with one host, and put the password in ${prefix}.password.`,
    });
  }
  const [base, query] = url.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  translateJdbc(parameters);
  // pg lets the URL outrank its other options, and a parameter outrank the rest of the URL.
  const user = settings.username || settings.user;
  if (user) parameters.set("user", user);
  if (settings.password) parameters.set("password", settings.password);
  return `${base}?${parameters.toString()}`;
}

/** pg would pass over the first two, and read `ssl=false` as true. */
function translateJdbc(parameters: URLSearchParams): void {
  const [schema, name] = [parameters.get("currentSchema"), parameters.get("ApplicationName")];
  const searchPath = `-c search_path=${schema?.replace(/[\\\s]/g, "\\$&")}`;
  if (schema) parameters.set("options", `${parameters.get("options") ?? ""} ${searchPath}`.trim());
  if (name) parameters.set("application_name", name);
  if (parameters.get("ssl") === "false") parameters.set("ssl", "0");
}
