/** `maxSize` and `max_size` as `max-size`: another spelling of the same relaxed name. Text in brackets is kept. */
export function kebabCase(name: string): string {
  return name.replace(/\[[^[\]]*\]|[^[\]]+/g, (part) =>
    part.startsWith("[")
      ? part
      : part
          .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z\d])_(?=[A-Za-z\d])/g, "-")
          .toLowerCase(),
  );
}
