import type { OutputConfiguration } from "commander";
import { printableLines } from "../../sdk/printable.js";
import { isSecretName, MASK, maskUrlPasswords } from "../../sdk/properties/secrets.js";

/** Where commander repeats what was typed. */
const TYPED = /(?<=(?:value|argument) ').*(?='(?: from env '\w+')? is invalid)|(?<=unknown option ').*(?=')/s;

/** Wrong usage ends up in logs, as when a pod fails to start, so what was typed is shown through `mask`. */
export function usageErrors(mask: (typed: string) => string = maskSecrets): OutputConfiguration {
  return { outputError: (text, write) => write(printableLines(text.replace(TYPED, mask))) };
}

/** An unknown option may be a secret one, misspelt. */
function maskSecrets(typed: string): string {
  return maskUrlPasswords(typed).replace(/^([^=\n]*)=.*/gm, (assignment, name: string) =>
    name.startsWith("-") || isSecretName(name.trim()) ? `${name}=${MASK}` : assignment,
  );
}
