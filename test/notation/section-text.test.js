import fc from "fast-check";
import { geometryOf } from "../../src/core/section/layout";
import { readSectionText, sectionText } from "../../src/notation/section/section-text";
import { value } from "../support/formulas";

const RUNS = { seed: 3, numRuns: 300 };

/** Any double, or the three decimals that could pass for thousands. */
const between = (min, max) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }).map((x) => x + 0),
    fc.integer({ min: 1000 * min, max: 1000 * max }).map((x) => x / 1000),
  );
const written = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));

const [side, thickness, phi] = [between(100, 3000), between(30, 300), between(4, 50)];
const point = written("(", between(-900, 900), " ", between(-900, 900), ")");
const points = fc.array(point, { minLength: 1, maxLength: 5 }).map((all) => all.join(""));
const flange = written(" ala ", side, "x", thickness);

const shape = fc.oneof(
  written(between(50, 150), "x", between(50, 150), fc.constantFrom(" mm", " cm")),
  written("cerchio ", side),
  written("anello ", side, "/", side),
  written("cassone ", side, "x", side, " parete ", thickness, fc.oneof(written(""), written("x", thickness))),
  written(fc.constantFrom("T ", "L ", "I ", "T rovescia "), side, "x", side, flange),
  written("I ", side, "x", side, flange, flange),
  written("poligono ", points, " foro ", points),
);
const count = fc.integer({ min: 1, max: 40 });
const counted = written(count, "fi", phi);
const bars = fc.oneof(
  counted,
  written(counted, "+", counted),
  written(fc.constantFrom("", "2", "3"), "Ø", phi, "/", between(51, 900)),
  written(count, "Ø", phi, "/m"),
);
const distance = between(10, 300);
const group = fc.oneof(
  written(fc.constantFrom("inf ", "sup ", "parete ", "perimetro ", "cerchio "), bars, " a ", distance),
  written("sup ", fc.oneof(bars, between(12, 9000)), " bordo ", distance, fc.constantFrom("", " in anima")),
  written(fc.oneof(counted, between(12, 9000)), " ", points),
);
const groups = fc.array(group, { maxLength: 4 }).map((all) => all.join(";"));
const concrete = fc.oneof(
  between(8, 90),
  written("Rck ", between(10, 108)),
  written("Rck ", between(150, 900)),
  written("C30/37"),
);
const steel = fc.oneof(between(150, 800), fc.constantFrom("b450a", "Fe B 38 k"));
const options = fc.oneof(written(""), written("code=ec2; gammaC=", between(1, 3), "; hoops=Ø8/12,5 4br"));

function meaning(text) {
  const parts = readSectionText(text);
  return { ...parts, options: { ...parts.options, typed: Object.keys(parts.options.typed) } };
}

test("whatever is typed, with either decimal mark, is stored without losing a digit", () => {
  const typed = written(shape, "|", groups, "|", concrete, "|", steel, "|", options);
  fc.assert(
    fc.property(typed, (text) => {
      const stored = sectionText(readSectionText(text));
      expect(meaning(stored)).toEqual(meaning(text));
      expect(sectionText(readSectionText(stored))).toBe(stored);
      expect(sectionText(readSectionText(text.replace(/\./g, ",")))).toBe(stored);
    }),
    RUNS,
  );
});

test("ranges of vertices and bars come back bit for bit", () => {
  const corner = (x, y) => fc.tuple(between(x, x + 200), between(y, y + 200));
  const bar = (x) => fc.tuple(between(x, x + 50), between(-90, 90), fc.oneof(between(33, 900), written("Ø", phi)));
  const outline = fc.tuple(corner(-500, -500), corner(300, -500), corner(300, 300), corner(-500, 300));
  fc.assert(
    fc.property(outline, fc.tuple(bar(-200), bar(-25), bar(150)), (vertices, rows) => {
      const parts = readSectionText(value("RC.SECTION", vertices, rows, 25, 450));
      const { shape, bars } = geometryOf(parts.profile, parts.bars);
      expect(shape.outline.vertices.map(({ x, y }) => [x, y])).toEqual(vertices);
      expect(bars.map(({ x, y, area, phi }) => [x, y, phi ? `Ø${phi}` : area])).toEqual(rows);
    }),
    RUNS,
  );
});

test.each([
  ["bottom 2Ø14+2Ø20+1Ø16", [20, 14, 16, 14, 20]],
  ["circle 3Ø14+3Ø20", [20, 14, 20, 14, 20, 14]],
  ["perimeter 2Ø14+4Ø20", [20, 20, 20, 20, 14, 14]],
])("%s mixes its diameters symmetrically", (typed, diameters) => {
  const parts = readSectionText(`400x600 | ${typed} | 25 | 450`);
  expect(geometryOf(parts.profile, parts.bars).bars.map(({ phi }) => phi)).toEqual(diameters);
});
