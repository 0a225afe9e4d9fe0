import { cells, expectNear, value } from "../support/formulas";

const DUCTILE = "FC=1.2; mechanism=ductile";

test("a ductile mechanism drops the factors of fcd, and keeps that of the tensile strength", () => {
  expectNear(value("RC.CONCRETE", 24, DUCTILE), 20);
  expectNear(value("RC.CONCRETE", 24, DUCTILE, "fctd"), (0.7 * 0.3 * 20 ** (2 / 3)) / 1.5);
});

test("the confidence factor lowers the steel's allowable stress, as it does the concrete's", () => {
  const tie = [300, 300, 500, 500, 25, "FeB44k", -100, 0, null];
  expectNear(value("RC.CHECK", ...tie, "method=allowable; FC=1.2"), 100 / (255 / 1.2));
});

test("the tie of a pad is no ductile mechanism", () => {
  const tie = (options) => value("RC.FOOT.TIE", 1800, 1800, 450, 300, 300, "FeB44k", 800, 0, 0, 0, 0, options);
  const force = (800e3 * 1500) / (8 * 400);
  expectNear(tie(DUCTILE), force / (430 / 1.2 / 1.15));
  expectNear(tie("FC=1.2; method=allowable"), force / (255 / 1.2));
});

test("the detailing rules keep the partial factors", () => {
  const limited = (rule, ...call) => cells(...call, "all").find(([symbol]) => symbol === rule);
  const column = ["RC.COL.RULES", "400x400 | perimeter 8Ø20 | 24 | 450", 1000, "Ø8/10"];
  expectNear(limited("nu", ...column, `${DUCTILE}; seismic=B`)[1], 1000e3 / (160000 * ((0.85 * 20) / 1.5)));
  const beam = ["RC.BEAM.RULES", 300, 540, 1000, 600, 24, 450, "Ø8/10", null];
  const fyd = 375 / 1.15;
  const rhoMax = 600 / (300 * 500) + (0.0018 * (20 / 1.5)) / (6 * (fyd / 200000) * fyd);
  expectNear(limited("rhoMax", ...beam, `${DUCTILE}; code=EC2; seismic=B; muPhi=6`)[5], 100 * rhoMax);
});
