import { expectNear, expectOuts, refusal, value, workingRows } from "../../support/formulas";

describe("RC.LBD", () => {
  // C25/30: fctk = 0.7·2.5650, so fbd = 2.6932, and Ø16 at 391.30 MPa takes 581.17 mm.
  const [FBD, LB] = [2.6932, 581.17];

  test.each([
    [16, null, { fbd: FBD, lbd: LB, lap: 1.5 * LB, lbJoint: 96 + LB * 1.15 * 1.25 }],
    [16, "lapped=50%", { lap: Math.SQRT2 * LB }],
    [16, "lapped=0.2; code=EC2", { lap: LB }],
    [16, "bond=poor", { fbd: 0.7 * FBD, lbd: LB / 0.7 }],
    [16, "bond=poor; code=NTC2008", { lbd: 1.5 * LB, lap: 1.5 * LB }],
    [40, "code=EC2", { fbd: 0.92 * FBD, lbRqd: (2.5 * LB) / 0.92 }],
    [16, "bond=poor; code=DM96", { fbd: 0.5 * 2.25 * 1.14353 }],
    [16, "FC=1.2; mechanism=ductile", { fbd: FBD / 1.2 ** (2 / 3) }],
  ])("Ø%d with %s", (phi, options, outs) => expectOuts(["RC.LBD", phi, 25, 450, options], outs));

  test("the least lengths govern in strong concrete, where EC2 stops the bond at C60/75", () => {
    expectOuts(["RC.LBD", 16, 90, 450, null], { lbd: 320 });
    expectOuts(["RC.LBD", 6, 90, 450, null], { lbd: 150 });
    expectOuts(["RC.LBD", 4, 90, 450, "code=EC2"], { lbd: 100, lap: 200, fbd: 1.05 * 4.3547 });
  });

  test("plain bars have a bond under DM96 alone", () => {
    expectOuts(["RC.LBD", 16, "Rck 25", "FeB32k", "code=DM96"], { fbd: 1, lbd: (4 * 315) / 1.15 });
    expect(refusal("RC.LBD", 16, 25, "FeB32k")).toMatchObject({ code: "#N/A", argument: "fyk" });
  });

  test("RC.CONCRETE gives the same bond, which stays brittle", () => {
    for (const options of ["code=EC2", "FC=1.2; mechanism=ductile"]) {
      expect(value("RC.CONCRETE", 80, options, "fbd")).toBe(value("RC.LBD", 16, 80, 450, options, "fbd"));
    }
  });
});

describe("RC.COVER", () => {
  test.each([
    ["XC2", "C25/30", null, 25, 35],
    ["XC2", "Rck 30", null, 25, 35],
    ["ordinary", "C20/25", null, 30, 40],
    ["XC3", "C35/45", "slab=yes", 15, 25],
    ["XC4", "C28/35", null, 40, 50],
    ["XC4", "C28/35", "code=NTC2008", 35, 45],
    ["XC2+XS3", "C45/55", "life=100; qualityControl=yes; deltaC=5", 45, 50],
    ["XC3", "C30/37", "code=EC2", 25, 35],
    ["XC3", "C35/45", "code=EC2", 20, 30],
    ["XC4+XF1", "C30/37", "code=EC2; life=100", 40, 50],
    ["XS2", "C40/50", "code=EC2; slab=yes", 35, 45],
    ["XD3", "C35/45", "code=EC2", 45, 55],
    ["X0", "C30/37", "code=EC2; slab=yes", 10, 20],
    ["XC1", "C25/30", "code=EC2; phiL=24", 24, 34],
    ["ordinary", "Rck 25", "code=DM96", 20, 20],
    ["XS1", "Rck 25", "code=DM96", 40, 40],
    ["XC1", "Rck 25", "code=DM96; slab=yes", 8, 8],
  ])("%s, %s, %s", (exposure, concrete, options, cMin, cNom) => {
    expectOuts(["RC.COVER", exposure, concrete, options], { cMin, cNom });
  });

  test.each([
    ["aggressive", "code=EC2", "exposure"],
    ["XF1", "code=EC2", "exposure"],
    ["XC1", "code=DM96; life=100", "life"],
  ])("refuses %s with %s", (exposure, options, argument) => {
    expect(refusal("RC.COVER", exposure, 25, options).argument).toBe(argument);
  });
});

describe("RC.BARS", () => {
  test.each([
    [1250, 300, null, "4Ø20"],
    // 2Ø16+2Ø14 weigh exactly the same, in more bars.
    [700, 300, null, "2Ø18+1Ø16"],
    [0, 300, null, "2Ø12"],
    [0, 300, "seismic=B", "2Ø14"],
    [200, 1000, null, "4Ø12"],
    [900, null, "diameters=Ø20+Ø25", "3Ø20"],
    [1290, 300, "diameters=12,16,20,25", "2Ø25+1Ø20"],
    [1800, 250, null, "3Ø28"],
    [1880, 200, "layers=2; diameters=20", "6Ø20"],
    [1250, 200, "cover=20; diameters=20", "4Ø20"],
  ])("%d mm² in %s with %s", (As, b, options, bars) => expect(value("RC.BARS", As, b, options)).toBe(bars));

  test.each(["12.5", "12,5", "1,6 cm", "large"])("diameters=%s is refused", (sizes) => {
    expect(refusal("RC.BARS", 500, 300, `diameters=${sizes}`)).toMatchObject({ code: "#VALUE!", argument: "options" });
  });

  test.each([
    [3000, 200, null, "As"],
    [500, 60, null, "As"],
    [1250, 260, "aggregate=32; diameters=20", "As"],
    [500, 300, "seismic=A; diameters=10 12", "diameters"],
  ])("%d mm² in %s with %s has no answer", (As, b, options, argument) => {
    expect(refusal("RC.BARS", As, b, options)).toMatchObject({ code: "#N/A", argument });
  });
});

describe("RC.BEAM.RULES", () => {
  const beam = (tension, compression, stirrups, options = null, [b, fck, fyk] = [300, 25, 450]) => [
    ...["RC.BEAM.RULES", b, 600, tension, compression, fck, fyk],
    ...[stirrups, null, options],
  ];

  function expectLimits(call, limits) {
    const rules = Object.entries(workingRows(...call)).filter(([, row]) => row[5] !== "");
    expect(rules.map(([name]) => name).sort()).toEqual(Object.keys(limits).sort());
    for (const [name, row] of rules) {
      expectNear(row[4], limits[name], 1e-3);
      expect(row[3]).toMatch(/§/);
    }
  }

  const NTC = { AsMin: 248.97, AsMax: 7200, AsCompressionMax: 7200, AswMin: 450, pitch: 333.3 };
  const EC2 = { ...NTC, AswMin: 266.67, pitch: 420, legGap: 420, tiePitch: 240 };
  const CLASS = { concreteClass: 20, steelClass: 67.5, width: 200, tensionBars: 14, compressionBars: 14 };
  const NTC_SEISMIC = {
    ...NTC,
    ...CLASS,
    steelStrength: 450,
    widthOverDepth: 0.25,
    rhoMin: 0.3111,
    rhoMax: 0.3351 + 0.7778,
  };
  const HOOPS = { hoopDiameter: 6, hoopPitchByHoop: 192, compressionShare: 628.3 };
  const EC8 = { ...EC2, ...HOOPS, rhoMin: 0.285, hoopPitch: 150 };
  const EC8_EXCESS = (100 * 0.0018 * 16.667) / (5 * (391.3 / 200000) * 391.3);

  test.each([
    ["code=NTC2018", { ...NTC, tiePitch: 240 }],
    ["hangers=yes", NTC],
    ["code=NTC2008", NTC],
    ["code=EC2", EC2],
    ["code=DM96", { AsMin: 270, AswMin: 384, pitch: 333.3 }],
    ["code=DM96; shearCode=NTC2008", { AsMin: 270, AswMin: 450, pitch: 333.3 }],
    ["seismic=A", { ...NTC_SEISMIC, ...HOOPS, tiePitch: 240, hoopPitch: 140, hoopPitchByBar: 96 }],
    ["seismic=B; code=NTC2008", { ...NTC_SEISMIC, ...HOOPS, hoopPitch: 140, hoopPitchByBar: 128 }],
    ["seismic=B; code=NTC2008; zone=span", { ...NTC_SEISMIC, compressionShare: 314.2 }],
    [
      "seismic=B; code=EC2; muPhi=5",
      { ...EC8, concreteClass: 16, steelClass: 45, rhoMax: 0.359 + EC8_EXCESS, hoopPitchByBar: 128 },
    ],
    [
      "seismic=A; code=EC2; muPhi=5",
      { ...EC8, ...CLASS, widthOverDepth: 0.2857, rhoMax: 0.359 + EC8_EXCESS, hoopPitchByBar: 96 },
    ],
  ])("the rules and limits of %s", (options, limits) => expectLimits(beam("4Ø20", "3Ø16", "Ø8/10", options), limits));

  test.each([
    [beam("2Ø12", null, "Ø8/20"), "AsMin", 248.97 / 226.19],
    [beam("4Ø20", null, "Ø8/25"), "AswMin", 450 / 402.12],
    [beam("4Ø20", "2Ø12", "Ø8/20"), "tiePitch", 200 / 180],
    [beam("4Ø20", "4Ø16", "Ø8/15", "seismic=B"), "hoopPitchByBar", 150 / 128],
    [beam("1Ø20+3Ø12", "3Ø16", "Ø8/7.5", "seismic=B"), "tensionBars", 14 / 12],
    [beam("4Ø16", "3Ø16", "Ø8/10", "seismic=B", [300, 16, 450]), "concreteClass", 1.25],
    [beam("4Ø16", "3Ø16", "Ø8/10", "seismic=B", [300, 25, "B450A"]), "steelClass", 3],
    [beam("4Ø16", "3Ø16", "Ø8/10", "seismic=B", [300, 25, "B500C"]), "steelStrength", 500 / 450],
    [beam("4Ø16", "3Ø16", "Ø8/10", "seismic=B; code=NTC2008", [300, 25, 430]), "steelStrength", 450 / 430],
    [beam("4Ø16", "3Ø16", "Ø8/10", "seismic=B", [180, 25, 450]), "width", 200 / 180],
    [beam("2Ø16", null, "Ø8/20", "code=DM96", [300, 25, "FeB32k"]), "AsMin", 450 / 402.12],
    [beam("2Ø12", null, null), "AsMin", 248.97 / 226.19],
    [beam("4Ø20", null, "Ø8/10", "seismic=B"), "compressionShare", 99],
    [beam(null, null, "Ø8/10", "seismic=B"), "AsMin", 99],
  ])("%j fails by %s", (call, worst, ratio) => expectOuts(call, { ratio, worst, ok: false }));

  test("a sound beam passes, and has its critical length", () => {
    const outs = { ratio: 0.9375, worst: "hoopPitchByBar", ok: true, lCr: 900 };
    expectOuts(beam("4Ø16", "3Ø16", "Ø8/9", "seismic=A"), outs);
  });

  test.each([
    [beam("4Ø20", null, null), "stirrups", "AswMin"],
    [beam("4Ø20", null, 600), "stirrups", "pitch"],
    [beam("4Ø20", 400, "Ø8/20"), "AsCompression", "tiePitch"],
    [beam(800, "3Ø16", "Ø8/10", "seismic=B"), "AsTension", "hoopPitchByBar"],
    [beam("4Ø16", "3Ø16", "Ø8/10", "seismic=B; code=EC2"), "muPhi", "rhoMax"],
  ])("%j has no verdict for want of %s", (call, argument, rule) => {
    expect(refusal(...call, "ok")).toMatchObject({ code: "#N/A", argument });
    expect(workingRows(...call)[rule][5]).toBe("not checked");
    expect(value(...call)).toBeLessThanOrEqual(1);
  });

  test("DM96 lends no seismic rules from another code", () => {
    expect(refusal(...beam("4Ø16", "3Ø16", "Ø8/10", "seismic=B; code=DM96")).argument).toBe("seismic");
  });
});
