import type { ReactElement } from "react";

export type MarkerShape = "circle" | "diamond" | "cross";

interface MarkerProps {
  readonly shape: MarkerShape;
  readonly x: number;
  readonly y: number;
  readonly color: string;
}

export function Marker({ shape, x, y, color }: MarkerProps): ReactElement {
  if (shape === "circle") return <circle cx={x} cy={y} r={3.5} fill={color} />;
  if (shape === "diamond") return <path d={`M${x} ${y - 5}l5 5-5 5-5-5z`} fill={color} />;
  return <path d={`M${x - 4} ${y - 4}l8 8m0-8l-8 8`} stroke={color} strokeWidth={2.2} fill="none" />;
}
