import { evaluate } from "../../src/functions/evaluate";
import { HELP } from "../../src/locale/help";
import {
  contourPlan,
  curvaturePlan,
  domainPlan,
  examplePlan,
  forceTablePlan,
  outlinePlan,
} from "../../src/sheets/inserts";
import { selfTestPlan } from "../../src/sheets/self-test";
import { TEMPLATES } from "../../src/sheets/templates";

const MATERIALS = { concrete: "C25/30", steel: "B450C", options: "code=NTC2018" };
const load = (label, N, Mx, My = 0) => ({ label, N, Mx, My });

export const RECTANGLE = {
  ...MATERIALS,
  shape: "300x600",
  bars: "bottom 2Ø14+2Ø16 at 40; top 2Ø14 at 40",
  loads: [load("=A1", 0, 130.9), load("-SLU", 500, -90), load("8/20", 0, 160)],
};

export const COLUMN = {
  ...MATERIALS,
  shape: "400x700",
  bars: "bottom 3Ø14 at 40; top 3Ø14 at 40; sides 1Ø14 at 40",
  loads: [load("SLU 1", 1300, 200), load("SLU 2", 1300, 292.4145428, 135.6689368), load("SLU 3", 1300, 0, -100)],
};

const ring = (number, x, y) => [-1, 1, 1, -1].map((sign, index) => [sign * x, index < 2 ? -y : y, number]);

export const HOLLOW = {
  ...MATERIALS,
  shape: [...ring(1, 300, 400), ...ring(2, 150, 250)],
  bars: ring("Ø20", 250, 350),
  loads: [load("SLU 1", 0, 100)],
};

/** Row 3 is past the resistance about the weak axis, and row 4 has a cell that could not be read. */
export const FORCE_ROWS = [
  load("=A1", 1300, 0),
  load("-SLU", 0, 50),
  load("SLU 3", 1300, 0, 300),
  load("SLU 4", "", 10),
  load("1/2", -100, 10),
];

export const destination = (language, origin = { row: 0, column: 0 }) => ({ language, origin, evaluate });

export const INSERTS = {
  rectangle: (to) => domainPlan(RECTANGLE, to),
  domain: (to) => domainPlan(COLUMN, to, { allowable: true }),
  contour: (to) => contourPlan(COLUMN, to, 1300),
  curvature: (to) => curvaturePlan(RECTANGLE, to, 0),
  outline: (to) => outlinePlan(COLUMN, to),
  hollow: (to) => outlinePlan(HOLLOW, to),
  forces: (to) => forceTablePlan(COLUMN, FORCE_ROWS, to, ["Max, Min"]),
};

/** The plan of a function's example, from its metadata. */
export function exampleOf({ name, description, parameters }, language) {
  const parameterNames = parameters.map((parameter) => parameter.name);
  const tooltips = parameters.map((parameter) => parameter.description);
  return examplePlan(
    { name, description, parameterNames, tooltips, example: HELP[name].example },
    destination(language),
  );
}

export const template = (id, language = "en") => TEMPLATES.find((entry) => entry.id === id).plan(language);

/** Every kind of plan, by name. */
export function allPlans(language) {
  return [
    ...TEMPLATES.map(({ id, plan }) => [id, plan(language)]),
    ...Object.entries(INSERTS).map(([name, plan]) => [name, plan(destination(language))]),
    ["self-test", selfTestPlan(language).plan],
  ];
}

/** The cells that a planned cell fills. */
export const spanOf = ({ row, column, spill }) => ({ row, column, rows: 1, columns: 1, ...spill });
