import { DEFLECTION_RULES, type Support } from "../codes/deflection";
import { Ecm, fctm } from "../materials/concrete";
import { gaussRule } from "../numeric/gauss";
import { findPeak, findRoot } from "../numeric/root";
import type { Section } from "../section/section";
import { greatestTension } from "./cracking-moment";
import { checkElastic, solvedState } from "./elastic-state";

const GAUSS = gaussRule(20);

/** A section bent one way, for a long time. */
interface Bending {
  readonly Mcr: number;
  /** Second moments of the homogenised section, whole and cracked, as they resist a vertical curvature. */
  readonly J1: number;
  readonly J2: number;
  /** The cracked section's steel stress for a unit moment. */
  readonly sigmaSPerMoment: number;
}

/** Moments are in N·mm, positive where they compress the top. */
export interface Deflection {
  /** The greatest, mm, with the load's sign. */
  readonly deflection: number;
  readonly q: number;
  readonly creep: number;
  readonly EcEff: number;
  readonly n: number;
  readonly Mspan: number;
  readonly Msupport: number;
  /** At the section that governs: in the span, or at a cantilever's root. */
  readonly bending: Bending;
  readonly zeta: number;
  /** The sign of Mx there. */
  readonly sense: number;
}

/** The moment along the span, t from 0 to 1: qL²·t(1 − t)/2, less the hogging moments at the ends. */
interface Diagram {
  readonly qL2: number;
  readonly left: number;
  readonly right: number;
}

interface Beam {
  readonly sagging: Bending;
  readonly hogging: Bending;
  readonly stiffening: number;
}

function bendingOf(section: Section, sense: number, n: number): Bending {
  const unit = { N: 0, Mx: sense, My: 0 };
  const [whole, cracked] = [solvedState(section, unit, n, 1), solvedState(section, unit, n)];
  return {
    Mcr: fctm(section.concrete) / greatestTension(whole),
    J1: sense / whole.plane.sy,
    J2: sense / cracked.plane.sy,
    sigmaSPerMoment: cracked.sigmaS ?? 0,
  };
}

function momentAt({ qL2, left, right }: Diagram, t: number): number {
  return (qL2 * t * (1 - t)) / 2 - left * (1 - t) - right * t;
}

/** The share that behaves as cracked. Circolare 2019 [C4.1.3]; EN 1992-1-1 (7.19). */
function zetaOf({ Mcr }: Bending, M: number, stiffening: number): number {
  return Math.abs(M) > Mcr ? 1 - stiffening * (Mcr / M) ** 2 : 0;
}

/** Ec,eff times the curvature. */
function curvature({ sagging, hogging, stiffening }: Beam, M: number): number {
  const bending = M > 0 ? sagging : hogging;
  const zeta = zetaOf(bending, M, stiffening);
  return M * (zeta / bending.J2 + (1 - zeta) / bending.J1);
}

function peakOf({ qL2, left, right }: Diagram): number {
  return 0.5 + (left - right) / qL2;
}

/** Where the curvature changes its law before `end`, between 0 and `end` themselves. */
function breaksOf({ sagging, hogging }: Beam, diagram: Diagram, end: number): number[] {
  const peak = peakOf(diagram);
  const inner = [sagging.Mcr, 0, -hogging.Mcr].flatMap((M) => {
    const reach = Math.sqrt((2 * (momentAt(diagram, peak) - M)) / diagram.qL2);
    return [peak - reach, peak + reach].filter((t) => t > 0 && t < end);
  });
  return [0, ...inner.sort((a, b) => a - b), end];
}

/** How far the beam at `end` has risen above its tangent at 0, times Ec,eff/L². */
function riseAt(beam: Beam, diagram: Diagram, end: number): number {
  const breaks = breaksOf(beam, diagram, end);
  let sum = 0;
  for (let i = 1; i < breaks.length; i++) {
    const width = breaks[i] - breaks[i - 1];
    for (const { at, weight } of GAUSS) {
      const t = breaks[i - 1] + at * width;
      sum += weight * width * (end - t) * curvature(beam, momentAt(diagram, t));
    }
  }
  return sum;
}

/** A fixed end takes the moment that keeps it from turning, so cracking moves moment between it and the span. */
function diagramOf(beam: Beam, qL2: number, support: Support): Diagram {
  const withEnd = (M: number): Diagram => ({ qL2, left: M, right: support === "fixed" ? M : 0 });
  if (support === "simple") return withEnd(0);
  if (support === "cantilever") return withEnd(qL2 / 2);
  return withEnd(findRoot((M) => riseAt(beam, withEnd(M), 1), 0, qL2 / 2));
}

function greatestSag(beam: Beam, diagram: Diagram, support: Support): number {
  const farEnd = riseAt(beam, diagram, 1);
  if (support === "cantilever") return -farEnd;
  const sagAt = (t: number): number => t * farEnd - riseAt(beam, diagram, t);
  return sagAt(support === "propped" ? findPeak(sagAt, 0.3, 1, 1e-5) : 0.5);
}

/** The long-term deflection under a uniform load `q`, N/mm and positive downwards, without shrinkage. */
export function deflection(section: Section, span: number, q: number, support: Support, creep: number): Deflection {
  const { concrete, steel } = section;
  const EcEff = Ecm(concrete) / (1 + creep);
  const n = steel.Es / EcEff;
  const down = q < 0 ? -1 : 1;
  const [sagging, hogging] = [bendingOf(section, down, n), bendingOf(section, -down, n)];
  const beam = { sagging, hogging, stiffening: DEFLECTION_RULES[concrete.code].stiffening(steel.grade.ribbed) };
  const diagram = diagramOf(beam, Math.abs(q) * span ** 2, support);
  const Mspan = q === 0 ? 0 : momentAt(diagram, peakOf(diagram));
  const Msupport = -diagram.left;
  const crackedStress = (bending: Bending, M: number): number => (M > bending.Mcr ? M * bending.sigmaSPerMoment : 0);
  checkElastic(Math.max(crackedStress(sagging, Mspan), crackedStress(hogging, -Msupport)), section, "q");
  const [bending, M, sense] = support === "cantilever" ? [hogging, Msupport, -down] : [sagging, Mspan, down];
  const sag = (down * greatestSag(beam, diagram, support) * span ** 2) / EcEff;
  return {
    deflection: sag,
    q,
    creep,
    EcEff,
    n,
    Mspan: down * Mspan,
    Msupport: down * Msupport,
    bending,
    zeta: zetaOf(bending, M, beam.stiffening),
    sense,
  };
}
