import type { ByCode } from "./code";

interface PunchingRules {
  /**
   * `perimeters` is EN 1992-1-1 §6.4: NTC sets the perimeter at 2d and gives no formula of its own.
   * `cone` is the 45° spread of D.M. 9/1/1996, at half the tensile strength.
   */
  readonly model: "perimeters" | "cone";
  /** The share of the concrete's resistance that still counts once there is punching reinforcement. */
  readonly concreteShare: number;
  /** Of that reinforcement, where no steel is named: the code's usual grade. */
  readonly fyk: number;
}

export const PUNCHING_RULES: ByCode<PunchingRules> = {
  NTC2018: { model: "perimeters", concreteShare: 0.75, fyk: 450 },
  NTC2008: { model: "perimeters", concreteShare: 0, fyk: 450 },
  EC2: { model: "perimeters", concreteShare: 0.75, fyk: 500 },
  DM96: { model: "cone", concreteShare: 0, fyk: 430 },
};
