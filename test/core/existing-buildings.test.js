import { expectNear, value } from "../support/formulas";

const DUCTILE = "FC=1.2; mechanism=ductile";

test("a ductile mechanism drops the factors of fcd, and keeps that of the tensile strength", () => {
  expectNear(value("RC.CONCRETE", 24, DUCTILE), 20);
  expectNear(value("RC.CONCRETE", 24, DUCTILE, "fctd"), (0.7 * 0.3 * 20 ** (2 / 3)) / 1.5);
});

test("the confidence factor lowers the steel's allowable stress, as it does the concrete's", () => {
  const tie = [300, 300, 500, 500, 25, "FeB44k", -100, 0, null];
  expectNear(value("RC.CHECK", ...tie, "method=allowable; FC=1.2"), 100 / (255 / 1.2));
});
