import { steelArea } from "../../../core/section/section";
import { homogenised } from "../../../core/service/equilibrium";
import { DEFAULT_N } from "../../../core/service/settings";
import { SECTION_QUANTITIES } from "../../../locale/quantities/sections";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { SECTION } from "../../parameters/section";

const { none, mm, mm2, mm4 } = UNITS;

export const SECTION_PROPERTIES = define({
  name: "RC.SEC.PROPS",
  parameters: { section: SECTION },
  compute({ section }, { n = DEFAULT_N }) {
    const { shape, bars } = section;
    return { shape, As: steelArea(bars), n, whole: homogenised(section, n, 1, shape.centroid) };
  },
  main: "Ac",
  outs: {
    Ac: { unit: mm2, value: ({ shape }) => shape.area },
    xG: { unit: mm, value: ({ shape }) => shape.centroid.x },
    yG: { unit: mm, value: ({ shape }) => shape.centroid.y },
    Ix: { unit: mm4, value: ({ shape }) => shape.Ix },
    Iy: { unit: mm4, value: ({ shape }) => shape.Iy },
    Ixy: { unit: mm4, value: ({ shape }) => shape.Ixy },
    As: { unit: mm2, value: ({ As }) => As },
    rho: { unit: none, value: ({ shape, As }) => As / shape.area, formula: "{As}/{Ac}" },
    n: { unit: none, value: ({ n }) => n },
    Aid: { unit: mm2, value: ({ whole }) => whole.A, formula: "{Ac} + {n}·{As}" },
    yGid: { unit: mm, value: ({ shape, whole }) => shape.centroid.y + whole.y / whole.A },
    Jid: { unit: mm4, value: ({ whole }) => whole.yy - whole.y ** 2 / whole.A },
  },
  descriptions: SECTION_QUANTITIES,
});
