import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { expect, test } from "vitest";
import { createProgram } from "../../daemon/cli/program.js";
import { daemonRoutes } from "../../daemon/http/daemon-routes.js";
import { probeRoutes } from "../../daemon/probes/probe-routes.js";
import { declarationsOf, exportedNames } from "./declarations.js";

const SDK = join(import.meta.dirname, "../../dist/sdk");
const block = (language: string, lines: string[]) => ["```" + language, ...lines, "```", ""];

function entryPoints(): string[] {
  const folders = [
    "",
    "testing",
    ...readdirSync(join(SDK, "starters"), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `starters/${name}`),
  ];
  const seen = new Set<string>();
  return folders.flatMap((folder) => {
    const file = join(SDK, folder, "index.d.ts");
    return [
      `## ${join("confwire", folder)}`,
      "",
      `Exports ${exportedNames(file).join(", ")}.`,
      "",
      ...block("ts", declarationsOf(file, seen)),
    ];
  });
}

function commands(command: Command, path: string): string[] {
  const args = command.registeredArguments.map((arg) => {
    const name = arg.name() + (arg.variadic ? "..." : "");
    return arg.required ? `<${name}>` : `[${name}]`;
  });
  const flags = command.options.map(({ flags: text, envVar, defaultValue, defaultValueDescription }) =>
    [
      `    ${text}`,
      envVar,
      defaultValue !== undefined && `= ${defaultValueDescription ?? JSON.stringify(defaultValue)}`,
    ]
      .filter(Boolean)
      .join("  "),
  );
  return [
    [path, ...args].join(" "),
    ...flags,
    ...command.commands.flatMap((inner) => commands(inner, `${path} ${inner.name()}`)),
  ];
}

test("the public surface is the one in the report; after adding to it, run this test with --update", async () => {
  const unused: any = new Proxy(() => unused, { get: () => unused });
  const routes = [...probeRoutes(unused, unused, unused), ...daemonRoutes([], unused)];
  const report = [
    "# The public surface",
    "",
    "Generated. Everything here keeps working in later releases, as does everything in `proto/`.",
    "",
    ...entryPoints(),
    "## Commands",
    "",
    ...block("", commands(createProgram(), "confwire")),
    "## Routes",
    "",
    ...block(
      "",
      routes.map(({ method, path, credentials }) => `${method} ${path}  credentials: ${credentials}`),
    ),
  ];
  await expect(report.join("\n")).toMatchFileSnapshot("public-surface.md");
});
