import { evaluate } from "../../../src/functions/evaluate";
import { expectNear, refusal, value } from "../../support/formulas";

const BEAM = "300x600 | bottom 4Ø20; top 4Ø20 | C25/30 | B450C";
const SLAB = "1000x160 | bottom Ø12/20 at 30; top Ø12/20 at 30 | C25/30 | B450C";
const COLUMN = "400x400 | perimeter 8Ø20 | C25/30 | B450C";
const NO_WEIGHT = "selfWeight=no; combination=rare";

const frame = (spans, ...columns) => ["RC.FRAME", spans, "300x500", 20, 0, 0, ...columns];
const spanMoments = (spans) => [...frame(spans, null, null, null), NO_WEIGHT, "Mspan"];

test.each([
  ["spans", frame([[500, 450]])],
  ["spans", frame("999")],
  ["spans", frame([["5 m", 450]])],
  ["height", frame([[5000, 4500]], "300x300", 320)],
  ["height", frame(5000, "300x300", [[3200, 320]])],
  ["span", ["RC.DEFLECTION", BEAM, 600, 20]],
  ["span", ["RC.DEFLECTION", SLAB, 450, 5]],
  ["span", ["RC.DEFLECTION", BEAM, 200, 20, "support=cantilever"]],
  ["l0", ["RC.COL.MED", COLUMN, 1000, 50, 400]],
  ["l0", ["RC.COL.MED", "600x250 | perimeter 8Ø16 | C25/30 | B450C", 1000, 50, 800, null, 90]],
  ["options", ["RC.COL.MED", COLUMN, 1000, 50, 4000, null, null, "length=400"]],
])("centimetres typed as millimetres in %s are refused: %j", (argument, call) => {
  expect(refusal(...call)).toMatchObject({ code: "#VALUE!", argument, advice: expect.stringMatching(/\d cm/) });
});

test("the message gives both readings", () => {
  expect(refusal("RC.DEFLECTION", BEAM, 600, 20).message).toBe(
    'span = 600: 600 mm is very short for a section 600 mm deep. Write the unit: "600 cm" or "600 mm".',
  );
});

test.each([
  ["500 cm", 62.5],
  ["500 mm", 0.625],
  ["0,5 m", 0.625],
  [1000, 2.5],
])("a span of %s gives qL²/8", (span, moment) => expectNear(value(...spanMoments(span)), moment));

test("a short span beside a long one is in millimetres too", () => {
  // Three moments: the support takes q(a³ + b³)/(8(a + b)) = 54.1 kNm.
  const [, [Mleft]] = evaluate(...frame([[800, 5000]], null, null, null), NO_WEIGHT, "Mleft");
  expectNear(Mleft, -54.1);
});

test.each([
  [BEAM, 900, "support=cantilever; selfWeight=no", "Msupport", -8.1],
  [SLAB, 900, "selfWeight=no", "Mspan", 2.025],
])("a member that is really short is worked: %s, %d", (section, span, options, out, moment) => {
  expectNear(value("RC.DEFLECTION", section, span, 20, options, out), moment);
});
