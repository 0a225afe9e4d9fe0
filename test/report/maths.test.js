import { UNITS } from "../../src/functions/calling/units";
import { calculate } from "../../src/report/maths/arithmetic";
import { setFormula } from "../../src/report/maths/formula";
import { numberText, rounded, roundedRatio } from "../../src/report/maths/numbers";
import { symbolOf } from "../../src/report/maths/symbols";
import { flat } from "../../src/report/text";

test.each([
  ["sigmaC", "σ_c"],
  ["epsCu", "ε_cu"],
  ["MRd", "M_Rd"],
  ["MxEd", "M_x,Ed"],
  ["NRdMin", "N_Rd,min"],
  ["VRsd", "V_Rsd"],
  ["hcEff", "h_c,eff"],
  ["sigmaS1", "σ′_s"],
  ["Ecm", "E_cm"],
  ["yG", "y_G"],
  ["b", "b"],
  ["field", ""],
])("%s is set as %s", (name, expected) => {
  const marked = symbolOf(name).map(({ text, script }) => (script === "sub" ? `_${text}` : text));
  expect(marked.join("")).toBe(expected);
});

test.each([
  [14.16666, "14,17"],
  [-391.304, "−391,3"],
  [200000, "200000"],
  [0.0123456, "0,01235"],
  [5.4e9, "5,4×10⁹"],
  [12345678, "12,35×10⁶"],
  [-3e-12, "0"],
])("%d reads %s in Italian", (value, expected) => {
  expect(flat(numberText(rounded(value), "it"))).toBe(expected);
});

test.each([
  [1, "1.000"],
  [1.00002, "1.001"],
  [Infinity, "∞"],
])("a utilisation of %d reads %s", (ratio, expected) => {
  expect(flat(numberText(roundedRatio(ratio), "en"))).toBe(expected);
});

test.each([
  ["2+3·4^2/8", 8],
  ["−2^2", -4],
  ["8/4/2−1−1", -1],
  ["max(|−3|; √(16); 1)·sin(30)", 2],
  ["(1+2", NaN],
  ["log(3)", NaN],
])("%s gives %d", (formula, expected) => {
  expect(Number(calculate(formula, () => NaN).toFixed(9))).toBe(expected);
});

describe("the numbers put in", () => {
  const line = (symbol, value, unit, formula) => ({ symbol, value, unit: UNITS[unit], formula });
  const set = (...lines) => {
    const parts = setFormula(lines[0], lines, "it");
    return parts && Object.values(parts).filter(Boolean).map(flat).join(" = ");
  };

  test("are in N and mm where units mix", () => {
    const lines = [line("z", 500, "mm"), line("fyd", 400, "MPa"), line("MEd", 100, "kNm")];
    expect(set(line("As", 500, "mm2", "{MEd}/({z}·{fyd})"), ...lines)).toBe("MEd / (z · fyd) = 100×10⁶ / (500 · 400)");
    expect(set(line("MEd", 100, "kNm", "{As}·{z}·{fyd}"), line("As", 500, "mm2"), ...lines)).toBe(
      "As · z · fyd = 500 · 500 · 400 = 100×10⁶ Nmm",
    );
  });

  test("stay in kNm in a ratio of moments, with brackets round a negative divisor", () => {
    expect(set(line("ratio", 0.8, "none", "{MEd}/{MRd}"), line("MEd", -98, "kNm"), line("MRd", -122.5, "kNm"))).toBe(
      "MEd / MRd = −98 / (−122,5)",
    );
  });

  test("get more digits where a difference would lose them", () => {
    expect(set(line("a", 0.0123, "mm", "{d}−{x}"), line("d", 560, "mm"), line("x", 559.9877, "mm"))).toBe(
      "d − x = 560 − 559,9877",
    );
  });

  test("are not printed for a formula that does not give the value, or quotes a missing line", () => {
    expect(set(line("z", 500, "mm", "0.9·{d}"), line("d", 560, "mm"))).toBeUndefined();
    expect(set(line("z", 504, "mm", "0.9·{d}"))).toBeUndefined();
  });
});
