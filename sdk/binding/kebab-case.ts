const WORD_BREAK = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z\d])_(?=[A-Za-z\d])/g;

/** `maxSize` and `max_size` as `max-size`: another spelling of one relaxed name. A name with brackets is kept. */
export function kebabCase(name: string): string {
  return name.includes("[") ? name : name.replace(WORD_BREAK, "-").toLowerCase();
}
