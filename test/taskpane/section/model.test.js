import fc from "fast-check";
import { LANGUAGES } from "../../../src/locale/language";
import { SHAPES } from "../../../src/locale/pane/section";
import { readSectionText, sectionText } from "../../../src/notation/section/section-text";
import { allChecks, verdictOf } from "../../../src/taskpane/section/checks";
import { exampleForm, withValue } from "../../../src/taskpane/section/form";
import { readForm } from "../../../src/taskpane/section/model";
import { fieldsOfSection } from "../../../src/taskpane/section/read-back";

const formWith = (fields) => Object.entries(fields).reduce((form, edit) => withValue(form, ...edit), exampleForm("en"));
const modelWith = (fields) => readForm(formWith(fields), "en");
const verdictWith = (fields) => verdictOf(allChecks(modelWith(fields), "en"));

describe("reading the form", () => {
  test.each(Object.keys(SHAPES))("choosing %s on the example gives a sound section", (shape) => {
    const { errors, inHand } = modelWith({ shape });
    expect(errors).toEqual({});
    expect(inHand.profile.kind).toBe(shape);
  });

  test("units and decimal commas are read", () => {
    const { inHand, loads } = modelWith({ b: "32,5 cm", "rows.0.at": "42,5", "loads.0.Mx": "12050 daNm" });
    expect(inHand.text).toMatch(/^325x600 \| bottom 2Ø14\+2Ø16 at 42.5;/);
    expect(loads[0].Mx).toBe(120.5);
  });

  test("a polygon takes holes, and lines pasted from a sheet", () => {
    const holes = "50 200\n150 200\n150 300\n50 300\n\n250; 200\n350; 200\n350; 300,0\n250; 300\n";
    const { inHand } = modelWith({ shape: "polygon", outline: "0\t0\r\n400\t0\r\n400\t600\r\n0\t600\r\n", holes });
    expect(inHand.section.shape.area).toBeCloseTo(400 * 600 - 2 * 100 * 100);
  });

  test.each([
    [{ b: "30" }, "b"],
    [{ h: "" }, "h"],
    [{ h: "1.250" }, "h"],
    [{ "rows.1.bars": "2Ø" }, "rows.1.bars"],
    [{ "rows.1.at": "4" }, "rows.1.at"],
    [{ "rows.1.place": "bottom" }, "rows.1.bars"],
    [{ barPoints: "0 0 Ø16\n900 0 Ø16" }, "barPoints"],
    [{ barPoints: "0 0 16" }, "barPoints"],
    [{ shape: "T", flangeWidth: "200" }, "shape"],
    [{ shape: "polygon", outline: "0 0\n300,600" }, "outline"],
    [{ concrete: "C25/" }, "concrete"],
    [{ options: "code=EC2" }, "options"],
    [{ options: "sign=tension" }, "options"],
    [{ options: "epsUd=100; hardening=yes" }, "options"],
  ])("%j gives no section, and blames %s alone", (fields, path) => {
    const { errors, inHand } = modelWith(fields);
    expect(Object.keys(errors)).toEqual([path]);
    expect(inHand).toBeUndefined();
  });

  test("a load that is half typed or blank is left out, never taken as zero", () => {
    const { loads, errors } = modelWith({ "loads.0.N": "-", "loads.1.N": "", "loads.1.Mx": "", "loads.1.My": " " });
    expect(loads.map(({ index }) => index)).toEqual([2]);
    expect(Object.keys(errors)).toEqual(["loads.0.N"]);
  });

  test("whatever is typed, there is a section or an error to show", () => {
    const paths = [
      "b",
      "outline",
      "holes",
      "barPoints",
      "rows.0.bars",
      "rows.0.edge",
      "concrete",
      "steel",
      "options",
      "stirrups",
      "exposure",
      "loads.0.N",
    ];
    const typed = fc.string({ unit: fc.constantFrom(..."0123456789Ø+-,.;=|/ \n\tcmx"), maxLength: 12 });
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(SHAPES)), fc.constantFrom(...paths), typed, (shape, path, text) => {
        const { inHand, errors } = modelWith({ shape, [path]: text });
        return inHand !== undefined || Object.values(errors).some((message) => message.length > 0);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("the verdict", () => {
  // The example's MRd at N = 0 is 147.6 kNm.
  test("follows the worst load", () => {
    expect(verdictWith({ "loads.0.Mx": "147" })).toMatchObject({ outcome: "passes", check: { load: { index: 0 } } });
    expect(verdictWith({ "loads.0.Mx": "148" })).toMatchObject({ outcome: "fails", check: { kind: "resistance" } });
  });

  test("counts the service checks that the code asks for, and only those", () => {
    const kinds = (combination) =>
      allChecks(modelWith({ "loads.2.combination": combination }), "en")
        .filter(({ load }) => load.index === 2)
        .map(({ kind }) => kind);
    expect(["rare", "frequent", "qp"].map(kinds)).toEqual([["stresses"], ["cracks"], ["stresses", "cracks"]]);
    expect(verdictWith({ "loads.2.Mx": "140" })).toMatchObject({ outcome: "fails", check: { load: { index: 2 } } });
  });

  test.each([
    ["ordinary", 0.6],
    ["very aggressive", 0.5],
  ])("holds σc to its limit in a DM96 environment that is %s", (exposure, share) => {
    const loads = [{ label: "", combination: "rare", N: "600", Mx: "180", My: "", V: "" }];
    const [{ ratio, figures }] = allChecks(modelWith({ code: "DM96", exposure, loads }), "en");
    expect(ratio).toBeCloseTo(figures.sigmaC / (share * 25), 6);
  });

  test("counts a shear, by the stirrups or without them", () => {
    const VRd = (0.9 * 560 * ((2 * 50.265) / 200) * (450 / 1.15) * 2.5) / 1000;
    const k = 1 + Math.sqrt(200 / 560);
    const VRdc = (0.12 * k * Math.cbrt(((100 * 710) / (300 * 560)) * 25) * 300 * 560) / 1000;
    for (const [stirrups, figures] of [
      ["Ø8/20", { VRd: expect.closeTo(VRd, 1) }],
      ["", { VRdc: expect.closeTo(VRdc, 1) }],
    ]) {
      const verdict = verdictWith({ "loads.0.V": "-260", stirrups });
      expect(verdict).toMatchObject({ outcome: "fails", check: { kind: "shear", figures } });
    }
    expect(verdictWith({ "loads.0.V": "240" }).outcome).toBe("passes");
  });

  test("is incomplete where a shear cannot be checked", () => {
    const loads = [{ label: "", combination: "uls", N: "500", Mx: "50", My: "", V: "10" }];
    expect(verdictWith({ shape: "circle", loads })).toMatchObject({ outcome: "incomplete", check: { kind: "shear" } });
  });

  test("rests on no default in place of a half-typed field", () => {
    const checks = allChecks(modelWith({ "loads.0.V": "10", stirrups: "Ø8/", exposure: "X" }), "en");
    expect(checks.map(({ kind }) => kind)).toEqual(["resistance", "resistance"]);
  });

  test("is never a pass while a check is missing", () => {
    expect(verdictWith({ exposure: "" })).toMatchObject({ outcome: "incomplete", check: { kind: "cracks" } });
    expect(verdictWith({ loads: [] }).outcome).toBe("none");
  });
});

describe.each(LANGUAGES)("reading a section back, in %s", (language) => {
  test.each([
    "300x600 | bottom 4Ø20 at 40; bottom 2Ø20 at 90.125 edge 40; sides 1Ø14 at 40 | C25/30 | B450C | code=NTC2018",
    "1000x200 | bottom Ø12/20 at 30; top 565.487 at 30 | Rck 30 | FeB44k | code=DM96; law=block",
    "ring 800/500 | circle 12Ø16 at 50 | 27.125 | 450.125 | code=EC2",
    "I 200x800 flange 600x150 flange 400x200 | top 2Ø16 at 40 in web | C30/37 | B500B | code=EC2",
    "inverted T 300x600 flange 900x150 | no bars | C25/30 | B450C | code=NTC2008",
    "box 600x800 wall 150x200 | perimeter 8Ø16 at 40; Ø20 at (0, 300.125); 28 at (0, -300) | C25/30 | B450C | code=EC2",
    "polygon (0, 0) (400.125, 0) (400, 600) (0, 600) hole (100, 100) (200, 100) (200, 200) | Ø16 at (50, 50) (350, 50); 201.062 at (50, 550) | C25/30 | B450C | code=EC2",
  ])("%s", (text) => {
    const { inHand, errors } = readForm({ ...exampleForm(language), ...fieldsOfSection(text, language) }, language);
    expect(errors).toEqual({});
    expect(inHand.text).toBe(sectionText(readSectionText(text)));
  });
});
