import { withoutNoise } from "../../../core/design/least-steel";
import { checkWithSteel, designSection } from "../../../core/design/section-design";
import { type Section, steelArea } from "../../../core/section/section";
import { DESIGN_QUANTITIES } from "../../../locale/quantities/beams";
import { define, type Quantity } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BENDING_MOMENT } from "../../parameters/common";
import { SECTION } from "../../parameters/section";
import { methodClause } from "../resistance/surface-outs";
import { DESIGN_OUTS, Designed } from "./designed";

const { none, mm2 } = UNITS;

type DesignedSection = Designed & { readonly section: Section; readonly total: number };

const OUTS = {
  ...DESIGN_OUTS,
  AsGiven: { unit: mm2, value: ({ section }) => steelArea(section.bars) },
  AsTotal: { unit: mm2, value: ({ total }) => total, clause: methodClause },
  scale: { unit: none, value: ({ section, total }) => total / steelArea(section.bars), formula: "{AsTotal}/{AsGiven}" },
  rho: { unit: none, value: ({ section, total }) => total / section.shape.area },
} satisfies Record<string, Quantity<DesignedSection, unknown>>;

type Input = { section: Section; NEd: number; MxEd: number; MyEd: number };

export const SEC_ASREQ = define<Input, DesignedSection, keyof typeof OUTS>({
  name: "RC.SEC.ASREQ",
  parameters: { section: SECTION, NEd: AXIAL_FORCE, MxEd: BENDING_MOMENT, MyEd: BENDING_MOMENT },
  compute({ section, NEd, MxEd, MyEd }, options) {
    const load = { N: withoutNoise(NEd), Mx: withoutNoise(MxEd), My: withoutNoise(MyEd) };
    const total = designSection(section, load, options);
    return Object.assign(new Designed(() => checkWithSteel(section, total, load, options)), { section, total });
  },
  main: "AsTotal",
  outs: OUTS,
  descriptions: DESIGN_QUANTITIES,
  mostCases: 10_000,
});
