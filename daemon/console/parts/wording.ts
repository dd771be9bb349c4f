/** `1 instance`, `10,000 properties`. */
export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

/** The daemon's descriptions are written to follow "error: ". One that starts with a name keeps its spelling. */
export function sentence(text: string): string {
  return text
    .replace(
      /^(a|an|another|cannot|no|nothing|one|someone|that|the|there|this)(?= )/,
      (word) => word.charAt(0).toUpperCase() + word.slice(1),
    )
    .replace(/(?<![.!?])$/, ".");
}
