import { COMMON } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { AXES, axisTitles, curve, FIXED_POINTS } from "../kit/charts";
import { fields } from "../kit/fields";
import { call, quoted } from "../kit/formula";
import { note, title } from "../kit/headings";
import { loadPoints } from "../kit/load-points";
import { Sheet } from "../kit/sheet";
import type { SheetPlan } from "../plan";
import { isAtAxialForce, sectionLoads } from "./checked-loads";
import type { Destination, SectionInput } from "./input";
import { sectionCells } from "./section-cells";

/** The Mx–My contour at an axial force, with the load points. */
export function contourPlan(section: SectionInput, { language, origin }: Destination, NEd: number): SheetPlan {
  const sheet = new Sheet(language, origin);
  const axes = [AXES.Mx, AXES.My] as const;
  title(sheet, INSERTS.contour);
  const cell = sectionCells(sheet, section);
  const { N } = fields(sheet, "left", { N: { label: COMMON.NEd, value: NEd, unit: "kN" } });
  const contour = curve(sheet, COMMON.resistance, axes, call("RC.SEC.MXMY", cell, N, quoted(FIXED_POINTS)));
  const loads = sectionLoads(sheet, cell, section.loads);
  note(sheet, INSERTS.atOneAxialForce);
  const Mx = { ...AXES.Mx, of: (index: number) => loads.ref("Mx", index) };
  const My = { ...AXES.My, of: (index: number) => loads.ref("My", index) };
  const series = [contour, ...loadPoints(sheet, loads, Mx, My, isAtAxialForce(loads, N))];
  sheet.chart({ title: sheet.say(INSERTS.contour), ...axisTitles(...axes), area: sheet.take(24), series });
  return sheet.plan(INSERTS.contour);
}
