import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from "@dagrejs/dagre";
import type { Bean } from "../api/messages.js";

/** In pixels. Names are set in a monospaced font, so their width is known before they are drawn. */
const CHARACTER = 7.9;
const HEIGHT = 46;
const MAX_LABEL = 32;

export interface Box {
  readonly name: string;
  readonly label: string;
  readonly provides: string;
  /** Of its centre. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface GraphLayout {
  readonly width: number;
  readonly height: number;
  /** From left to right, and so in the order that the Tab key takes. */
  readonly boxes: readonly Box[];
  readonly arrows: readonly { readonly from: string; readonly to: string; readonly path: string }[];
}

/** Each bean stands to the left of those that it needs. Needs that are not among `beans` are left out. */
export function layOut(beans: readonly Bean[]): GraphLayout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: "LR", nodesep: 18, edgesep: 14, ranksep: 64, marginx: 20, marginy: 20 });
  // The graph keeps its nodes in plain objects, where a bean named "constructor" would not be safe.
  const ids = new Map(beans.map(({ name }, index) => [name, `bean ${index}`]));
  const idOf = (name: string): string => ids.get(name) ?? "";
  const labelled = beans.map(({ name, provides }) => ({ name, label: cut(name), provides: cut(provides.join(", ")) }));
  for (const { name, label, provides } of labelled) {
    graph.setNode(idOf(name), {
      width: Math.max(label.length, provides.length * 0.85, 8) * CHARACTER + 28,
      height: HEIGHT,
    });
  }
  const pairs = beans.flatMap(({ name: from, needs }) =>
    needs.filter((to) => to !== from && ids.has(to)).map((to) => ({ from, to })),
  );
  for (const { from, to } of pairs) graph.setEdge(idOf(from), idOf(to), {});
  layout(graph);

  const placeOf = (name: string): Omit<Box, "name" | "label" | "provides"> => {
    const { x = 0, y = 0, width, height } = graph.node(idOf(name));
    return { x, y, width, height };
  };
  const arrows = pairs.map(({ from, to }) => {
    const [start, end] = [placeOf(from), placeOf(to)];
    const side = Math.sign(end.x - start.x) / 2;
    // A cycle's way back runs below the centres, so that it does not lie on the way there.
    const shift = side < 0 ? HEIGHT / 4 : 0;
    const bends = graph.edge(idOf(from), idOf(to)).points?.slice(1, -1) ?? [];
    // Every second bend is in a column of boxes, in the gap that was kept free for this arrow.
    const gaps = bends
      .filter((_, index) => index % 2 === 1)
      .flatMap(({ x, y }) => {
        const reach =
          side *
          Math.max(
            0,
            ...beans.map(({ name }) => placeOf(name)).flatMap((box) => (Math.abs(box.x - x) < 1 ? box.width : [])),
          );
        return [
          { x: x - reach, y },
          { x: x + reach, y },
        ];
      });
    const path = curveThrough({ x: start.x + side * start.width, y: start.y + shift }, [
      ...gaps,
      { x: end.x - side * (end.width + 14), y: end.y + shift },
    ]);
    return { from, to, path };
  });
  const { width = 0, height = 0 } = graph.graph();
  const boxes = labelled.map((box) => ({ ...box, ...placeOf(box.name) })).sort((a, b) => a.x - b.x || a.y - b.y);
  return { width, height, boxes, arrows };
}

/** Level at each point. */
function curveThrough(start: Point, points: readonly Point[]): string {
  const curves = points.map(({ x, y }, index) => {
    const previous = points[index - 1] ?? start;
    const middle = (previous.x + x) / 2;
    return `C${middle} ${previous.y} ${middle} ${y} ${x} ${y}`;
  });
  return `M${start.x} ${start.y}${curves.join("")}`;
}

function cut(text: string): string {
  return text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL - 1)}…` : text;
}
