import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Bean } from "../api/messages.js";
import { layOut } from "./graph-layout.js";

/** A graph that is too wide shrinks this far, and then scrolls. */
const MIN_SCALE = 0.75;

interface GraphProps {
  readonly beans: readonly Bean[];
  readonly selected: string | undefined;
  /** The bean that the instance's rejection names. */
  readonly atFault: string | undefined;
  readonly onSelect: (name: string) => void;
}

export function BeanGraph({ beans, selected, atFault, onSelect }: GraphProps): VNode {
  const shape = JSON.stringify(beans.map(({ name, provides, needs }) => [name, provides, needs]));
  const { width, height, boxes, arrows } = useMemo(() => layOut(beans), [shape]);
  const canvas = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const frame = canvas.current?.getBoundingClientRect();
    const bean = canvas.current?.querySelector("[aria-pressed=true]")?.getBoundingClientRect();
    if (!frame || !bean) return;
    // Unlike scrollIntoView, this leaves the page where it is.
    canvas.current?.scrollBy(
      (bean.left + bean.right - frame.left - frame.right) / 2,
      (bean.top + bean.bottom - frame.top - frame.bottom) / 2,
    );
  }, [selected, shape]);
  return (
    <div class="canvas" ref={canvas}>
      <svg
        class="graph"
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: `${width}px`, minWidth: `${width * MIN_SCALE}px` }}
        role="group"
        aria-label="Graph of beans"
      >
        <marker
          id="head"
          viewBox="0 0 8 8"
          refX="1"
          refY="4"
          markerWidth="8"
          markerHeight="8"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0 0L8 4L0 8z" />
        </marker>
        {arrows.map(({ from, to, path }) => (
          <path
            key={`${from}\n${to}`}
            d={path}
            class={from === selected || to === selected ? "arrow near" : "arrow"}
            marker-end="url(#head)"
          />
        ))}
        {boxes.map((box) => (
          <g
            key={box.name}
            transform={`translate(${box.x} ${box.y})`}
            class={box.name === atFault ? "bean at-fault" : "bean"}
            role="button"
            tabindex={0}
            aria-label={box.name}
            aria-pressed={box.name === selected}
            onClick={() => onSelect(box.name)}
            onKeyDown={(event) => {
              if (event.key !== "Enter" && event.key !== " ") return;
              event.preventDefault();
              onSelect(box.name);
            }}
          >
            <rect x={-box.width / 2} y={-box.height / 2} width={box.width} height={box.height} rx={8} />
            <text y={box.provides ? -3 : 4}>{box.label}</text>
            <text y={13} class="provides">
              {box.provides}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}
