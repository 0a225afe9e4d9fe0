import { SHEAR_RULES } from "../codes/shear";
import { clamp } from "../numeric/clamp";
import { leastBy } from "../numeric/lists";
import { barArea, type Stirrups } from "../section/reinforcement";
import { badInput } from "./problems";
import { type CotRange, cotRange, stirrupResistance, strutResistance } from "./truss";
import type { ShearSettings, Web, WebGeometry } from "./web";

interface Tube {
  readonly thickness: number;
  /** Within the wall's mid-line, and along it. */
  readonly area: number;
  readonly perimeter: number;
}

interface TwistedBeam {
  readonly web: Web;
  readonly tube: Tube;
  /** The longitudinal steel left for torsion, all round the tube. */
  readonly Asl: number;
  readonly stirrups: Stirrups;
  readonly fyd: number;
  /** The sizes of the torque and the shear. */
  readonly T: number;
  readonly V: number;
}

/** The resistances at one angle of the struts. */
interface Resistances {
  readonly cot: number;
  readonly TRcd: number;
  readonly TRsd: number;
  readonly TRld: number;
  readonly VRcd: number;
  readonly VRsd: number;
}

export interface Torsion extends TwistedBeam, Resistances {
  readonly range: CotRange;
}

export function tubeOf(geometry: WebGeometry, { code }: Web): Tube {
  const { b, h, d1 } = geometry;
  if (2 * d1 >= Math.min(b, h)) throw badInput("tooNarrowForTorsion", "d1", { side: Math.min(b, h) });
  const { thickness, inset } = SHEAR_RULES[code].tubeWall(geometry);
  const [width, depth] = [b - 2 * inset, h - 2 * inset];
  return { thickness, area: width * depth, perimeter: 2 * (width + depth) };
}

/** One leg of the outer hoop, mm² per mm: inner legs carry shear alone. A bare area has two legs. */
export function hoopLeg({ areaPerLength, layout }: Stirrups): number {
  return layout ? barArea(layout.phi) / layout.pitch : areaPerLength / 2;
}

/** NTC 2018 [4.1.35] to [4.1.37]. Beside torsion the stirrups carry all the shear, in every code. */
function resistancesAt({ web, tube, Asl, stirrups, fyd }: TwistedBeam, cot: number): Resistances {
  const strutStress = SHEAR_RULES[web.code].nu(web.concrete) * web.concrete.fcd;
  return {
    cot,
    TRcd: (2 * tube.area * tube.thickness * strutStress * cot) / (1 + cot * cot),
    TRsd: 2 * tube.area * hoopLeg(stirrups) * fyd * cot,
    TRld: (2 * tube.area * Asl * fyd) / (tube.perimeter * cot),
    VRcd: strutResistance(web, cot),
    VRsd: stirrupResistance(web, stirrups.areaPerLength, fyd, cot),
  };
}

/** Of the struts, the stirrups and the longitudinal bars. The last is infinite where there is a torque and no bar. */
export function utilisations({ TRcd, TRsd, TRld, VRcd, VRsd }: Resistances, T: number, V: number): number[] {
  return [T / TRcd + V / VRcd, T / TRsd + V / VRsd, T > 0 ? T / TRld : 0];
}

/**
 * The utilisations go as (cot + 1/cot)/2, 1/cot and cot, so the greatest of them is least where two cross, at 45°, or
 * at an end of the range.
 */
function bestCot(beam: TwistedBeam, { least, most }: CotRange): number {
  const { V } = beam;
  const T = beam.T > 0 || V > 0 ? beam.T : 1;
  const [struts, hoops, bars] = utilisations(resistancesAt(beam, 1), T, V);
  const crossings = [hoops / bars, (2 * hoops) / struts - 1, struts / (2 * bars - struts)];
  const candidates = [1, ...crossings.filter((square) => square > 0).map(Math.sqrt)].map((cot) =>
    clamp(cot, least, most),
  );
  return leastBy(candidates, (cot) => Math.max(...utilisations(resistancesAt(beam, cot), T, V)));
}

/** Torsion and shear at their common angle. */
export function torsionOf(beam: TwistedBeam, settings: ShearSettings): Torsion {
  const { web, stirrups, V } = beam;
  if (web.cotAlpha !== 0) throw badInput("torsionNeedsHoops", "alpha");
  if (stirrups.layout?.legs === 1) throw badInput("torsionNeedsHoops", "stirrups");
  const range = cotRange(web, settings, V > 0 ? 1 : SHEAR_RULES[web.code].cotMinInTorsion);
  return { ...beam, ...resistancesAt(beam, bestCot(beam, range)), range };
}

/** The torque that is left to carry, at the common angle, beside a shear V. */
export function torqueBeside({ TRcd, TRsd, TRld, VRcd, VRsd }: Resistances, V: number): number {
  return Math.max(Math.min(TRcd * (1 - V / VRcd), TRsd * (1 - V / VRsd), TRld), 0);
}
