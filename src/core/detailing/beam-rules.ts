import { BEAM_DETAILING, type BeamSection, type SeismicBeamRules } from "../codes/beam-detailing";
import { BEAM_CLAUSES as CLAUSES } from "../codes/clauses/beams";
import { barCount, type Reinforcement, type Stirrups } from "../section/reinforcement";
import type { ShearSettings, Web } from "../shear/web";
import { type Amount, atLeast, atMost, derived, type Rule } from "./rule";
import { type Seismic, seismicOf } from "./seismic";
import { type MaterialRuleName, seismicMaterialRules } from "./seismic-materials";
import { type StirrupRuleName, stirrupRules } from "./stirrup-rules";

export type BeamRuleName =
  | StirrupRuleName
  | "AsMin"
  | "AsMax"
  | "AsCompressionMax"
  | MaterialRuleName
  | "width"
  | "widthOverDepth"
  | "tensionBars"
  | "compressionBars"
  | "rhoMin"
  | "rhoMax"
  | "compressionShare";

type BeamRule = Rule<BeamRuleName>;

interface DetailedBeam extends BeamSection {
  readonly web: Web;
  readonly tension: Reinforcement;
  readonly compression: Reinforcement;
  readonly stirrups: Stirrups | undefined;
}

interface BeamRuleSettings extends ShearSettings {
  /** The compression bars only hold the stirrups, and do not count in the resistance. */
  readonly hangers?: boolean;
  readonly muPhi?: number;
}

function ofBars({ area, groups }: Reinforcement, lacks: string, measure: (sizes: number[]) => number): Amount {
  return area > 0 && groups.length === 0 ? { lacks } : measure(groups.map(({ phi }) => phi));
}

/** Infinite for a face without steel. */
function leastDiameter(face: Reinforcement, argument: string): Amount {
  return ofBars(face, argument, (sizes) => Math.min(...sizes));
}

/** The greatest diameter that two bars of a face reach; 0 with fewer than two bars. */
function diameterOfTwo(face: Reinforcement, argument: string): Amount {
  const reachedByTwo = (size: number): boolean => barCount(face.groups.filter(({ phi }) => phi >= size)) >= 2;
  return ofBars(face, argument, (sizes) => Math.max(0, ...sizes.filter(reachedByTwo)));
}

function leastBarOf({ tension, compression }: DetailedBeam): Amount {
  const [one, other] = [leastDiameter(tension, "AsTension"), leastDiameter(compression, "AsCompression")];
  if (typeof one !== "number") return one;
  return one === Infinity && other === Infinity ? { lacks: "AsTension" } : derived(other, (phi) => Math.min(one, phi));
}

function steelRules(beam: DetailedBeam): BeamRule[] {
  const { b, h, tension, compression, concrete } = beam;
  const { AsMin, rhoMax } = BEAM_DETAILING[concrete.code];
  const least = atLeast("AsMin", tension.area, AsMin(beam), CLAUSES.leastBeamSteel[concrete.code]);
  if (rhoMax === undefined) return [least];
  const clause = CLAUSES.greatestBeamSteel[concrete.code];
  return [
    least,
    atMost("AsMax", tension.area, rhoMax * b * h, clause),
    atMost("AsCompressionMax", compression.area, rhoMax * b * h, clause),
  ];
}

function seismicShapeRules(
  { b, h, concrete }: DetailedBeam,
  { bMin, widthOverDepthMin }: SeismicBeamRules,
): BeamRule[] {
  const shape = CLAUSES.seismicBeamShape[concrete.code];
  const list: BeamRule[] = [];
  if (bMin) list.push(atLeast("width", b, bMin, shape));
  if (widthOverDepthMin) list.push(atLeast("widthOverDepth", b / h, widthOverDepthMin, shape));
  return list;
}

function seismicSteelRules(beam: DetailedBeam, seismic: Seismic<SeismicBeamRules>, muPhi: Amount): BeamRule[] {
  const { tension, compression, concrete } = beam;
  const { cornerBar, concreteArea, rhoMin, rhoExcess, shareInSpan } = seismic.rules;
  const clause = CLAUSES.seismicBeamSteel[concrete.code];
  const [rho, rhoCompression] = [tension.area / concreteArea(beam), compression.area / concreteArea(beam)];
  const excess = rhoExcess(beam, seismic.critical, muPhi);
  const share = seismic.critical ? 0.5 : shareInSpan;
  const list: BeamRule[] = [atLeast("rhoMin", rho, rhoMin(beam), clause)];
  if (excess !== undefined) {
    const most = derived(excess, (known) => rhoCompression + known);
    list.push(atMost("rhoMax", rho, most, clause));
  }
  if (share) list.push(atLeast("compressionShare", compression.area, share * tension.area, clause));
  if (cornerBar) {
    list.push(
      atLeast("tensionBars", diameterOfTwo(tension, "AsTension"), cornerBar, clause),
      atLeast("compressionBars", diameterOfTwo(compression, "AsCompression"), cornerBar, clause),
    );
  }
  return list;
}

export function beamRules(beam: DetailedBeam, settings: BeamRuleSettings): BeamRule[] {
  const { web, steel, concrete, compression, stirrups } = beam;
  const seismic = seismicOf(BEAM_DETAILING[concrete.code].seismic, settings);
  const counted = compression.area > 0 && !settings.hangers;
  const leastCompressedBar = counted ? leastDiameter(compression, "AsCompression") : undefined;
  return [
    ...steelRules(beam),
    ...seismicMaterialRules(concrete, steel, settings),
    ...(seismic ? seismicShapeRules(beam, seismic.rules) : []),
    ...(seismic ? seismicSteelRules(beam, seismic, settings.muPhi ?? { lacks: "muPhi" }) : []),
    ...stirrupRules({ web, steel, settings, leastBar: leastBarOf(beam), leastCompressedBar }, stirrups),
  ];
}

/** Of the critical zone at a beam's end, from the column's face. */
export function criticalLength({ h, concrete }: BeamSection, settings: ShearSettings): number | undefined {
  const seismic = seismicOf(BEAM_DETAILING[concrete.code].seismic, settings);
  return seismic && seismic.rules.criticalLengthOverDepth * h;
}
