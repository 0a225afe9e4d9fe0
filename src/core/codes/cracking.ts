import type { ByCode } from "./code";

/** A spacing of the bars. One that runs askew to the neutral axis, or ends at a distant bar, counts only in part. */
export interface Gap {
  readonly width: number;
  readonly share: number;
}

/** A cracked face, in mm and MPa. */
export interface CrackedFace {
  readonly sigmaS: number;
  readonly rhoEff: number;
  readonly phi: number;
  readonly cover: number;
  readonly gaps: readonly Gap[];
  /** The depth in tension, h − x, and h in a tie. */
  readonly stretchedDepth: number;
  /** The lesser tensile strain over the greater: 0 where the neutral axis cuts the section. */
  readonly strainRatio: number;
  readonly ribbed: boolean;
  readonly fctm: number;
  readonly Es: number;
  readonly alphaE: number;
  readonly kt: number;
  /** The greatest tension in the concrete of the uncracked section. */
  sigmaCt(): number;
}

/** In every code wk = εsm·srMax. Each gives the factors that it uses, under its own names. */
export interface CrackTerms {
  readonly epsSm: number;
  readonly srMax: number;
  readonly spacing: number;
  readonly k1?: number;
  readonly k2: number;
  readonly k3?: number;
  readonly kt?: number;
  readonly alphaE?: number;
  /** The widest spacing that counts as close, and the share of the rule for wider ones: 0 or 1 for a plain row. */
  readonly spacingLim?: number;
  readonly wideShare?: number;
  readonly beta?: number;
  readonly sigmaSr?: number;
  readonly srm?: number;
}

export interface CrackRules {
  /** The depth of the effective area, for steel of diameter `phi` whose centroid lies `a` below the face. */
  reach(a: number, phi: number): number;
  /** In bending, the most that it may take of the depth in tension. */
  readonly stretchedShare: number;
  /** The most width that a bar controls, in diameters. */
  readonly widthPerBar?: number;
  terms(face: CrackedFace): CrackTerms;
}

/** Bars laid exactly at the limit are close, whatever the last digit says. */
const ROUNDING = 1e-6;

function widest(gaps: readonly Gap[]): number {
  return Math.max(...gaps.map(({ width, share }) => width * share));
}

/** EN 1992-1-1 §7.3.4, which both Circolari follow but for widely spaced bars. */
function eurocodeRules(whereWide: (atBars: number, stretchedDepth: number) => number): CrackRules {
  return {
    reach: (a) => 2.5 * a,
    stretchedShare: 1 / 3,
    terms({ sigmaS, rhoEff, phi, cover, gaps, stretchedDepth, strainRatio, ribbed, fctm, Es, alphaE, kt }) {
      const epsSm = Math.max(sigmaS - ((kt * fctm) / rhoEff) * (1 + alphaE * rhoEff), 0.6 * sigmaS) / Es;
      const k1 = ribbed ? 0.8 : 1.6;
      const k2 = (1 + strainRatio) / 2;
      const atBars = 3.4 * cover + (0.425 * k1 * k2 * phi) / rhoEff;
      const spacingLim = 5 * (cover + phi / 2);
      const wide = gaps.filter(({ width, share }) => width > spacingLim + ROUNDING && share > 0);
      const wideShare = Math.max(0, ...wide.map(({ share }) => share));
      const spacing = wide.length ? Math.max(...wide.map(({ width }) => width)) : widest(gaps);
      const srMax = wideShare * whereWide(atBars, stretchedDepth) + (1 - wideShare) * atBars;
      return { epsSm, srMax, spacing, k1, k2, kt, alphaE, spacingLim, wideShare };
    },
  };
}

/** Circolare 252/1996 §B.6.6. A `kt` of 0.6 stands for a first loading, and 0.4 for a lasting one. */
function dm96Terms(face: CrackedFace): CrackTerms {
  const { sigmaS, rhoEff, phi, cover, gaps, strainRatio, ribbed, fctm, Es, kt } = face;
  const beta = (ribbed ? 1 : 0.5) * (kt > 0.5 ? 1 : 0.5);
  // The load that cracks the section is the given one, scaled.
  const sigmaSr = (sigmaS * fctm) / face.sigmaCt();
  const epsSm = (sigmaS / Es) * Math.max(1 - beta * (sigmaSr / sigmaS) ** 2, 0.4);
  const k2 = ribbed ? 0.4 : 0.8;
  const k3 = 0.125 * (1 + strainRatio);
  const spacing = widest(gaps);
  const srm = 2 * (cover + Math.min(spacing, 14 * phi) / 10) + (k2 * k3 * phi) / rhoEff;
  return { epsSm, srMax: 1.7 * srm, spacing, k2, k3, beta, sigmaSr, srm };
}

/** The Circolari keep the close rule in a band round each bar, so the wider crack of the two zones governs. */
export const CRACK_RULES: ByCode<CrackRules> = {
  NTC2018: eurocodeRules((atBars, depth) => Math.max(atBars, 1.7 * 0.75 * depth)),
  NTC2008: eurocodeRules((atBars, depth) => Math.max(atBars, 1.3 * depth)),
  EC2: eurocodeRules((_atBars, depth) => 1.3 * depth),
  DM96: { reach: (a, phi) => a + 7.5 * phi, stretchedShare: 1, widthPerBar: 15, terms: dm96Terms },
};
