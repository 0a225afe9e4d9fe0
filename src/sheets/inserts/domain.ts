import { COMMON } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { AXES, axisTitles, curve, FIXED_POINTS } from "../kit/charts";
import { fields } from "../kit/fields";
import { call, type Expression, quoted } from "../kit/formula";
import { note, title } from "../kit/headings";
import { loadPoints, type OfLoad } from "../kit/load-points";
import { COLORS } from "../kit/look";
import { Sheet } from "../kit/sheet";
import type { SheetPlan } from "../plan";
import { inPlane, rectangleLoads, sectionLoads, type UniaxialLoads } from "./checked-loads";
import type { Destination, Evaluate, SectionInput } from "./input";
import { plainRectangle, rectangleCells } from "./rectangle-cells";
import { sectionCells } from "./section-cells";

interface Subject {
  readonly domainWith: (options: Expression) => Expression;
  readonly writeLoads: () => {
    readonly loads: Pick<UniaxialLoads, "body" | "range" | "ref" | "column">;
    readonly moment: OfLoad;
    readonly belongs?: OfLoad;
  };
}

function subjectCells(sheet: Sheet, section: SectionInput, angle: number, evaluate: Evaluate): Subject {
  const rectangle = angle === 0 && plainRectangle(section, evaluate);
  if (rectangle) {
    const cells = rectangleCells(sheet, rectangle, section);
    return {
      domainWith: (options) => call("RC.DOMAIN", ...cells.leading, cells.d1, `${cells.options}&"; "&${options}`),
      writeLoads: () => {
        const loads = rectangleLoads(sheet, cells, section.loads);
        return { loads, moment: (index) => loads.ref("Mx", index) };
      },
    };
  }
  const cell = sectionCells(sheet, section);
  const given = fields(sheet, "left", { angle: { label: COMMON.angle, value: angle, unit: "°" } });
  return {
    domainWith: (options) => call("RC.SEC.DOMAIN", cell, given.angle, options),
    writeLoads: () => {
      const loads = sectionLoads(sheet, cell, section.loads);
      note(sheet, INSERTS.inPlaneOnly);
      return { loads, ...inPlane(loads, given.angle) };
    },
  };
}

/** The N–M domain in the plane at `angle`, with its loads; with `allowable`, the allowable-stress domain over it. */
export function domainPlan(
  section: SectionInput,
  { language, origin, evaluate }: Destination,
  { allowable = false, angle = 0 }: { readonly allowable?: boolean; readonly angle?: number } = {},
): SheetPlan {
  const sheet = new Sheet(language, origin);
  const axes = [AXES.N, AXES.M] as const;
  title(sheet, COMMON.domainChart);
  const { domainWith, writeLoads } = subjectCells(sheet, section, angle, evaluate);
  const curves = [curve(sheet, COMMON.resistance, axes, domainWith(quoted(FIXED_POINTS)))];
  if (allowable) {
    const { scale } = fields(sheet, "left", { scale: { label: INSERTS.scale, value: 1, unit: "" } });
    const options = `${quoted(`${FIXED_POINTS}; method=allowable; scale=`)}&${scale}`;
    const overlay = curve(sheet, INSERTS.allowableDomain, axes, domainWith(options));
    curves.push({ ...overlay, color: COLORS.second, line: "dashed" });
  }
  const { loads, moment, belongs } = writeLoads();
  const N = { ...AXES.N, of: (index: number) => loads.ref("N", index) };
  const series = [...curves, ...loadPoints(sheet, loads, N, { ...AXES.M, of: moment }, belongs)];
  sheet.chart({ title: sheet.say(COMMON.domainChart), ...axisTitles(...axes), area: sheet.take(21), series });
  return sheet.plan(COMMON.domainChart);
}
