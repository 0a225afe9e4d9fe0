import { type Amount, derived } from "../detailing/rule";
import type { DuctilityClass } from "../detailing/seismic";
import { type Concrete, fctm } from "../materials/concrete";
import type { Steel } from "../materials/steel";
import type { Web } from "../shear/web";
import type { ByCode } from "./code";

export interface BeamSection {
  readonly b: number;
  readonly h: number;
  readonly d: number;
  readonly concrete: Concrete;
  readonly steel: Steel;
}

/** A rule that is left out is not in that class. */
export interface SeismicBeamRules {
  readonly fckMin: number;
  /** Of the least ductile steel allowed. */
  readonly epsUdMin: number;
  /** Where one grade alone is admitted. */
  readonly onlyFyk?: number;
  readonly bMin?: number;
  readonly widthOverDepthMin?: number;
  /** Two bars of this diameter, top and bottom. */
  readonly cornerBar?: number;
  /** What the steel ratios refer to. */
  concreteArea(beam: BeamSection): number;
  rhoMin(beam: BeamSection): number;
  /** How far the tension steel's ratio may exceed the compression steel's. `muPhi` is the ductility demanded. */
  rhoExcess(beam: BeamSection, critical: boolean, muPhi: Amount): Amount | undefined;
  /** The least compression steel over the tension steel, outside the critical zones. */
  readonly shareInSpan?: number;
  readonly criticalLengthOverDepth: number;
  hoopPitch(web: Web): number;
  readonly hoopPitchOverBar: number;
  readonly strutAt45: boolean;
}

interface BeamDetailing {
  AsMin(beam: BeamSection): number;
  /** Of the tension steel and of the compression steel, each over the concrete. */
  readonly rhoMax?: number;
  /** mm² per mm. */
  AswMin(web: Web, steel: Steel): number;
  pitchMax(web: Web): number;
  legGapMax?(web: Web): number;
  /** For compression bars that count in the resistance. */
  readonly pitchOverBar?: number;
  readonly seismic?: Readonly<Record<DuctilityClass, SeismicBeamRules>>;
}

const CLASS_A = { criticalLengthOverDepth: 1.5, hoopPitchOverBar: 6, strutAt45: true };
const CLASS_B = { criticalLengthOverDepth: 1, hoopPitchOverBar: 8, strutAt45: false };

const NTC_SEISMIC = {
  fckMin: 20,
  epsUdMin: 0.0675,
  onlyFyk: 450,
  bMin: 200,
  widthOverDepthMin: 0.25,
  cornerBar: 14,
  concreteArea: ({ b, h }) => b * h,
  rhoMin: ({ steel }) => 1.4 / steel.fyk,
  rhoExcess: ({ steel }) => 3.5 / steel.fyk,
  shareInSpan: 0.25,
} satisfies Partial<SeismicBeamRules>;

const EC8 = {
  concreteArea: ({ b, d }) => b * d,
  rhoMin: ({ concrete, steel }) => (0.5 * fctm(concrete)) / steel.fyk,
  rhoExcess: ({ concrete, steel }, critical, muPhi) =>
    critical ? derived(muPhi, (mu) => (0.0018 * concrete.fcd) / (mu * steel.epsYd * steel.fyd)) : undefined,
} satisfies Partial<SeismicBeamRules>;

/** Three stirrups a metre, and no further apart than 0.8·d. */
function italianPitch({ d }: Web): number {
  return Math.min(1000 / 3, 0.8 * d);
}

const NTC: BeamDetailing = {
  AsMin: ({ b, d, concrete, steel }) => Math.max((0.26 * fctm(concrete)) / steel.fyk, 0.0013) * b * d,
  rhoMax: 0.04,
  AswMin: ({ b }) => (1.5 * b) / 1000,
  pitchMax: italianPitch,
  seismic: {
    A: { ...NTC_SEISMIC, ...CLASS_A, hoopPitch: ({ d }) => Math.min(d / 4, 175) },
    B: { ...NTC_SEISMIC, ...CLASS_B, hoopPitch: ({ d }) => Math.min(d / 4, 225) },
  },
};

/** Under EC2 the seismic rules are those of EN 1998-1, whose DCH is class A and whose DCM is class B. */
export const BEAM_DETAILING: ByCode<BeamDetailing> = {
  NTC2018: { ...NTC, pitchOverBar: 15 },
  NTC2008: NTC,
  EC2: {
    AsMin: NTC.AsMin,
    rhoMax: 0.04,
    AswMin: ({ b, sinAlpha, concrete }, { fyk }) => (0.08 * Math.sqrt(concrete.fck) * b * sinAlpha) / fyk,
    pitchMax: ({ d, cotAlpha }) => 0.75 * d * (1 + cotAlpha),
    legGapMax: ({ d }) => Math.min(0.75 * d, 600),
    pitchOverBar: 15,
    seismic: {
      A: {
        ...EC8,
        ...CLASS_A,
        fckMin: 20,
        epsUdMin: 0.0675,
        bMin: 200,
        widthOverDepthMin: 1 / 3.5,
        cornerBar: 14,
        hoopPitch: ({ h }) => Math.min(h / 4, 175),
      },
      B: { ...EC8, ...CLASS_B, fckMin: 16, epsUdMin: 0.045, hoopPitch: ({ h }) => Math.min(h / 4, 225) },
    },
  },
  DM96: {
    AsMin: ({ b, h, steel }) => (steel.grade.ribbed ? 0.0015 : 0.0025) * b * h,
    AswMin: ({ b, d }) => (b + 0.15 * d) / 1000,
    pitchMax: italianPitch,
  },
};
