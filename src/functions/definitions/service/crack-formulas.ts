import type { ByCode } from "../../../core/codes/code";

/** `src/core/codes/cracking.ts` as the report prints it. */
interface CrackFormulas {
  readonly reach: string;
  /** The bound on hc,eff in bending. */
  readonly stretchedShare: string;
  readonly epsSm: string;
  readonly close: string;
  readonly wide?: (stretchedDepth: string) => string;
}

const AT_BARS = "3.4·{cover}+0.425·{k1}·{k2}·{phi}/{rhoEff}";

const EUROCODE = {
  reach: "2.5·{a}",
  stretchedShare: "({h}−{x})/3",
  epsSm: "max({sigmaS}−{kt}·{fctm}/{rhoEff}·(1+{alphaE}·{rhoEff}); 0.6·{sigmaS})/{Es}",
  close: AT_BARS,
};

export const CRACK_FORMULAS: ByCode<CrackFormulas> = {
  NTC2018: { ...EUROCODE, wide: (depth) => `max(${AT_BARS}; 1.7·0.75·${depth})` },
  NTC2008: { ...EUROCODE, wide: (depth) => `max(${AT_BARS}; 1.3·${depth})` },
  EC2: { ...EUROCODE, wide: (depth) => `1.3·${depth}` },
  DM96: {
    reach: "{a}+7.5·{phi}",
    stretchedShare: "{h}−{x}",
    epsSm: "{sigmaS}/{Es}·max(1−{beta}·({sigmaSr}/{sigmaS})^2; 0.4)",
    close: "1.7·{srm}",
  },
};
