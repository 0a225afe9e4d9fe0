import { barsArea } from "../../support/by-hand";
import { expectNear, refusal, results, value } from "../../support/formulas";
import { crackedByHand, ECM, FCTM, sectionText, wholeByHand } from "./beam";

const EC = ECM / 3.5;
const N = 210000 / EC;
const BEAM = sectionText("300x500 | bottom 4Ø20");
const BOTH_FACES = sectionText("300x500 | bottom 4Ø20; top 3Ø16");

/** The curvature of a rectangle 300 by 500, with `As` stretched and `As1` compressed, both 40 mm from their face. */
function curvatureLaw(As, As1) {
  const steelJ = (y) => N * (As * (460 - y) ** 2 + As1 * (y - 40) ** 2);
  const [area, first] = [N * (As + As1), N * (As * 460 + As1 * 40)];
  const y = (150000 * 250 + first) / (150000 + area);
  const J1 = 100 * (y ** 3 + (500 - y) ** 3) + steelJ(y);
  const x = (Math.sqrt(area ** 2 + 600 * first) - area) / 300;
  const [J2, Mcr] = [100 * x ** 3 + steelJ(x), (FCTM * J1) / (500 - y)];
  return (M) => (M > Mcr ? M / J2 - ((0.5 * Mcr ** 2) / M) * (1 / J2 - 1 / J1) : M / J1) / EC;
}

/** Steps along the beam from a fixed left end, and bisects for the end moment that brings it back to the right one. */
function byShooting(span, q, fixedRight) {
  const [sagging, hogging] = [
    curvatureLaw(barsArea(4, 20), barsArea(3, 16)),
    curvatureLaw(barsArea(3, 16), barsArea(4, 20)),
  ];
  const step = span / 20000;
  const shoot = (end) => {
    let [slope, sag, greatest] = [0, 0, 0];
    for (let x = step / 2; x < span; x += step) {
      const M = (q * x * (span - x)) / 2 - end * (fixedRight ? 1 : 1 - x / span);
      const turn = step * (M > 0 ? -sagging(M) : hogging(-M));
      sag += step * (slope + turn / 2);
      slope += turn;
      greatest = Math.max(greatest, sag);
    }
    return { sag, greatest, end };
  };
  let [low, high] = [0, (q * span ** 2) / 2];
  while (high - low > 100) {
    if (shoot((low + high) / 2).sag > 0) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return shoot(low);
}

describe("deflection", () => {
  test.each([
    ["simple", 5 / 384],
    ["fixed", 1 / 384],
    ["propped", (39 + 55 * Math.sqrt(33)) / 65536],
    ["cantilever", 1 / 8],
  ])("an uncracked %s beam has its elastic value, own weight included", (support, factor) => {
    const { J } = wholeByHand(300, 500, 460, barsArea(4, 20), N);
    expectNear(
      value("RC.DEFLECTION", BEAM, 3000, 1, `support=${support}`),
      (factor * 4.75 * 3000 ** 4) / (EC * J),
      1e-8,
    );
  });

  test("a cracked simple span matches the closed form", () => {
    // With M = q·x·(L − x)/2 and cracks from x = c, the sag is ∫ curvature·x dx up to mid-span.
    const [L, q] = [6000, 25];
    const { y, J: J1 } = wholeByHand(300, 500, 460, barsArea(4, 20), N);
    const { J: J2 } = crackedByHand(300, 460, barsArea(4, 20), 1, N);
    const Mcr = (FCTM * J1) / (500 - y);
    const c = L / 2 - Math.sqrt(L ** 2 / 4 - (2 * Mcr) / q);
    const elastic = (x) => (q / 2) * ((L * x ** 3) / 3 - x ** 4 / 4);
    const stiffening = (Mcr ** 2 / q) * (1 / J2 - 1 / J1) * Math.log((L - c) / (L / 2));
    const sag = (elastic(c) / J1 + (elastic(L / 2) - elastic(c)) / J2 - stiffening) / EC;
    const found = results("deflection ratio ok", "RC.DEFLECTION", BEAM, "6 m", q, "selfWeight=no");
    expectNear(found.deflection, sag);
    expectNear(found.ratio, sag / 24);
    expect(found.ok).toBe(true);
  });

  test.each(["fixed", "propped"])("a cracked %s beam hogs on its top steel and sheds moment to the span", (support) => {
    const found = results(
      "deflection Msupport",
      "RC.DEFLECTION",
      BOTH_FACES,
      6000,
      25,
      `selfWeight=no; support=${support}`,
    );
    const { greatest, end } = byShooting(6000, 25, support === "fixed");
    expectNear(found.deflection, greatest, 5e-4);
    expectNear(found.Msupport, -end / 1e6, 5e-4);
    expect(-found.Msupport).toBeLessThan(support === "fixed" ? 75 : 112.5);
  });

  test("a cantilever bends on its top steel", () => {
    const curvature = curvatureLaw(barsArea(3, 16), barsArea(4, 20));
    let sag = 0;
    for (let x = 0.05; x < 2500; x += 0.1) sag += 0.1 * x * curvature((25 * x * x) / 2);
    expectNear(value("RC.DEFLECTION", BOTH_FACES, 2500, 25, "selfWeight=no; support=mensola"), sag, 1e-4);
  });

  test("an upward load lifts the mirrored beam as much", () => {
    const mirrored = sectionText("300x500 | top 4Ø20; bottom 3Ø16");
    const options = "selfWeight=no; support=propped";
    expectNear(
      value("RC.DEFLECTION", mirrored, 6000, -25, options),
      -value("RC.DEFLECTION", BOTH_FACES, 6000, 25, options),
    );
  });

  test("no load, no deflection", () => {
    expect(value("RC.DEFLECTION", BEAM, 6000, 0, "selfWeight=no; support=propped")).toBe(0);
  });

  test("each code brings its modulus, and DM96 halves the stiffening of plain bars", () => {
    expectNear(value("RC.DEFLECTION", BEAM, 6000, 9, "code=EC2; creep=0", "n"), 200000 / ECM);
    const old = sectionText("300x500 | bottom 4Ø20", "Rck 25 | FeB32k");
    const found = results("EcEff zeta Mcr Mspan", "RC.DEFLECTION", old, 6000, 15, "code=DM96; creep=2");
    expectNear(found.EcEff, 9500);
    expectNear(found.zeta, 1 - 0.25 * (found.Mcr / found.Mspan) ** 2);
  });

  test("steel that yields, in the span or at a bare support, is refused", () => {
    expect(refusal("RC.DEFLECTION", BEAM, 6000, 60)).toMatchObject({ code: "#N/A", argument: "q" });
    expect(refusal("RC.DEFLECTION", BEAM, 6000, 20, "support=fixed").reason).toBe("yieldedInService");
  });
});

describe("span over depth", () => {
  /** A slab strip with d = 200, C30/37 and fyk 500, as the codes' tables assume. */
  function limit(rho, options) {
    const face = /cantilever/.test(options) ? "top" : "bottom";
    const section = sectionText(`1000x240 | ${face} ${rho * 2000}`, "C30/37 | B500B");
    return value("RC.DEFLECTION", section, 1000, 1, options, "spanDepthLimit");
  }

  test.each([
    ["simple", 1],
    ["propped", 1.3],
    ["fixed", 1.5],
    ["cantilever", 0.4],
  ])("%s has K = %d", (support, K) => {
    for (const code of ["NTC2018", "NTC2008"]) {
      expectNear(limit(1.5, `code=${code}; support=${support}`), K * 14);
      expectNear(limit(0.5, `code=${code}; support=${support}`), K * 20);
    }
    expectNear(limit(1.5, `code=EC2; support=${support}`), K * 14);
    expectNear(limit(0.5, `code=EC2; support=${support}`), K * (20 + 3.2 * 30 ** 0.5 * (30 ** 0.5 / 5 - 1) ** 1.5));
  });

  test("DM96 has a table", () => {
    const supports = ["simple", "propped", "fixed", "cantilever"];
    expect(supports.map((support) => limit(1, `code=DM96; support=${support}`))).toEqual([20, 26, 26, 7]);
  });

  test("a wide flange takes 20% off, and a weaker steel adds", () => {
    const tee = sectionText("T 300x600 flange 900x150 | bottom 2000; top 580");
    const rho = 2580 / (300 * 560 + 600 * 150);
    expectNear(value("RC.DEFLECTION", tee, 6000, 9, null, "spanDepthLimit"), 0.8 * (500 / 450) * (11 + 0.0375 / rho));
  });

  test("NTC compares with h and stops at 10 m; EC2 compares with d", () => {
    expectNear(value("RC.DEFLECTION", BEAM, 6900, 9, null, "spanDepth"), 13.8);
    expectNear(value("RC.DEFLECTION", BEAM, 11500, 1, "code=EC2", "spanDepth"), 25);
    expect(refusal("RC.DEFLECTION", BEAM, 11500, 1, null, "spanDepthLimit")).toMatchObject({
      code: "#N/A",
      argument: "span",
    });
  });
});
