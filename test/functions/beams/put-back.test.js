import fc from "fast-check";
import { CODE_NAMES } from "../../../src/core/codes/code";
import { evaluate, Refusal } from "../../../src/functions/evaluate";
import { cells, expectNear, value } from "../../support/formulas";
import { between, seededRuns } from "../../support/properties";

const { constantFrom, integer } = fc;

const RECTANGLE = {
  b: integer({ min: 200, max: 900 }),
  h: integer({ min: 240, max: 1000 }),
  d1: integer({ min: 30, max: 60 }),
  fck: constantFrom(16, 25, 32, 45, 70, 90),
  fyk: constantFrom("B450C", "B500A", "FeB44k", "FeB32k"),
  code: constantFrom(...CODE_NAMES),
};

function holds(count, fields, check) {
  fc.assert(fc.property(fc.record(fields), check), { ...seededRuns(1996, count), unbiased: true, endOnFailure: true });
}

/** The results of a design, or nothing where it is refused for one of `reasons`. */
function designed(reasons, ...call) {
  const [row] = evaluate(...call);
  const refused = row.find((cell) => cell instanceof Refusal);
  if (refused && !reasons.includes(refused.reason)) throw new Error(refused.message);
  return refused ? undefined : row;
}

describe("RC.ASREQ put back into RC.CHECK", () => {
  const LOAD = {
    nu: fc.oneof(constantFrom(0), between(-0.4, 1.3)),
    mu: fc.oneof({ arbitrary: between(-0.35, 0.35), weight: 4 }, between(-0.03, 0.03), constantFrom(0)),
    law: constantFrom("law=parabola", "law=bilinear", "law=block", "hardening=yes", "Es=190000"),
    d2: constantFrom("", "d2=35", "d2=70"),
  };

  test.each([
    ["", 1],
    ["xdMax=0.25", 1],
    ["xdMax=0.6", 1],
    ["epsS=8", 1],
    ["ratio=1", 1],
    ["ratio=0.4", 1],
    ["eMin=code", 1],
    ["eMin=60", 1],
    ["method=allowable", 0.4],
    ["method=allowable; scale=1.4; eMin=30", 0.5],
    ["method=allowable; ratio=0.5", 0.4],
    ["method=ghersi; d2=", 1],
    ["method=ghersi3; d2=", 1],
  ])("with [%s] is used exactly", (method, size) => {
    let withSteel = 0;
    // The closed forms stop at C50/60.
    const grade = method.includes("ghersi") ? RECTANGLE.fck.map((fck) => Math.min(fck, 50)) : RECTANGLE.fck;
    holds(120, { ...RECTANGLE, ...LOAD, fck: grade }, ({ b, h, d1, fck, fyk, code, nu, mu, law, d2 }) => {
      const force = (size * b * h * 0.57 * Math.min(fck, 40)) / 1e3;
      const [N, M] = [nu * force, (mu * force * h) / 1e3];
      const options = `code=${code}; ${law}; ${d2}; ${method}`;
      const reasons = ["needsTooMuchSteel", "compressionSteelIdle", "strainOutOfReach"];
      const steel = designed(reasons, "RC.ASREQ", b, h, fck, fyk, N, M, d1, options, [["As", "As1"]]);
      if (!steel || (method.includes("ghersi") && steel[0] === 0)) return;
      const [[ratio, ok]] = cells("RC.CHECK", b, h, ...steel, fck, fyk, N, M, d1, options, [["ratio", "ok"]]);
      expect(ok).toBe(true);
      if (steel.includes(12) || steel[0] + steel[1] === 0) return;
      expectNear(ratio, 1, 1e-7);
      withSteel++;
    });
    expect(withSteel).toBeGreaterThan(30);
  });
});

test("RC.SEC.ASREQ put back into RC.SEC.CHECK gives 1", () => {
  const layouts = [
    ["400x600", [-160, 260, 160, 260, -160, -260, 160, -260, 0, -260]],
    ["circle 500", [0, 200, 190, 60, -190, 60, 120, -160, -120, -160]],
    ["T 300x600 flange 800x150", [-110, -260, 110, -260, -350, 250, 350, 250]],
    ["box 600x600 wall 150", [-250, 250, 250, 250, -250, -250, 250, -250]],
  ];
  const fields = {
    layout: constantFrom(...layouts),
    code: constantFrom(...CODE_NAMES),
    method: constantFrom("", "law=block", "eMin=code", "method=allowable; scale=2", "method=exponent"),
    N: between(-800, 4500),
    Mx: between(-400, 400),
    My: fc.oneof(constantFrom(0), between(-250, 250)),
  };
  let withSteel = 0;
  holds(120, fields, ({ layout: [shape, places], code, method, N, Mx, My }) => {
    const bars = (area) => places.flatMap((x, i) => (i % 2 ? [] : [[x, places[i + 1], area]]));
    const section = (area) => value("RC.SECTION", shape, bars(area), "C28/35", "B450C", `code=${code}; ${method}`);
    const [scale] = designed(["needsTooMuchSteel"], "RC.SEC.ASREQ", section(200), N, Mx, My, null, "scale") ?? [0];
    if (200 * scale < 13) return;
    const [[ratio, ok]] = cells("RC.SEC.CHECK", section(200 * scale), N, Mx, My, null, [["ratio", "ok"]]);
    expect(ok).toBe(true);
    // The exponent formula has no value while N alone fails, so there the least steel can leave it under 1.
    if (method !== "method=exponent") expectNear(ratio, 1, 1e-6);
    expect(evaluate("RC.SEC.CHECK", section(199.9 * scale), N, Mx, My, null, "ok")).not.toEqual([[true]]);
    withSteel++;
  });
  expect(withSteel).toBeGreaterThan(50);
});

test("RC.BARS read back by RC.AREA gives the area, symmetrically, within the width and without waste", () => {
  const fields = { As: between(200, 4000), b: fc.option(integer({ min: 200, max: 900 })) };
  holds(200, fields, ({ As, b }) => {
    const [text, area] = designed(["noBarsFit"], "RC.BARS", As, b, null, [["bars", "area"]]) ?? [];
    // Ø32 bars 32 mm apart, within 40 mm of cover, are the most that one layer holds.
    if (!text) return expect(As).toBeGreaterThan(Math.floor((b - 80 + 32) / 64) * Math.PI * 256);
    expectNear(value("RC.AREA", text), area);
    expect(area).toBeGreaterThanOrEqual(As);
    expect(area).toBeLessThanOrEqual(Math.max(1.22 * As, 4 * Math.PI * 36 + 1e-6));
    const groups = text.split("+").map((group) => group.split("Ø").map(Number));
    const [[corners, largest]] = groups;
    expect(groups.length).toBeLessThanOrEqual(2);
    expect(corners).toBeGreaterThanOrEqual(2);
    expect(groups.filter(([count]) => count % 2).length).toBeLessThanOrEqual(1);
    const gap = Math.max(largest, 25);
    const taken = groups.reduce((sum, [count, phi]) => sum + count * (phi + gap), 80 - gap);
    expect(taken).toBeLessThanOrEqual(b ?? Infinity);
  });
});

test("RC.ASWREQ put back into RC.VRD carries the shear, and its stirrups keep the rules", () => {
  const fields = {
    ...RECTANGLE,
    tau: between(0, 4),
    sigma: fc.oneof(constantFrom(0), between(-2, 7)),
    extra: constantFrom("", "alpha=60", "cot=1", "seismic=A", "seismic=B", "seismic=A; zone=span"),
  };
  let carried = 0;
  holds(200, fields, ({ b, h, d1, fck, fyk, code, tau, sigma, extra }) => {
    const [V, N] = [(tau * b * (h - d1)) / 1e3, (sigma * b * h) / 1e3];
    const options = `code=${code}; phiL=14; ${code === "DM96" && extra.includes("seismic") ? "" : extra}`;
    const resistance = (stirrups, out) => value("RC.VRD", b, h, stirrups, fck, fyk, N, d1, options, out);
    const outs = [["AswReq", "AswMin", "stirrups"]];
    const design = designed(["strutCrushes"], "RC.ASWREQ", b, h, fck, fyk, V, N, d1, options, outs);
    if (!design) return expect(resistance(20000, "VRcd")).toBeLessThan(V);
    const [area, least, text] = design;
    if (area > least) expectNear(resistance(area), V);
    expect(resistance(text)).toBeGreaterThanOrEqual(V * (1 - 1e-9));
    expect(resistance(text, "Asw")).toBeGreaterThanOrEqual(area * (1 - 1e-9));

    const brokenRules = (stirrups) =>
      cells("RC.BEAM.RULES", b, h, "4Ø14", "4Ø14", fck, fyk, stirrups, d1, options, "all").filter(
        (row) => /^(AswMin|pitch|legGap|tie|hoop)/.test(row[0]) && row[6] !== "passed",
      );
    expect(brokenRules(text)).toEqual([]);
    carried++;
    if (text.includes("/30")) return;
    const wider = text.replace(/\/([\d.]+)/, (_, cm) => `/${cm < 5 ? 5 : Number(cm) + 2.5}`);
    expect(resistance(wider, "Asw") < area || brokenRules(wider).length > 0).toBe(true);
  });
  expect(carried).toBeGreaterThan(120);
});
