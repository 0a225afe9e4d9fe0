import { COMMON } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { AXES, axisTitles, curve, FIXED_POINTS } from "../kit/charts";
import { fields } from "../kit/fields";
import { call, type Expression, out, quoted } from "../kit/formula";
import { note, title } from "../kit/headings";
import { loadPoints, type OfLoad } from "../kit/load-points";
import { Sheet } from "../kit/sheet";
import type { Series, SheetPlan } from "../plan";
import { inPlane, isAtAxialForce, sectionLoads } from "./checked-loads";
import type { Destination, SectionInput } from "./input";
import { sectionCells } from "./section-cells";

/** Where the curve first reaches a moment. One that it never reaches stands above its end; one below its start, at 0. */
function curvatureAt(sheet: Sheet, { x, y }: Series, moment: Expression): Expression {
  const [curvatures, moments] = [sheet.ref(x), sheet.ref(y)];
  const after = `MATCH(TRUE,INDEX(${moments}>=${moment},0),0)`;
  const [x0, x1, y0, y1] = [curvatures, moments].flatMap((range) => [
    `INDEX(${range},${after}-1)`,
    `INDEX(${range},${after})`,
  ]);
  const between = `${x0}+(${x1}-${x0})*(${moment}-${y0})/(${y1}-${y0})`;
  return `IF(${moment}>MAX(${moments}),MAX(${curvatures}),IF(${moment}<=INDEX(${moments},1),0,${between}))`;
}

/** The moment–curvature curve at an axial force, with the loads of that force and direction on it. */
export function curvaturePlan(section: SectionInput, destination: Destination, NEd: number, angle = 0): SheetPlan {
  const sheet = new Sheet(destination.language, destination.origin);
  const axes = [AXES.curvature, AXES.M] as const;
  title(sheet, INSERTS.curvature);
  const cell = sectionCells(sheet, section);
  const { row } = sheet;
  const given = fields(sheet, "left", {
    N: { label: COMMON.NEd, value: NEd, unit: "kN" },
    angle: { label: COMMON.angle, value: angle, unit: "°" },
  });
  const mcurv = (...rest: (Expression | null)[]): Expression =>
    call("RC.SEC.MCURV", cell, given.N, given.angle, ...rest);
  const results = {
    yielding: { label: INSERTS.curvatureY, formula: mcurv(null, out("curvatureY")), decimals: 5, unit: "1/m" },
    ultimate: { label: INSERTS.curvatureU, formula: mcurv(null, out("curvatureU")), decimals: 5, unit: "1/m" },
    ductility: { label: INSERTS.ductility, formula: mcurv(null, out("ductility")), decimals: 2, unit: "" },
  };
  fields(sheet, "right", results, row);
  const response = curve(sheet, INSERTS.curvature, axes, mcurv(quoted(FIXED_POINTS)));
  const loads = sectionLoads(sheet, cell, section.loads);
  note(sheet, INSERTS.atOneAxialForce);
  note(sheet, INSERTS.onTheCurve);
  const { moment, belongs } = inPlane(loads, given.angle);
  const isAtN = isAtAxialForce(loads, given.N);
  const onCurve: OfLoad = (index) => `AND(${isAtN(index)},${belongs(index)},${moment(index)}>=0)`;
  const x = { ...AXES.curvature, of: (index: number) => curvatureAt(sheet, response, moment(index)) };
  const series = [response, ...loadPoints(sheet, loads, x, { ...AXES.M, of: moment }, onCurve)];
  sheet.chart({ title: sheet.say(INSERTS.curvature), ...axisTitles(...axes), area: sheet.take(21), series });
  return sheet.plan(INSERTS.curvature);
}
