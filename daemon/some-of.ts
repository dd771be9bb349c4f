/** `a, b, c, d and 2 more`. */
export function someOf(names: readonly string[], limit = 4): string {
  const rest = names.length - limit;
  return names.slice(0, limit).join(", ") + (rest > 0 ? ` and ${rest.toLocaleString("en")} more` : "");
}
