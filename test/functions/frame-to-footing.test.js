import { cells, expectNear, value } from "../support/formulas";
import { everyPattern } from "../support/plane-frame";

const OPTIONS = "code=DM96; Es=208000; shearCode=NTC2018; cot=1; law=block";
const [CONCRETE, STEEL] = ["Rck 25", "FeB44k"];
const [FYD, FCD] = [430 / 1.15, (0.83 * 25) / 1.6];

/** One formula's results by name, from the given row. */
function results(name, args, options, outs, row = 0) {
  const found = cells(name, ...args, `${OPTIONS}; ${options}`, [outs])[row];
  return Object.fromEntries(outs.map((out, i) => [out, found[i]]));
}

function frame(options, outs, row) {
  const args = [[[3000, 6000]], "300x500", 30, 0, 10, "300x300", 4250, [[200, 300, 200]]];
  return results("RC.FRAME", args, options, outs, row);
}

/** The same frame by the independent solver. */
function witness(loads, gammaG) {
  const [beams, columns] = [new Array(2).fill([0.3, 0.5]), new Array(3).fill([0.3, 0.3])];
  const P = [200, 300, 200].map((force) => gammaG * force);
  return everyPattern({ spans: [3, 6], beams, columns, heights: [4.25, 4.25, 4.25] }, [loads, loads], P);
}

const roundedUp = (length, step) => step * Math.ceil(length / step);

/** Figures of four or five digits are the course notes'; the formulas are theirs, on the forces found here. */
test("the two-span frame of the course notes, from its loads to its footing", () => {
  // Loads.
  const load = results("RC.COMBO", [30 + 0.3 * 0.5 * 25, 0, 10, "abitazioni"], "", ["min", "max"]);
  expectNear(load.max, 62.25);
  expect(frame("", ["qMin", "qMax"], 1)).toEqual({
    qMin: expect.closeTo(load.min, 9),
    qMax: expect.closeTo(load.max, 9),
  });
  const patterns = witness([load.min, load.max], 1.4);
  const [light, , , heavy] = patterns;

  // The long span, and its moment trimmed over the middle column.
  const span = frame("", ["Mleft", "Mspan", "Vleft", "VleftMin"], 1);
  expectNear(span.Mspan, Math.max(...patterns.map(({ peak }) => peak(1))));
  expectNear(span.Vleft, heavy.V(1, 0));
  const M = value("RC.MTRIM", span.Mleft, span.VleftMin, 300);
  expectNear(M, heavy.M(1, 0) + (light.V(1, 0) * 0.3) / 4);

  // Its steel: 4Ø20 on top, 2Ø20 below, and stirrups Ø10/10.
  const { AsQuick, As1 } = results("RC.ASREQ", [300, 500, CONCRETE, STEEL, 0, M, 40], "", ["AsQuick", "As1"]);
  expectNear(AsQuick, (-M * 1e6) / (0.9 * 460 * FYD));
  const bars = value("RC.BARS", As1, 300, `${OPTIONS}; diameters=20`);
  expect(bars).toBe("4Ø20");
  const beam = [300, 500, "2Ø20", bars, CONCRETE, STEEL];
  const bending = results("RC.CHECK", [...beam, 0, M, 40], "", ["ratio", "ok"]);
  expectNear(bending.ratio, -M / 197.35, 0.005);
  const truss = results("RC.VRD", [300, 500, "Ø10/10", CONCRETE, STEEL, 0, 40], "", ["VRd", "shift"]);
  expectNear(truss.VRd, 243.09, 0.001);
  expectNear(truss.shift, (0.9 * 460) / 2);
  expect([bending.ok, truss.VRd > span.Vleft]).toEqual([true, true]);
  expectNear(frame(`trim=yes; shift=${truss.shift}`, ["Mleft"], 1).Mleft, M);

  // Service stresses there, with x = 168.8 mm and J = 2.23e9 mm⁴.
  const rare = frame("combination=rare; trim=yes", ["Mleft"], 1).Mleft;
  const [rareLight, , , rareHeavy] = witness([33.75, 43.75], 1);
  expectNear(rare, rareHeavy.M(1, 0) + (rareLight.V(1, 0) * 0.3) / 4);
  const stress = results("RC.STRESS", [...beam, 0, rare, 40], "", ["sigmaC", "sigmaS", "ok"]);
  expectNear(stress.sigmaC, (-rare * 1e6 * 168.8) / 2.23e9, 0.003);
  expectNear(stress.sigmaS, (-15 * rare * 1e6 * (460 - 168.8)) / 2.23e9, 0.003);
  expect(stress.ok).toBe(true);

  // The middle column under its greatest N.
  const { N, MwithN, M01withN } = frame("", ["N", "MwithN", "M01withN"], 1);
  expectNear(N, 778.09, 0.002);
  expectNear(MwithN, heavy.supports[1].head);
  expectNear(M01withN, -heavy.supports[1].foot);
  const area = value("RC.COL.SIZE", N, CONCRETE, STEEL, OPTIONS);
  expectNear(area, (0.85 * N * 1e3) / ((0.85 * FCD) / 1.25));
  const c = roundedUp(Math.sqrt(area), 50);
  const section = value("RC.SECTION", `${c}x${c}`, "bottom 3Ø16 at 40; top 3Ø16 at 40", CONCRETE, STEEL);
  const column = results("RC.COL.MED", [section, N, MwithN, 4000, null, null], "K2=1", ["MEd", "ok"]);
  const e2 = ((4000 ** 2 / 10) * 2 * (FYD / 208000)) / (0.9 * 260);
  expectNear(column.MEd, MwithN + (N * (20 + e2)) / 1e3);
  expect([c, column.ok, value("RC.SEC.CHECK", section, N, column.MEd, 0, OPTIONS, "ok")]).toEqual([300, true, true]);
  expect(results("RC.COL.RULES", [section, N, "Ø8/20"], "", ["pitchMax", "ok"])).toEqual({ pitchMax: 240, ok: true });

  // Its pad, under the moment at the column's foot. Like the notes, it leaves out the column's weight and shear.
  const side = value("RC.FOOT.SIZE", N, 0.3, c, `${OPTIONS}; selfWeight=no`);
  expectNear(side, 1610, 0.001);
  const B = roundedUp(side, 200);
  const pad = [B, B, roundedUp((B - c) / 4, 50)];
  expect(pad).toEqual([1800, 1800, 400]);
  const forces = [N, M01withN, 0];
  const soil = results("RC.FOOT.SOIL", [...pad, ...forces], "soil=0.3", ["sigmaMax", "sigmaMin", "ok"]);
  const [mean, tilt] = [((N + 45.36) * 1e3) / B ** 2, (-6e6 * M01withN) / B ** 3];
  expectNear(soil.sigmaMax, mean + tilt);
  expectNear(soil.sigmaMin, mean - tilt);
  const tie = results("RC.FOOT.TIE", [...pad, c, c, STEEL, ...forces, "9Ø14", 50], "", ["F", "FL", "rigid", "ok"]);
  expectNear(tie.FL, 416.8, 0.002);
  expectNear(tie.F, tie.FL - (M01withN * (1 / 2 - (3 * c) / (8 * B))) / 0.35);
  const cone = results("RC.FOOT.PUNCH", [...pad, c, c, CONCRETE, ...forces, "9Ø14", 50], "", ["VEd", "VRd", "ok"]);
  expectNear(cone.VEd, 487.5, 0.002);
  expectNear(cone.VRd, 565.6, 0.001);
  expect([soil.ok, tie.rigid, tie.ok, cone.ok]).toEqual([true, true, true, true]);
});
