import { designConcrete } from "../../../src/core/materials/concrete";
import { designSteel } from "../../../src/core/materials/steel";
import { steelOfStrength } from "../../../src/core/materials/steel-grades";
import { makeShape, rectangleRing } from "../../../src/core/section/shape";
import { allowableState } from "../../../src/core/service/allowable";
import { expectNear } from "../../support/formulas";
import { transformed, turned } from "../../support/geometry";

/** Rck 30 allows 9.75 MPa, and the steel 255. */
function column(b, area = 400) {
  return {
    shape: makeShape(rectangleRing(b, 400)),
    bars: area ? [-160, 160].map((y) => ({ x: 0, y, area })) : [],
    concrete: designConcrete({ fck: 24.9, Rck: 30 }, { code: "DM96" }),
    steel: designSteel(steelOfStrength(430), { code: "DM96" }),
  };
}

const axial = (N) => ({ N, Mx: 0, My: 0 });

test("a central load is held to 0.7 of the allowable stress", () => {
  const { utilisation, governs } = allowableState(column(300), axial(6e5), {});
  expectNear(utilisation, 6e5 / (120000 + 15 * 800) / (0.7 * 9.75));
  expect(governs).toBe("meanStress");
});

test.each([0, 0.6])("a side of 200 mm takes 15%% less, turned by %d rad", (radians) => {
  const section = transformed(column(200), turned(radians));
  expectNear(allowableState(section, axial(4e5), {}).utilisation, 4e5 / (80000 + 12000) / (0.85 * 0.7 * 9.75));
});

test("a tie is held by its steel, and the limits can be given", () => {
  expectNear(allowableState(column(300), axial(-1.6e5), {}).utilisation, 200 / 255);
  expect(allowableState(column(300), axial(-1.6e5), { sigmaS: 160 })).toMatchObject({ governs: "steel" });
  expectNear(allowableState(column(300), axial(6e5), { sigmaC: 8, n: 10 }).utilisation, 6e5 / 128000 / 5.6);
});

test("plain concrete cannot be a tie", () => {
  expect(allowableState(column(300, 0), axial(-1), {}).utilisation).toBe(Infinity);
});
