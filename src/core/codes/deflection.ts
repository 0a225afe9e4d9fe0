import type { ByCode } from "./code";

/** `fixed` is at both ends, and `propped` at one. */
export type Support = "simple" | "fixed" | "propped" | "cantilever";

/** A beam at mid-span, or a cantilever at its root. */
interface SpanSection {
  readonly support: Support;
  readonly fck: number;
  readonly fyk: number;
  /** Stretched and compressed steel over b·d. */
  readonly rho: number;
  readonly rho1: number;
  /** The compressed flange is three times as wide as the web, or more. */
  readonly flanged: boolean;
}

interface DeflectionRules {
  /** The weight of the concrete between cracks under a lasting load. */
  stiffening(ribbed: boolean): number;
  /** The depth that the span is compared with, and the longest span that the limit covers, mm. */
  readonly depth: "h" | "d";
  readonly longestSpan: number;
  spanDepthLimit(section: SpanSection): number;
}

/** The sag may reach the span over this, in all four codes. */
export const SPAN_OVER_SAG = 250;

const K = { simple: 1, fixed: 1.5, propped: 1.3, cantilever: 0.4 };
const DM96_RATIOS = { simple: 20, fixed: 26, propped: 26, cantilever: 7 };

/** The steel needed is not known, so it is taken as the steel provided. */
function adjustment({ support, fyk, flanged }: SpanSection): number {
  return K[support] * (500 / fyk) * (flanged ? 0.8 : 1);
}

const NTC: DeflectionRules = {
  stiffening: () => 0.5,
  depth: "h",
  longestSpan: 10_000,
  // The Circolare prints 0.015, but its own table comes from 0.0015.
  spanDepthLimit: (section) => adjustment(section) * (11 + (0.0015 * section.fck) / (section.rho + section.rho1)),
};

/** EN 1992-1-1 (7.16). Its ρ′ is the compression steel that is needed, taken as none: with ρ′ = ρ it has no bound. */
function eurocodeLimit(section: SpanSection): number {
  const root = Math.sqrt(section.fck);
  const lightness = root / 1000 / section.rho;
  return adjustment(section) * (11 + 1.5 * root * lightness + 3.2 * root * Math.max(lightness - 1, 0) ** 1.5);
}

export const DEFLECTION_RULES: ByCode<DeflectionRules> = {
  NTC2018: NTC,
  NTC2008: NTC,
  EC2: { stiffening: () => 0.5, depth: "d", longestSpan: Infinity, spanDepthLimit: eurocodeLimit },
  DM96: {
    stiffening: (ribbed) => (ribbed ? 0.5 : 0.25),
    depth: "h",
    longestSpan: 10_000,
    spanDepthLimit: ({ support }) => DM96_RATIOS[support],
  },
};
