import { MOST_CASES, MOST_SECTIONS } from "../../../src/functions/calling/limits";
import { evaluate, Refusal } from "../../../src/functions/evaluate";
import { cells, expectNear, refusal, value } from "../../support/formulas";

const BEAM = [300, 600, 1000, 600, 25, 450];
const mrd = (...rest) => value("RC.MRD", ...BEAM, ...rest);

describe("ranges", () => {
  test("a column with a row gives the grid of the single calls", () => {
    const grid = cells("RC.MRD", 300, 600, [[600, 1400]], 600, 25, 450, [[0], [500], [900]]);
    const single = (As, N) => value("RC.MRD", 300, 600, As, 600, 25, 450, N);
    expect(grid).toEqual([0, 500, 900].map((N) => [single(600, N), single(1400, N)]));
  });

  test("a column of loads under a row of symbols gives a table", () => {
    const table = cells("RC.MRD", ...BEAM, [[0], [500]], null, null, [["MRD", " x ", ""]]);
    expect(table).toEqual([0, 500].map((N) => [mrd(N), mrd(N, null, null, "x"), mrd(N)]));
  });

  test("a row of loads beside a column of symbols gives that table on its side", () => {
    const table = cells("RC.MRD", ...BEAM, [[0, 500]], null, null, [["MRd"], ["x"]]);
    expect(table).toEqual(["MRd", "x"].map((out) => [mrd(0, null, null, out), mrd(500, null, null, out)]));
  });

  test("a bad row fails in all of its own cells and in no other", () => {
    const table = evaluate("RC.MRD", ...BEAM, [[0], ["ten"], [4000], [500]], null, null, [["MRd", "x"]]);
    expect(table.map((row) => row.map((cell) => cell.code ?? "number"))).toEqual(
      ["number", "#VALUE!", "#N/A", "number"].map((kind) => [kind, kind]),
    );
    expect(table[1][1].message).toContain('NEd = "ten"');
    expect(table[3][0]).toBe(mrd(500));
  });

  test("shapes that do not fit are refused, with both", () => {
    expect(refusal("RC.MRD", [[300], [350]], 600, 1000, 600, 25, 450, [[0], [1], [2]]).message).toMatch(
      /^NEd.*3×1.*2×1/,
    );
  });

  test("each section of a column brings its own options, even the sign of a shared N", () => {
    const section = "300x600 | bottom 4Ø20 | C25/30 | B450C";
    const column = cells("RC.SEC.MRD", [[section], [`${section} | sign=tension`], [section]], 200);
    expect(column.flat()).toEqual([200, -200, 200].map((N) => value("RC.SEC.MRD", section, N)));
  });

  test("curves stand side by side, and a bad one fills its own columns", () => {
    const rows = evaluate("RC.DOMAIN", 300, 600, [[600, 5]], 600, 25, 450, null, "points=21");
    expect(rows.map((row) => row.slice(0, 2))).toEqual(
      cells("RC.DOMAIN", 300, 600, 600, 600, 25, 450, null, "points=21"),
    );
    expect(rows.every((row) => row.length === 4 && row[2] instanceof Refusal && row[3] instanceof Refusal)).toBe(true);
  });

  test("too many different sections are refused, as are many loads on a section of very many bars", () => {
    const sections = Array.from({ length: MOST_SECTIONS + 1 }, (_, i) => [`300x${300 + i} | bottom 2Ø20 | 25 | 450`]);
    expect(refusal("RC.SEC.MRD", sections).reason).toBe("tooManySections");
    expect(refusal("RC.SEC.MRD", "circle 9000 | circle 400Ø20 | 25 | 450", Array(50_000).fill([0])).reason).toBe(
      "tooManyCases",
    );
  });

  test("long curves stand fewer side by side", () => {
    expect(refusal("RC.DOMAIN", 300, 600, [Array(11).fill(600)], 600, 25, 450, null, "points=5000").message).toContain(
      "10 tables",
    );
  });

  test("a column times a row past the limit is refused before anything is solved", () => {
    const [column, row] = [Array(5000).fill([0]), [Array(5000).fill(1000)]];
    expect(refusal("RC.MRD", 300, 600, row, 600, 25, 450, column).message).toContain(String(MOST_CASES));
  });
});

describe.each([0, null, ""])("a blank that arrives as %j", (blank) => {
  test("is the default of an optional argument, and zero for loads and steel", () => {
    expect(mrd(blank, blank, blank, blank)).toBe(mrd("0 kN", 40, "code=NTC2018", "MRd"));
    expect(value("RC.MRD", 300, 600, 1000, blank, 25, 450)).toBe(value("RC.MRD", 300, 600, 1000, "0 mm2", 25, 450));
  });

  test("is an error where a value is required", () => {
    expect(refusal("RC.MRD", 300, blank, 1000, 600, 25, 450)).toMatchObject({ code: "#VALUE!", argument: "h" });
  });

  test("keeps an option's default", () => {
    expect(
      mrd(500, null, [
        ["gammaC", blank],
        [blank, blank],
      ]),
    ).toBe(mrd(500));
  });
});

describe("what is not a value", () => {
  test("the invocation that stale metadata leaves in an argument counts as omitted", () => {
    expect(mrd(500, { functionName: "RC.MRD", address: "A1" })).toBe(mrd(500));
  });

  test.each([[{ type: "Entity", basicValue: 5 }], [[[{ type: "Double", basicValue: 5 }]]], [NaN], [true]])(
    "%j is refused",
    (N) => {
      expect(refusal("RC.MRD", ...BEAM, N)).toMatchObject({ code: "#VALUE!", argument: "NEd" });
    },
  );

  test("an upstream error stays one, of its own kind", () => {
    expect(refusal("RC.MRD", ...BEAM, "#N/A")).toMatchObject({ code: "#N/A", reason: "upstreamError" });
    expect(refusal("RC.MRD", ...BEAM, [[{ code: "#DIV/0!" }]])).toMatchObject({
      code: "#VALUE!",
      reason: "upstreamError",
    });
    expect(refusal("RC.MRD", ...BEAM, 0, null, [["gammaC", "#REF!"]]).argument).toBe("options");
  });
});

describe("out", () => {
  test("all gives symbol, value, unit, description and clause", () => {
    const lines = cells("RC.MRD", ...BEAM, 1000, null, null, "ALL");
    expect(lines.every((line) => line.length === 5)).toBe(true);
    expect(lines.at(-1)).toEqual(["MRd", mrd(1000), "kNm", "Moment resistance at NEd", "NTC 2018 §4.1.2.3.4.2"]);
  });

  test("all fails with the main result, and is for one case", () => {
    expect(refusal("RC.MRD", ...BEAM, 4000, null, null, "all").code).toBe("#N/A");
    expect(refusal("RC.MRD", ...BEAM, [[0], [1]], null, null, "all").reason).toBe("oneCaseOnly");
  });

  test("an unknown symbol suggests the nearest", () => {
    expect(refusal("RC.MRD", ...BEAM, 0, null, null, "epsSS").message).toMatch(/^out = "epsSS".*epsS\b/);
    expect(refusal("RC.ASWREQ", 300, 500, 25, 450, 250, null, null, null, "Asw").advice).toMatch(/mean Asw\w+\?/);
  });

  test("sign=tension flips N in arguments, results and messages", () => {
    expect(mrd(-1000, null, "sign=tension")).toBe(mrd(1000));
    // 300·600·0.85·25/1.5 + 1600·450/1.15
    expectNear(mrd(0, null, "sign=tension", "NRdMax"), -3176.087, 1e-6);
    expect(refusal("RC.MRD", ...BEAM, -4000, null, "sign=tension").message).toContain("-3176.1 kN");
  });
});

describe("language", () => {
  afterEach(() => delete globalThis.Office);
  const message = (options) => refusal("RC.MRD", ...BEAM, 4000, null, options).message;

  test("follows Excel's, unless lang says", () => {
    globalThis.Office = { context: { displayLanguage: "it-IT" } };
    expect(message()).toContain("la sezione porta N solo da -626,09 kN a 3176,1 kN");
    expect(message("lang=en")).toContain("the section carries N only from -626.09 kN to 3176.1 kN");
  });

  test("is honoured when another option is wrong", () => {
    expect(message("lang=it; gamaC=1.5")).toContain("Forse gammaC");
  });
});

test("a ductile mechanism drops the partial factor for bending, not for tension", () => {
  const [[fcd, fctd]] = cells("RC.CONCRETE", 30, "FC=1.2; mechanism=ductile", [["fcd", "fctd"]]);
  expectNear(fcd, 25);
  expectNear(fctd, (0.7 * 0.3 * 25 ** (2 / 3)) / 1.5);
});
