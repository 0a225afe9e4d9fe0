import { SECTION } from "../../../src/functions/parameters/section";
import { DEFAULT_OPTIONS } from "../../../src/notation/options/keys";
import { readOptionsText } from "../../../src/notation/options/read";
import { cells, expectNear, refusal, value } from "../../support/formulas";

const text = (shape, bars = null) => value("RC.SECTION", shape, bars, "C25/30", "B450C");
const refused = (shape, bars = null) => refusal("RC.SECTION", shape, bars, "C25/30", "B450C");
const shapePart = (shape) => text(shape).split(" | ")[0];
const barsPart = (bars, shape = "300x600") => text(shape, bars).split(" | ")[1];
const each = (table) => table.flatMap(([meaning, ...spellings]) => spellings.map((typed) => [typed, meaning]));

/** Rows from `0,0 300,0 ...`. */
const rows = (list) => list.split(" ").map((row) => row.split(",").map((cell) => (isNaN(cell) ? cell : Number(cell))));

test("the text is complete, and the same however it was typed", () => {
  const stored = "300x600 | bottom 4Ø20 at 40; top 2Ø16 at 40 | C25/30 | B450C";
  expect(text("30 × 60 cm", "INF 4fi20 a 4 cm; sup. 2φ16")).toBe(stored);
  expect(
    value("RC.SECTION", "300x600", 0, "Rck 300", 430, [
      ["GAMMAC", "1,4"],
      ["Es", 0],
      ["code", "EC2"],
    ]),
  ).toBe("300x600 | no bars | Rck 30 | 430 | gammaC=1.4; code=EC2");
});

test.each(
  each([
    [
      "300x500",
      "300 X 500",
      "30x50 cm",
      "30cm x 50cm",
      "30cmx50cm",
      "300*500",
      "300/500",
      "0,3x0,5 m",
      "b=300 h=500",
      "rett. 300x500",
    ],
    ["60x60 mm", "60x60 mm", "6x6 cm"],
    ["circle 400", "Ø400", "Ø40 cm", "D=400", "cerchio 400", "circolare Ø 400", "fi400"],
    ["ring 800/500", "anello 80/50 cm", "Ø800/500", "corona circolare 800/500"],
    ["T 300x600 flange 900x150", "t 30x60 ala 90x15 cm", "T30x60 cm, soletta 90x15", "T 30x60 cm flange 900x150 mm"],
    ["inverted T 300x600 flange 900x150", "T rovescia 300x600 ala 900x150", "inverted-T 300x600 flange 900x150"],
    ["L 300x600 flange 700x150", "l 300x600 ala 700x150"],
    ["I 200x800 flange 600x150", "doppio T 200x800 ali 600x150"],
    ["I 200x800 flange 600x150 flange 400x200", "I 200x800 flanges 600x150 and 400x200"],
    ["box 600x800 wall 150", "cassone 60x80 parete 15 cm", "box 600x800 wall 150x150", "scatolare 600x800 sp. 150"],
    ["polygon (0, 0) (300.5, 0) (0, 400)", "poligono (0;0) (300,5; 0) (0 400)", "polygon (0,0), (300,5 0), (0, 40 cm)"],
  ]),
)("the shape %s", (typed, stored) => expect(shapePart(typed)).toBe(stored));

test.each(
  each([
    ["shapeInCentimetres", "30x50", "80x24", "60x60", "Ø40", "120x24", "T 30x60 flange 90x15", "0,3x0,5"],
    ["notAShape", 300, "square", "300x", "180x180x40", "T 300x600", "-300x500", "300x500 in", "300 500"],
    ["likelyOtherUnit", "T 300x600 flange 900x15", "box 600x800 wall 15"],
    ["flangeDoesNotFit", "T 300x600 flange 150x900", "T 300x600 flange 900x600", "I 200x400 flange 600x200"],
    ["holeDoesNotFit", "ring 500/800", "box 600x800 wall 300"],
    ["outlineCrosses", rows("1,1 300,500 300,1 1,500"), rows("1,1 301,1 151,1 151,300"), rows("1,1 101,101 301,301")],
    ["outlineCrosses", rows("1,1 201,1 101,101 201,201 1,201 101,101")],
    ["tooFewVertices", rows("1,1 300,1 300,1 1,1"), rows("0,0 0,0")],
    ["outlineTooSmall", rows("0,0 30,0 30,50 0,50")],
    ["outlineTooThin", rows("1,1 500,500 500,501")],
    ["notVertices", rows("1,1,1,1 2,2,2,2")],
    ["notARingNumber", rows("0,0,1 300,0,1.5 0,300,1"), rows("0,0,2 300,0,2 0,300,2")],
    ["notAQuantity", rows("1,1 300,one 1,300")],
  ]),
)("the shape %j is refused as %s", (shape, reason) =>
  expect(refused(shape)).toMatchObject({ reason, argument: "shape" }),
);

describe("holes", () => {
  const withHoles = (holes) => rows(`0,0,1 600,0,1 600,600,1 0,600,1 0,0,0 ${holes}`);

  test("are numbered, in either winding", () => {
    const section = text(withHoles("100,100,2 200,100,2 200,200,2 100,200,2 300,300,5 300,500,5 500,300,5"));
    expect(value("RC.SEC.PROPS", section)).toBe(600 * 600 - 100 * 100 - (200 * 200) / 2);
  });

  test.each([
    ["700,100,2 800,100,2 800,200,2", "holeOutside"],
    ["-900,-900,2 3000,-900,2 -900,3000,2", "holeOutside"],
    ["100,100,2 500,100,2 500,500,2 400,200,3 450,200,3 450,250,3", "holeOutside"],
    ["500,100,2 700,100,2 500,200,2", "holeTouches"],
    ["500,100,2 600,150,2 500,200,2", "holeTouches"],
    ["100,100,2 200,100,2 200,200,2 200,200,3 300,200,3 300,300,3", "holeTouches"],
  ])("%s is refused as %s", (holes, reason) => expect(refused(withHoles(holes)).reason).toBe(reason));
});

describe.each([0, null, ""])("a row of %p without ring numbers", (blank) => {
  const outline = (list) => rows(list).map((row) => (row[0] === 0 && row[1] === 0 ? [blank, blank] : row));

  test.each([
    ["the first corner", "0,0 300,0 300,500 0,500", 150000],
    ["a corner on the way", "0,500 0,0 300,0 300,500", 150000],
    ["the first corner, with blank rows below", "x,y 0,0 300,0 300,500 0,500 0,0 0,0", 150000],
    ["the third corner of a triangle", "300,0 0,500 0,0", 75000],
    ["a point on a side, either way", "150,0 150,500 -150,500 -150,0 0,0", 150000],
    ["blank after a closed ring", "-150,-250 150,-250 150,250 -150,250 -150,-250 0,0", 150000],
  ])("is %s", (_, list, area) => expect(value("RC.SEC.PROPS", text(outline(list)))).toBe(area));

  test.each([
    "-150,-250 150,-250 150,250 -150,250 0,0",
    "0,0 -150,-250 150,-250 150,250 -150,250",
    "0,0 100,100 400,100 400,600 100,600",
    "300,0 300,500 0,500 0,0",
    "0,0 600,0 600,600 0,600 0,0 100,100 200,100 200,200",
  ])("is refused in %s", (list) => expect(refused(outline(list)).reason).toBe("blankOrOrigin"));
});

test("a column of shapes and a row of bars broadcast", () => {
  expect(cells("RC.SECTION", [["300x500"], ["Ø400"]], [["circle 4Ø16", 0]], 25, 450)).toEqual([
    ["300x500 | circle 4Ø16 at 40 | 25 | 450", "300x500 | no bars | 25 | 450"],
    ["circle 400 | circle 4Ø16 at 40 | 25 | 450", "circle 400 | no bars | 25 | 450"],
  ]);
  expect(barsPart([[0, 0, "Ø16"]])).toBe("1Ø16 at (0, 0)");
});

test("the text 0 is a true zero", () => {
  expect(value("RC.SEC.PROPS", text([...rows("300,0 300,500 0,500"), ["0", "0"]]))).toBe(150000);
});

test("a heading gives its unit to the numbers below", () => {
  expect(shapePart([["x [cm]", "y (m)"], ...rows("1,0.01 30,0.01 1,1.1")])).toBe(
    "polygon (10, 10) (300, 10) (10, 1100)",
  );
  expect(
    barsPart([
      ["x", "y", "As"],
      ["cm", "cm", "cm²"],
      [11, -26, 3.14],
    ]),
  ).toBe("314 mm2 at (110, -260)");
});

test("a range of bars keeps diameters and areas, and skips headers and blanks", () => {
  const range = rows("x,y,bar -110,-260,Ø20 110,-260,fi20 0,0,0 top,0,0 0,260,201.06 0,0,2Ø16");
  expect(barsPart(range)).toBe("1Ø20 at (-110, -260) (110, -260); 201.06 mm2 at (0, 260); 2Ø16 at (0, 0)");
});

test("numbers under the heading Ø are diameters", () => {
  expect(
    barsPart([
      ["x", "y", "Ø [mm]"],
      [0, -260, 20],
    ]),
  ).toBe("1Ø20 at (0, -260)");
});

test.each(
  each([
    ["barOutside", rows("400,210,600"), "Ø16 at (0, 400)"],
    ["barSticksOut", rows("145,0,Ø16"), "bottom 2Ø32 at 12"],
    ["barsCollide", rows("0,10,200 0,10,200"), rows("0,10,Ø20 15,10,Ø20"), "bottom 13Ø20", "bottom 2Ø20; bottom 2Ø16"],
    ["noRoomForBars", "bottom 2Ø20 at 700", "bottom 2Ø20 at 160", "perimeter 8Ø16 at 150", "circle 6Ø14 at 200"],
    ["moreSteelThanConcrete", rows("0,10,200000")],
    ["likelyOtherUnit", "bottom 4Ø20 at 4", rows("0,10,3.14")],
    ["notABarGroup", "4Ø20", 1256, "middle 4Ø20", "sides 400", "bottom 2Ø20 at 40 at 50", "circle 6Ø14 edge 40"],
    ["areaOrDiameter", rows("0,10,16")],
    ["yBeforeX", rows("y,x,bar 100,0,Ø16")],
    ["pitchOrDistance", "bottom 4Ø20 @ 40", "inf Ø12 a 20"],
    ["barsOnEachSide", "parete 1+1Ø14"],
    ["tooFewForCorners", "perimeter 3Ø16"],
    ["notABarRange", rows("0,10 10,10"), rows("0,10,Ø12/20")],
    ["notAPoint", "Ø16 at (1,2,3)", "Ø16 at (1, 2"],
    ["tooManyBars", "perimeter 2000Ø8; bottom 2Ø8 at 100"],
  ]),
)("the bars %j are refused as %s", (bars, reason) => {
  expect(refused("300x600", bars)).toMatchObject({ reason, argument: "bars" });
});

test("a bar in a hole is refused", () => {
  expect(refused("box 600x800 wall 150", rows("0,10,Ø16")).reason).toBe("barOutside");
  expect(refused("ring 800/500", "circle 8Ø16 at 200").reason).toBe("barOutside");
  expect(refused("ring 800/500", "circle 8Ø16 at 145").reason).toBe("barSticksOut");
});

test("a problem in a section text falls on the section, and quotes the piece", () => {
  const message = (section) => refusal("RC.SEC.PROPS", section).message;
  expect(message("300x600 | bottom 4Ø20 | C25/35 | B450C")).toMatch(/^section = "C25\/35": /);
  expect(message("300x600 | bottom 4Ø20; top 2Ø | 25 | 450")).toMatch(/^section = "top 2Ø": /);
  expect(message("300x600 | | 25 | 450 | gamaC=1")).toMatch(/^section = "gamaC": /);
  expect(message("300x600 | bottom 30Ø20 | 25 | 450")).toMatch(/^section = "300x600.*overlap/);
  expect(message("300x600")).toMatch(/^section = "300x600": give the result of RC.SECTION/);
});

test("the options of a call override those of the section", () => {
  const section = "300x600 | bottom 1000 mm2 | 25 | 450 | n=10";
  expectNear(value("RC.SEC.PROPS", section, "code=EC2", "Aid"), 190000);
  expectNear(value("RC.SEC.PROPS", section, "n=6", "Aid"), 186000);
  expect(cells("RC.SEC.PROPS", [[section], ["300x600 | | 25 | 450"]], null, "n")).toEqual([[10], [15]]);
});

test("the same text and options give the same object", () => {
  const read = (options) => {
    const section = "300x600 | bottom 4Ø20 | 25 | 450 | n=10";
    return SECTION.read(section, SECTION.optionsWith(section, options));
  };
  expect(read(readOptionsText("code=EC2"))).toBe(read(readOptionsText("code=EC2")));
  expect(read(DEFAULT_OPTIONS)).not.toBe(read(readOptionsText("code=EC2")));
});

describe("limits", () => {
  const polygon = (count, round = (x) => x) =>
    Array.from({ length: count }, (_, i) =>
      [Math.cos, Math.sin].map((f) => round(5000 * f((2 * Math.PI * i) / count))),
    );

  test("2,000 vertices are read", () => {
    expectNear(value("RC.SEC.PROPS", text(polygon(2000, Math.round))), Math.PI * 5000 ** 2, 1e-4);
  });

  test("a section of many bars counts as several cases", () => {
    const loads = new Array(30_000).fill([0]);
    expect(refusal("RC.SEC.MRD", "9000x9000 | perimeter 400Ø16 | 25 | 450", loads).reason).toBe("tooManyCases");
  });

  test("more vertices are refused", () => expect(refused(polygon(2001, Math.round)).advice).toMatch(/2000 vertices/));

  test("a text too long for a cell is refused, not cut", () => expect(refused(polygon(1500)).advice).toMatch(/32767/));
});
