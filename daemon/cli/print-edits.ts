import type { confwire, Decoded } from "../../proto/method.js";

type ShownEdit = Decoded<confwire.v1.IShownEdit>;

/** Like a diff, with a heading wherever the scope or document is another. */
export function editLines(app: string, edits: readonly ShownEdit[]): string[] {
  let heading = "";
  return edits.flatMap(({ key, profile, before, after, document }) => {
    const side = (sign: string, value: ShownEdit["before"]): string[] => {
      if (!value) return [];
      return (document ? value.text.split("\n").filter(Boolean) : [`${key}=${value.text}`]).map(
        (line) => `${sign} ${line}`,
      );
    };
    const earlier = heading;
    heading = document
      ? `@ ${key}${before ? (after ? "" : " (deleted)") : " (new)"}`
      : `@ ${app}${profile && `,${profile}`}`;
    return [...(heading === earlier ? [] : [heading]), ...side("-", before), ...side("+", after)];
  });
}

export function editsJson(edits: readonly ShownEdit[]): object[] {
  return edits.map(({ key, profile, before, after }) => ({
    key,
    profile: profile || null,
    before: before?.text ?? null,
    after: after?.text ?? null,
  }));
}
