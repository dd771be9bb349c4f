import { type Command, Option } from "commander";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { splitList } from "../../sdk/properties/control-keys.js";
import { checkAppName, checkProfileName } from "../../sdk/properties/name-rules.js";
import type { Level } from "../access/caller.js";
import { contestedFile } from "../access/file-owners.js";
import { LEVELS } from "../access/grant.js";
import { editListFile, requireListFile } from "../access/list-file.js";
import { checkTokenName, hashOf, newToken, TOKEN_FILE, type TokenRecord } from "../access/token-file.js";
import { SHARED_APP } from "../views/store-keys.js";
import { each, setting, usage } from "./options.js";
import { printJson, printLines, printMessage } from "./output.js";

interface FileFlags {
  readonly tokenFile: string;
  readonly json?: boolean;
}

interface CreateFlags extends FileFlags {
  readonly level: Level;
  readonly app: string[][];
  readonly profiles?: string[][];
}

export function addTokenCommand(program: Command): void {
  const token = program.command("token").description("create, list and revoke the tokens that a daemon admits");
  const subcommand = (name: string, description: string): Command =>
    token
      .command(name)
      .description(description)
      .addOption(setting("--token-file <file>", "the file that serve is given").makeOptionMandatory());

  subcommand("create", "add a token, and print it this once")
    .argument("<name>", "who holds it; history shows this as the author", usage(checkTokenName))
    .requiredOption("--app <name>", "an application that it is for, or '*' for all; repeatable", names(checkTokenApp))
    .option("--profiles <a,b>", "the only profiles that it is for", names(checkProfileName))
    .addOption(
      new Option("--level <level>", "view masks secrets, read shows them, write also edits")
        .choices(LEVELS)
        .default("read"),
    )
    .option("--json", "print JSON")
    .action(create);
  subcommand("list", "show what each token allows").option("--json", "print JSON").action(list);
  subcommand("revoke", "remove a token, which ends its streams")
    .argument("<name>", "the token's name", usage(checkTokenName))
    .action(revoke);
}

async function create(name: string, flags: CreateFlags): Promise<void> {
  const token = newToken();
  const apps = [...new Set(flags.app.flat())];
  const record: TokenRecord = {
    name,
    hash: hashOf(token),
    level: flags.level,
    apps: apps.includes("*") ? undefined : apps,
    profiles: flags.profiles && [...new Set(flags.profiles.flat())],
    created: new Date().toISOString(),
  };
  await editListFile(flags.tokenFile, TOKEN_FILE, (tokens) => {
    for (const other of tokens) checkFitsBeside(record, other);
    return [...tokens, record];
  });
  if (flags.json) return printJson({ ...shown(record), token });
  printLines([token]);
  printMessage(`${name}: ${rightsOf(record)}. Only its hash is kept, so it cannot be shown again.`);
  if (record.apps && !record.profiles) {
    printMessage("To read a file such as APP-prod.yml, a token must list that profile: --profiles prod.");
  }
}

function checkFitsBeside(record: TokenRecord, other: TokenRecord): void {
  if (other.name === record.name) {
    throw new ConfwireError("CONFLICT", `there is already a token named ${record.name}`, {
      action: "Choose another name, or revoke that one first.",
    });
  }
  const contest = contestedFile(record, other);
  if (contest === undefined) return;
  throw new ConfwireError("CONFLICT", `this token cannot stand beside ${other.name}: ${contest}`, {
    action: "Rename the application or the profile, so that each file has one owner.",
  });
}

function list({ tokenFile, json }: FileFlags): void {
  const tokens = requireListFile(tokenFile, TOKEN_FILE);
  if (json) return printJson({ tokens: tokens.map(shown) });
  const width = Math.max(...tokens.map(({ name }) => name.length));
  printLines(tokens.map((token) => `${token.name.padEnd(width)}  ${token.created.slice(0, 10)}  ${rightsOf(token)}`));
  if (tokens.length === 0) printMessage("There are no tokens, so a daemon with this file refuses every call.");
}

async function revoke(name: string, { tokenFile }: FileFlags): Promise<void> {
  await editListFile(tokenFile, TOKEN_FILE, (tokens) => {
    if (tokens.some((token) => token.name === name)) return tokens.filter((token) => token.name !== name);
    throw new ConfwireError("NOT_FOUND", `${tokenFile} has no token of that name`, {
      action: 'See the names with "confwire token list".',
    });
  });
  printMessage(`Revoked ${name}.`);
}

/** `a,b`, or the option repeated. An empty one is refused by `check`. */
function names(check: (name: string) => string): (text: string, earlier?: readonly string[][]) => string[][] {
  return each((text) => (splitList(text).length > 0 ? splitList(text) : [text]).map(check));
}

function checkTokenApp(name: string): string {
  if (name !== SHARED_APP) return name === "*" ? name : checkAppName(name);
  throw new ConfwireError("INVALID_ARGUMENT", "The shared scope steers every application, so give '*' for it.");
}

function shown({ name, level, apps, profiles, created }: TokenRecord): object {
  return { name, level, apps: apps ?? "*", profiles: profiles ?? "*", created };
}

function rightsOf({ level, apps, profiles }: TokenRecord): string {
  return `${level} ${apps?.join(", ") ?? "every application"}${profiles ? `, under ${profiles.join(", ")}` : ""}`;
}
