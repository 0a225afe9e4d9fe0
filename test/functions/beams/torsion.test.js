import { cells, expectNear, expectOuts, refusal, value } from "../../support/formulas";

// 300x500: t = 93.75, Ak = 206.25·406.25 = 83789, uk = 1225. One leg of Ø8/15 is 0.33510 mm²/mm.
const beam = (Asl, stirrups, T, V, options = null, d1 = null) => [
  ...["RC.TRD", 300, 500, Asl, stirrups, 25, 450],
  ...[T, V, d1, options],
];
const [AK, UK, LEG, FYD] = [83789, 1225, 0.3351, 391.304];
const STRUTS = (2 * AK * 93.75 * 0.5 * 14.1667) / 1e6;
const HOOPS = (2 * AK * LEG * FYD) / 1e6;
const BARS = (2 * AK * (1000 / UK) * FYD) / 1e6;

test("in pure torsion hoops and bars yield together", () => {
  const cot = Math.sqrt(1000 / UK / LEG);
  const TRcd = (STRUTS * cot) / (1 + cot * cot);
  expectOuts(beam(1000, "Ø8/15"), { cot, TRd: HOOPS * cot, TRsd: HOOPS * cot, TRld: BARS / cot, TRcd });
});

test("inner legs add nothing, and a bare area is two legs", () => {
  for (const stirrups of ["Ø8/15 4br", 2000 * LEG]) expectOuts(beam(1000, stirrups, 0, 0, "cot=1"), { TRsd: HOOPS });
});

test("the wall is at least twice d1", () => {
  expectOuts(beam(1000, "Ø8/15", 0, 0, null, 60), { t: 120, Ak: 180 * 380, uk: 1120 });
});

test("NTC 2008 alone lets the struts stand steeper than 45°, in pure torsion", () => {
  const cot = Math.sqrt(200 / UK / LEG);
  expectOuts(beam(200, "Ø8/15", 0, 0, "code=NTC2008"), { cot, TRd: HOOPS * cot });
  expectOuts(beam(200, "Ø8/15", 0, 0), { cot: 1, TRd: BARS / 5 });
  expectOuts(beam(200, "Ø8/15", 5, 10, "code=NTC2008"), { cot: 1 });
});

test("DM96 takes the polygon of the corner bars, at 45°", () => {
  const [Be, hs] = [220 * 420, 220 / 6];
  expectOuts(beam(1000, "Ø8/15", 10, 50, "code=DM96"), {
    TRcd: (0.5 * 15.625 * Be * hs) / 1e6,
    TRsd: (2 * Be * LEG * FYD) / 1e6,
    TRld: (2 * Be * (1000 / 1280) * FYD) / 1e6,
    VRcd: 0.3 * 15.625 * 138,
    VRsd: 0.414 * 2 * LEG * FYD,
  });
});

test("torsion and shear add in the struts and in the stirrups, whatever their signs", () => {
  const [VRcd, VRsd] = [414 * 0.3 * 0.5 * 14.1667 * 0.4, 0.414 * 2 * LEG * FYD * 2];
  const [ratioStrut, ratioStirrups] = [20 / (0.4 * STRUTS) + 130 / VRcd, 20 / (2 * HOOPS) + 130 / VRsd];
  const TRdV = 2 * HOOPS * (1 - 130 / VRsd);
  const outs = { ratioStrut, ratioStirrups, ratio: ratioStirrups, ok: false, TRd: BARS / 2, TRdV };
  expectOuts(beam(1000, "Ø8/15", -20, -130, "cot=2"), outs);
});

test.each([
  [1000, "Ø8/15", 20, 130],
  [3000, "Ø12/10", 40, 0],
  [3000, "Ø10/15", 30, 100],
  [600, "Ø12/7.5", 20, 200],
  [5000, "Ø8/30", 5, 20],
])("no other angle gives %d mm² and %s a lower utilisation", (Asl, stirrups, T, V) => {
  const angles = Array.from({ length: 751 }, (_, i) => 1 + i / 500);
  const best = Math.min(...angles.map((cot) => value(...beam(Asl, stirrups, T, V, `cot=${cot}`), "ratio")));
  const chosen = value(...beam(Asl, stirrups, T, V), "ratio");
  expect(chosen).toBeLessThanOrEqual(best);
  expectNear(chosen, best, 2e-3);
});

test("without longitudinal bars no torque is carried", () => {
  expect(cells(...beam(0, "Ø8/15", 5, 0), [["TRd", "ok"]])).toEqual([[0, false]]);
  expect(value(...beam(0, "Ø8/15", 0, 0))).toBe(0);
  expect(refusal(...beam(0, "Ø8/15", 5, 0), "ratio")).toMatchObject({ code: "#N/A", argument: "Asl" });
});

test.each([
  [beam(1000, "Ø8/15", 5, 0, "alpha=45"), "alpha"],
  [beam(1000, "Ø8/15 1br", 5, 0), "stirrups"],
  [beam(1000, "Ø8/15", 5, 0, null, 150), "d1"],
  [beam(200000, "Ø8/15", 5, 0), "Asl"],
])("refuses %j", (call, argument) => expect(refusal(...call)).toMatchObject({ code: "#VALUE!", argument }));
