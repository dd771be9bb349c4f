import { ConfwireError } from "../../confwire-error.js";
import type { Recipe } from "./plan.js";

/** Each after those among them that it needs, and otherwise as given. Throws when they form a cycle. */
export function orderRecipes(recipes: readonly Recipe[]): Recipe[] {
  if (recipes.every(({ dependencies }) => dependencies.length === 0)) return [...recipes];
  const unvisited = new Map(recipes.map((recipe) => [recipe.bean.name, recipe]));
  const ordered: Recipe[] = [];
  // A stack of our own, so that a chain of any length fits.
  const path: { readonly recipe: Recipe; next: number }[] = [];
  const onPath = new Set<string>();
  const enter = (name: string): void => {
    if (onPath.has(name)) throw cycleError([...onPath].slice([...onPath].indexOf(name)));
    const recipe = unvisited.get(name);
    if (!recipe) return;
    unvisited.delete(name);
    onPath.add(name);
    path.push({ recipe, next: 0 });
  };
  for (const { bean } of recipes) {
    enter(bean.name);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const dependency = step.recipe.dependencies[step.next++];
      if (dependency !== undefined) {
        enter(dependency);
        continue;
      }
      path.pop();
      onPath.delete(step.recipe.bean.name);
      ordered.push(step.recipe);
    }
  }
  return ordered;
}

function cycleError(cycle: readonly string[]): ConfwireError {
  const drawing = ["┌─────┐", cycle.map((name) => `│  ${name}`).join("\n↑     ↓\n"), "└─────┘"].join("\n");
  const chain = [...cycle, cycle[0]].join(" → ");
  return new ConfwireError("DEPENDENCY_CYCLE", `These beans need each other in a cycle: ${chain}\n${drawing}`, {
    action: "Remove one of these needs, or wrap it in live(…), which breaks the cycle.",
    bean: cycle[0],
  });
}
