import type { ReactElement } from "react";
import type { Language } from "../../locale/language";
import { trimmed } from "../format";

interface DimensionProps {
  /** The coordinates to measure between, ascending, in mm. */
  readonly stops: readonly number[];
  readonly place: (coordinate: number) => number;
  /** Where the line stands, in pixels. */
  readonly at: number;
  readonly vertical?: boolean;
  readonly prefix?: string;
  readonly color: string;
  readonly language: Language;
}

/** A chain of dimensions with architects' ticks. A figure too long for an end span stands beyond that end. */
export function Dimension({ stops, place, at, vertical, prefix = "", color, language }: DimensionProps): ReactElement {
  // A vertical chain is a horizontal one turned to read from the right.
  const pixels = stops.map((stop) => (vertical ? -place(stop) : place(stop)));
  const ticks = pixels.map((x) => `M${x - 2.5} ${at + 2.5}l5-5M${x} ${at - 3}v6`).join("");
  return (
    <g transform={vertical ? "rotate(-90)" : undefined} fill={color} fontSize={10}>
      <path d={`M${pixels[0]} ${at}H${pixels[pixels.length - 1]}${ticks}`} stroke={color} strokeWidth={0.7} />
      {pixels.slice(1).map((to, i) => {
        const text = prefix + trimmed(stops[i + 1] - stops[i], 1, language);
        const [from, half] = [pixels[i], 2.9 * text.length];
        let x = (from + to) / 2;
        if (to - from < 2 * half && i === 0) x = from - half - 3;
        else if (to - from < 2 * half && i === pixels.length - 2) x = to + half + 3;
        return (
          <text key={i} x={x} y={at - 3} textAnchor="middle">
            {text}
          </text>
        );
      })}
    </g>
  );
}
