import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** The top-level statements of a declaration file that the compiler wrote, without comments. */
function statementsOf(file: string): string[] {
  const text = readFileSync(file, "utf8").replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, "");
  return text.split(/\n(?=(?:import|export|declare|type|interface) )/).map((statement) => statement.trim());
}

const declaredName = (statement: string) =>
  /^(?:export )?(?:declare )?(?:abstract )?(?:function|const|class|interface|type) (\w+)/.exec(statement)?.[1];

/** For `import { a as b } from "./c.js"` or the same with `export`: the file, and the pairs of inner and outer names. */
function linkOf(file: string, statement: string) {
  const [, names, from] = /^(?:import|export) (?:type )?(\*|\{[^}]*\}) from "(\.[^"]*)"/.exec(statement) ?? [];
  if (!names || !from) return undefined;
  const target = resolve(dirname(file), from.replace(/\.js$/, ".d.ts"));
  const pairs =
    names === "*"
      ? exportedNames(target).map((name) => [name])
      : Array.from(names.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g), ([, inner, outer]) => [inner!, outer]);
  return { target, pairs: pairs.map(([inner, outer = inner]) => ({ inner: inner!, outer: outer! })) };
}

export function exportedNames(file: string): string[] {
  const names = statementsOf(file)
    .filter((statement) => statement.startsWith("export "))
    .flatMap((statement) => {
      const own = /^export (?:type )?\{([^}]*)\};$/
        .exec(statement)?.[1]
        ?.match(/\w+/g)
        ?.filter((word) => word !== "type");
      return linkOf(file, statement)?.pairs.map(({ outer }) => outer) ?? declaredName(statement) ?? own ?? [];
    });
  return [...new Set(names)].sort();
}

/** The declarations of an entry point's exports and of every type that they mention, but for those already `seen`. */
export function declarationsOf(entry: string, seen: Set<string>): string[] {
  const found: string[] = [];
  function visit(file: string, name: string) {
    if (seen.has(`${file} ${name}`)) return;
    seen.add(`${file} ${name}`);
    for (const statement of statementsOf(file)) {
      const link = linkOf(file, statement);
      for (const { inner, outer } of link?.pairs ?? []) if (outer === name) visit(link!.target, inner);
      if (link || declaredName(statement) !== name) continue;
      found.push(statement.replace(/^(export )?(declare )?/, ""));
      for (const [word] of statement.replace(/"[^"]*"/g, "").matchAll(/\b[A-Z]\w*|(?<=typeof )\w+/g)) visit(file, word);
    }
  }
  for (const name of exportedNames(entry)) visit(entry, name);
  return found.sort((a, b) => (declaredName(a)! < declaredName(b)! ? -1 : declaredName(a) === declaredName(b) ? 0 : 1));
}
