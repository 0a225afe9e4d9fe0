import { BEAM_DETAILING } from "../../../core/codes/beam-detailing";
import { BEAM_CLAUSES } from "../../../core/codes/clauses/beams";
import { withoutNoise } from "../../../core/design/least-steel";
import { checkLayers, designRectangle, type RectangleTask } from "../../../core/design/rectangle-design";
import type { Layers } from "../../../core/design/two-layers";
import { seismicOf } from "../../../core/detailing/seismic";
import { AllowableSurface } from "../../../core/resistance/allowable";
import { DESIGN_QUANTITIES } from "../../../locale/quantities/beams";
import type { Options } from "../../../notation/options/keys";
import { define, type Quantity } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, BENDING_MOMENT, CONCRETE, SIDE, STEEL } from "../../parameters/common";
import type { RectangleInput } from "../../parameters/rectangle";
import type { State } from "../resistance/state-outs";
import { methodClause } from "../resistance/surface-outs";
import { DESIGN_OUTS, Designed } from "./designed";

const { mm, mm2, kNm } = UNITS;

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
    const { x, epsC, sigmaC, epsS, ductility, sigmaS, sigmaS1 } = super.state;
    return {
      ...{ x, xd: x && x / this.d, epsC, sigmaC },
      ...(this.tension > 0 && { epsS, ductility, sigmaS }),
      ...(this.compression > 0 && { sigmaS1 }),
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

const OUTS = {
  d: { unit: mm, value: ({ d }) => d },
  MEd: { unit: kNm, value: ({ check }) => check.load.Mx },
  ...DESIGN_OUTS,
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
