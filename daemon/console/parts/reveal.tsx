import type { VNode } from "preact";

export function Reveal({ on, onToggle }: { readonly on: boolean; readonly onToggle: (on: boolean) => void }): VNode {
  return (
    <label class="check">
      <input type="checkbox" checked={on} onChange={() => onToggle(!on)} />
      Reveal secrets
    </label>
  );
}
