import { BEAM_DETAILING } from "../../../core/codes/beam-detailing";
import { BEAM_CLAUSES } from "../../../core/codes/clauses/beams";
import { withoutNoise } from "../../../core/design/least-steel";
import { checkLayers, designRectangle, type RectangleTask } from "../../../core/design/rectangle-design";
import type { Layers } from "../../../core/design/two-layers";
import { seismicOf } from "../../../core/detailing/seismic";
import { AllowableSurface } from "../../../core/resistance/allowable";
import { GhersiSurface } from "../../../core/resistance/ghersi";
import { DESIGN_QUANTITIES } from "../../../locale/quantities/beams";
import type { Options } from "../../../notation/options/keys";
import { define, type Quantity } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, BENDING_MOMENT, CONCRETE, SIDE, STEEL } from "../../parameters/common";
import type { RectangleInput } from "../../parameters/rectangle";
import { BOUNDARY_OUTS, type State } from "../resistance/state-outs";
import { methodClause } from "../resistance/surface-outs";
import { DESIGN_OUTS, Designed } from "./designed";

const { none, mm, mm2, kNm } = UNITS;

class DesignedRectangle extends Designed {
  constructor(
    readonly task: RectangleTask,
    readonly layers: Layers,
    options: Options,
  ) {
    super(() => checkLayers(task, layers, options));
  }

  /** To the steel that MEd stretches. */
  get d(): number {
    const { h, d1, d2, M } = this.task;
    return h - (M < 0 ? d2 : d1);
  }

  get tension(): number {
    return this.task.M < 0 ? this.layers.top : this.layers.bottom;
  }

  get compression(): number {
    return this.task.M < 0 ? this.layers.bottom : this.layers.top;
  }

  /** A check takes a lone layer for both the most stretched and the most compressed bar. */
  override get state(): State {
    const { x, epsC, sigmaC, epsS, ductility, sigmaS, sigmaS1, Nc, Ns1, Mc } = super.state;
    return {
      ...{ x, xd: x && x / this.d, epsC, sigmaC, Nc, Mc },
      ...(this.tension > 0 && { epsS, ductility, sigmaS }),
      ...(this.compression > 0 && { sigmaS1, Ns1 }),
    };
  }
}

function leastTensionSteel({ task, d }: DesignedRectangle, _input: unknown, options: Options): number {
  const beam = { ...task, d };
  const { AsMin, seismic } = BEAM_DETAILING[options.code];
  const rules = seismicOf(seismic, options)?.rules;
  return Math.max(AsMin(beam), rules ? rules.rhoMin(beam) * rules.concreteArea(beam) : 0);
}

/** M/(0.9·d·fyd), with the allowable stress in place of fyd where the load is a service load. */
function quickSteel({ task, d, surface }: DesignedRectangle): number {
  const stress = surface instanceof AllowableSurface ? surface.limits.sigmaS * surface.scale : task.steel.fyd;
  return Math.abs(task.M) / (0.9 * d * stress);
}

/** What the compressed concrete gives about the tension steel: with no axial force, all that this steel alone can give. */
function concreteMoment({ task, d, tension, state: { Nc, Mc } }: DesignedRectangle): number | undefined {
  return tension > 0 && Nc && Mc !== undefined ? Mc + Nc * (d - task.h / 2) : undefined;
}

/** The force b·d·fcd, by which design tables make forces and moments pure numbers. */
function referenceForce({ task: { b, concrete }, d }: DesignedRectangle): number {
  return b * d * concrete.sigmaPeak;
}

/** Ghersi's design moment of the steel couple, which holds from no axial force up to N0. */
function momentLeftToSteel({ surface, check: { load } }: DesignedRectangle): number | undefined {
  if (!(surface instanceof GhersiSurface)) return undefined;
  const { N0, McMax } = surface.values;
  if (load.N < 0 || load.N > N0) return undefined;
  return Math.max(Math.abs(load.Mx) - McMax * (1 - (load.N / N0 - 1) ** 2), 0);
}

const OUTS = {
  d: { unit: mm, value: ({ d }) => d },
  MEd: { unit: kNm, value: ({ check }) => check.load.Mx },
  ...DESIGN_OUTS,
  Nc: BOUNDARY_OUTS.Nc,
  Ns1: BOUNDARY_OUTS.Ns1,
  M0: { unit: kNm, value: concreteMoment },
  omega0: { unit: none, value: (design) => design.state.Nc && design.state.Nc / referenceForce(design) },
  mu0: {
    unit: none,
    value(design) {
      const M0 = concreteMoment(design);
      return M0 && M0 / (referenceForce(design) * design.d);
    },
  },
  MEdRed: { unit: kNm, value: momentLeftToSteel, clause: methodClause },
  AsTension: {
    unit: mm2,
    value: ({ tension }) => tension,
    clause: methodClause,
  },
  AsCompression: {
    unit: mm2,
    value: ({ compression }) => compression,
    clause: methodClause,
  },
  As: { unit: mm2, value: ({ layers }) => layers.bottom },
  As1: { unit: mm2, value: ({ layers }) => layers.top },
  AsMin: {
    unit: mm2,
    value: leastTensionSteel,
    clause: (_design, _input, { seismic = "none", code }) =>
      BEAM_CLAUSES[seismic === "none" ? "leastBeamSteel" : "seismicBeamSteel"][code],
  },
  AsQuick: { unit: mm2, value: quickSteel },
} satisfies Record<string, Quantity<DesignedRectangle, unknown>>;

type Input = Omit<RectangleInput, "As" | "As1"> & { NEd: number; MEd: number };

export const ASREQ = define<Input, DesignedRectangle, keyof typeof OUTS>({
  name: "RC.ASREQ",
  parameters: { b: SIDE, h: SIDE, fck: CONCRETE, fyk: STEEL, NEd: AXIAL_FORCE, MEd: BENDING_MOMENT, d1: BAR_DEPTH },
  compute({ b, h, fck, fyk, NEd, MEd, d1 }, options) {
    const task = {
      b,
      h,
      d1,
      d2: options.d2 ?? d1,
      concrete: fck,
      steel: fyk,
      N: withoutNoise(NEd),
      M: withoutNoise(MEd),
    };
    return new DesignedRectangle(task, designRectangle(task, options), options);
  },
  main: "AsTension",
  outs: OUTS,
  descriptions: DESIGN_QUANTITIES,
  mostCases: ({ method }) => (method === "allowable" ? 20_000 : 40_000),
});
