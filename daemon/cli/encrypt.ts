import { isUtf8 } from "node:buffer";
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { checkAppName, checkProfileName } from "../../sdk/properties/name-rules.js";
import { MASK } from "../../sdk/properties/secrets.js";
import { editListFile, requireListFile } from "../access/list-file.js";
import { encrypt } from "../secrets/cipher.js";
import { KEY_FILE, newKey } from "../secrets/key-file.js";
import { scopeOf } from "../views/store-keys.js";
import { usage } from "./options.js";
import { printJson, printLines, printMessage } from "./output.js";
import { keyFileOption } from "./source-options.js";
import { usageErrors } from "./usage-errors.js";

interface EncryptFlags {
  readonly keyFile: string;
  readonly profile?: string;
  readonly newKey?: boolean;
  readonly json?: boolean;
}

export function addEncryptCommand(program: Command): void {
  program
    .command("encrypt")
    .description("make a {cipher} value for a file or the store")
    .configureOutput(usageErrors(() => MASK))
    .argument("[app]", 'the application that may read it; "application" for all', usage(checkAppName))
    .argument("[value]", "leave it out to give it on standard input, which other users cannot see")
    .addOption(keyFileOption().makeOptionMandatory())
    .option("--profile <name>", "it may be read only under this profile", usage(checkProfileName))
    .option("--new-key", "first add a key, which encrypts from now on; this makes the file if there is none")
    .option("--json", "print JSON")
    .action(run);
}

async function run(
  app: string | undefined,
  given: string | undefined,
  flags: EncryptFlags,
  command: Command,
): Promise<void> {
  if (app === undefined && !flags.newKey) command.error("error: missing required argument 'app'");
  if (flags.newKey) {
    const key = newKey();
    await editListFile(flags.keyFile, KEY_FILE, (keys) => [...keys, key]);
    printMessage(`Added the key ${key.id} to ${flags.keyFile}. Give every daemon this file before you use the key.`);
    if (app === undefined && flags.json) printJson({ key: key.id });
  }
  if (app === undefined) return;
  const key = requireListFile(flags.keyFile, KEY_FILE).at(-1);
  if (!key) throw new ConfwireError("NOT_FOUND", `${flags.keyFile} holds no key`, { action: "Add --new-key." });
  const text = given ?? (process.stdin.isTTY ? await askUnseen() : await readInput());
  if (text === "") {
    throw new ConfwireError("INVALID_ARGUMENT", "the value is empty", {
      action: "Give it as an argument, or on standard input.",
    });
  }
  const value = encrypt(text, scopeOf(app, flags.profile), key);
  if (flags.json) printJson({ value, key: key.id });
  else printLines([value]);
}

async function readInput(): Promise<string> {
  const bytes = await buffer(process.stdin);
  // `echo` adds a line end that is no part of the value.
  if (isUtf8(bytes)) return bytes.toString().replace(/\r?\n$/, "");
  throw new ConfwireError("INVALID_ARGUMENT", "the value is not UTF-8 text", { action: "Encode it in Base64 first." });
}

/** Gives the empty text if the user gives up. */
async function askUnseen(): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true });
  printMessage("Type the value, which is not shown, and press Enter.");
  try {
    for await (const line of terminal) return line;
    return "";
  } finally {
    terminal.close();
  }
}
