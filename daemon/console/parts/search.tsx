import type { VNode } from "preact";

interface SearchProps {
  readonly label: string;
  readonly text: string;
  readonly onSearch: (text: string) => void;
}

addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof Element && event.target.closest("input, textarea, select, dialog");
  const box = document.querySelector<HTMLInputElement>("input[type=search]");
  if (event.key !== "/" || event.ctrlKey || event.metaKey || isTyping || !box) return;
  event.preventDefault();
  box.focus();
  box.select();
});

/** The / key leads to it. */
export function Search({ label, text, onSearch }: SearchProps): VNode {
  return (
    <span class="search">
      <input
        type="search"
        aria-label={label}
        aria-keyshortcuts="/"
        placeholder={label}
        spellcheck={false}
        value={text}
        onInput={(event) => onSearch(event.currentTarget.value)}
      />
      <kbd aria-hidden="true">/</kbd>
    </span>
  );
}

/** As relaxed as names are: case, `-` and `_` make no difference. */
export function searchable(...texts: string[]): string {
  return texts.join("\n").toLowerCase().replace(/[-_]/g, "");
}

/** The items that hold every word. `textOf` gives what `searchable` made. */
export function matching<T>(items: readonly T[], search: string, textOf: (item: T) => string): readonly T[] {
  const words = searchable(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = textOf(item);
    return words.every((word) => text.includes(word));
  });
}
