import { barsArea } from "../../support/by-hand";
import { cells, expectNear, refusal, results, value } from "../../support/formulas";
import { crackedByHand, ECM, FCTM, wholeByHand } from "./beam";

const beam = (M, options, steel = "B450C") => ["RC.WK", 300, 600, "4Ø20", 0, 25, steel, 0, M, null, null, options];
const slab = (h, steel, M, options) => ["RC.WK", 1000, h, steel, 0, 25, 450, 0, M, 30, null, options];
const tie = (top, M, options) => ["RC.WK", 300, 300, "3Ø16", top, 25, 450, -200, M, null, null, options];

/** EN 1992-1-1 (7.9) and (7.11). */
function strain(sigmaS, rho, { kt = 0.4, Es = 210000, alphaE = Es / ECM } = {}) {
  return Math.max(sigmaS - ((kt * FCTM) / rho) * (1 + alphaE * rho), 0.6 * sigmaS) / Es;
}

function closeSpacing(c, phi, rho, k2 = 0.5, k1 = 0.8) {
  return 3.4 * c + (0.425 * k1 * k2 * phi) / rho;
}

describe("bending", () => {
  const rho = barsArea(4, 20) / 30000;
  const stressAt = (M) => crackedByHand(300, 560, barsArea(4, 20), M).sigmaS;

  test.each([
    ["code=NTC2018", {}],
    ["code=NTC2008", {}],
    ["code=EC2", { Es: 200000 }],
    ["kt=0.6; alphaE=15", { kt: 0.6, alphaE: 15 }],
  ])("close bars, %s", (options, factors) => {
    expectNear(value(...beam(150, options)), strain(stressAt(150), rho, factors) * closeSpacing(30, 20, rho));
  });

  test("a low stress keeps 0.6 of the bare bar's strain", () => {
    expectNear(value(...beam(30, null), "epsSm"), (0.6 * stressAt(30)) / 210);
  });

  test("plain bars double k1, and a cover can be given", () => {
    expectNear(value(...beam(100, "cover=25", "FeB32k"), "srMax"), closeSpacing(25, 20, rho, 0.5, 1.6));
  });

  test("an area with its diameter is as good as bars, and typed bars keep their own", () => {
    expectNear(value("RC.WK", 300, 600, barsArea(4, 20), 0, 25, 450, 0, 150, null, 20), value(...beam(150, null)));
    expectNear(value("RC.WK", 300, 600, "4Ø20", 500, 25, 450, 0, 150, null, 12, null, "phi"), 20);
    expect(refusal("RC.WK", 300, 600, "4Ø20", 500, 25, 450, 0, -50)).toMatchObject({
      code: "#VALUE!",
      argument: "phi",
    });
  });

  test.each([
    ["4Ø20", 220 / 3],
    ["1Ø20", 300],
    ["Ø12/15", 150],
    ["Ø12/20+Ø10/20", 100],
  ])("%s lie %d mm apart", (steel, spacing) => {
    expectNear(value("RC.WK", 300, 600, steel, 0, 25, 450, 0, 20, null, null, null, "spacing"), spacing);
  });

  test("cracked=auto gives nothing up to the cracking moment, and the whole width past it", () => {
    const Mcr = value("RC.MCR", 300, 600, "4Ø20", 0, 25, 450, 0, null, "nt=0.6");
    expect(value(...beam(0.999 * Mcr, "cracked=auto; nt=0.6"))).toBe(0);
    expect(value(...beam(1.001 * Mcr, "cracked=auto; nt=0.6"))).toBe(value(...beam(1.001 * Mcr, null)));
  });

  test("a stretched face without steel has no width, unless it stays whole", () => {
    expect(refusal(...beam(-10, null))).toMatchObject({ code: "#N/A", reason: "bareStretchedFace", argument: "As1" });
    expect(value(...beam(-10, "cracked=auto"))).toBe(0);
  });

  test("yielded steel is refused", () => {
    expect(stressAt(280)).toBeGreaterThan(450);
    expect(refusal(...beam(280, null))).toMatchObject({ code: "#N/A", argument: "MEd" });
  });

  test("no load, no crack", () => {
    expect(value(...beam(0, null))).toBe(0);
  });
});

describe("wide spacing", () => {
  test.each([
    ["NTC2018", 1.275],
    ["NTC2008", 1.3],
    ["EC2", 1.3],
  ])("%s takes %d·(h − x)", (code, factor) => {
    const { x } = crackedByHand(1000, 370, barsArea(5, 16), 60);
    expectNear(value(...slab(400, "Ø16/20", 60, `code=${code}`), "srMax"), factor * (400 - x));
  });

  test("in a thin slab the Circolari keep the wider crack at the bars, and EC2 does not", () => {
    const { x } = crackedByHand(1000, 70, barsArea(5, 8), 3);
    const atBars = closeSpacing(26, 8, barsArea(5, 8) / ((1000 * (100 - x)) / 3));
    expectNear(value(...slab(100, "Ø8/20", 3, "code=NTC2018"), "srMax"), atBars);
    expectNear(value(...slab(100, "Ø8/20", 3, "code=NTC2008"), "srMax"), atBars);
    expectNear(value(...slab(100, "Ø8/20", 3, "code=EC2"), "srMax"), 1.3 * (100 - x));
  });

  test("bars exactly 5·(c + Ø/2) apart are close", () => {
    expect(value(...slab(400, "Ø16/15", 60, null), "wideShare")).toBe(0);
    expect(value(...slab(400, "Ø16/15", 60, "spacing=151"), "wideShare")).toBe(1);
  });
});

describe("with axial force", () => {
  const As = barsArea(3, 16);
  /** The forces of the stress plane with 10 MPa at the top and its neutral axis at x, on the 300 mm square. */
  function column(x) {
    const [top, bottom] = [40, 260].map((depth) => (15 * As * 10 * (x - depth)) / x);
    const [N, M] = [1500 * x + top + bottom, 1500 * x * (150 - x / 3) + 110 * (top - bottom)];
    return ["RC.WK", 300, 300, "3Ø16", "3Ø16", 25, 450, N / 1e3, M / 1e6];
  }

  test("compression thins the effective area", () => {
    const rho = As / (300 * 60);
    expectNear(value(...column(120)), strain(175, rho) * closeSpacing(32, 16, rho));
  });

  test("bars in the compressed zone open no crack, and the width starts from nothing", () => {
    expect(value(...column(280))).toBe(0);
    expect(value(...column(259))).toBeGreaterThan(0);
    expect(value(...column(259))).toBeLessThan(0.001);
  });

  test("a central tie has k2 = 1 and an effective area on each face", () => {
    const rho = As / 30000;
    expectNear(value(...tie("3Ø16", 0, null)), strain(1e5 / As, rho) * closeSpacing(32, 16, rho, 1));
    expectNear(value(...tie("3Ø16", 0, "spacing=220; code=EC2"), "srMax"), 1.3 * 300);
  });

  test("an eccentric tie takes k2 from the strains at its faces", () => {
    // 125 and 75 kN in the bars, 220 mm apart, extend to 100 ± 25·150/110 at the faces.
    const [rho, k2] = [As / 30000, 100 / (100 + (25 * 150) / 110)];
    expectNear(value(...tie("3Ø16", 5.5, null)), strain(125e3 / As, rho) * closeSpacing(32, 16, rho, k2));
  });

  test("the less stretched face governs where its bars are fewer", () => {
    // 170 kN in 6Ø16 below, and 30 kN in 2Ø12 above, which lie 220 mm apart.
    const found = results(
      "sigmaS srMax",
      "RC.WK",
      300,
      600,
      "6Ø16",
      "2Ø12",
      25,
      450,
      -200,
      36.4,
      null,
      null,
      "code=EC2",
    );
    expectNear(found.sigmaS, 30e3 / barsArea(2, 12));
    expectNear(found.srMax, 1.3 * 600);
  });
});

describe("DM96", () => {
  const fctm = 0.27 * (25 / 0.83) ** (2 / 3);

  test.each([
    ["FeB44k", 0.4, 0.5, 0.4],
    ["FeB44k", 0.6, 1, 0.4],
    ["FeB32k", 0.4, 0.25, 0.8],
  ])("%s with kt = %d", (steel, kt, beta, k2) => {
    const { y, J } = wholeByHand(300, 600, 560, barsArea(4, 20));
    const Mcr = (fctm * J) / (600 - y) / 1e6;
    const epsSm = (crackedByHand(300, 560, barsArea(4, 20), 150).sigmaS / 206000) * (1 - beta * (Mcr / 150) ** 2);
    const srm = 2 * (30 + 22 / 3) + (k2 * 0.125 * 20 * 300 * 190) / barsArea(4, 20);
    expectNear(value(...beam(150, `code=DM96; kt=${kt}`, steel)), 1.7 * epsSm * srm);
  });

  test("the strain keeps 0.4 of the bare bar's", () => {
    expectNear(
      value(...beam(30, "code=DM96"), "epsSm"),
      (0.4 * crackedByHand(300, 560, barsArea(4, 20), 30).sigmaS) / 206,
    );
  });

  test("distant bars count as 14Ø apart, and each controls 7.5Ø to either side", () => {
    const srm = 2 * (24 + 16.8) + (0.05 * 12 * 180 * 120) / barsArea(1, 12);
    expectNear(value(...slab(400, "Ø12/25", 30, "code=DM96"), "srm"), srm);
  });

  test("a tie has k3 = 0.25", () => {
    expectNear(value(...tie("3Ø16", 0, "code=DM96"), "srm"), 2 * (32 + 11) + (0.1 * 16 * 300 * 150) / barsArea(3, 16));
  });
});

describe("limits", () => {
  test.each([
    ["NTC2018", "XF1", [null, 0.4, 0.3]],
    ["NTC2018", "aggressivo", [null, 0.3, 0.2]],
    ["NTC2018", "xc2 + xa3", [null, 0.2, 0.2]],
    ["NTC2008", "Ordinarie", [null, 0.4, 0.3]],
    ["NTC2008", "very aggressive", [null, 0.2, 0.2]],
    ["EC2", "X0", [null, null, 0.4]],
    ["EC2", "XC1", [null, null, 0.4]],
    ["EC2", "XC1, XS3", [null, null, 0.3]],
    ["EC2", "ordinary", [null, null, 0.3]],
    ["DM96", "poco aggressivo", [null, 0.4, 0.2]],
    ["DM96", "moderatamente aggressivo", [null, 0.2, 0.1]],
    ["DM96", "molto aggressivo", [0.2, 0.1, null]],
  ])("%s, %s", (code, exposure, limits) => {
    ["rara", "frequent", "quasi permanente"].forEach((combination, i) => {
      const call = ["RC.WLIM", exposure, combination, `code=${code}`];
      if (limits[i]) expect(value(...call)).toBe(limits[i]);
      else expect(refusal(...call)).toMatchObject({ code: "#N/A", argument: "combination" });
    });
  });

  test.each(["XC5", "XC1+", "XC1+XQ", "wet", 3])("%s is no exposure", (exposure) => {
    expect(refusal("RC.WLIM", exposure, "qp")).toMatchObject({ code: "#VALUE!", argument: "exposure" });
  });

  test("a verdict needs an exposure, and a combination that the code checks", () => {
    expect(cells(...beam([[150, 200]], "exposure=XD1"), "ok")).toEqual([[true, false]]);
    expect(refusal(...beam(150, null), "ok").argument).toBe("exposure");
    expect(refusal(...beam(150, "exposure=XC1; sls=rare"), "ok").argument).toBe("sls");
  });
});
