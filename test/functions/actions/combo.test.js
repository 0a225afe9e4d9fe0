import { cells, expectNear, refusal, value } from "../../support/formulas";

describe("RC.COMBO", () => {
  // G1 = 10 and G2 = 5; offices 4, wind 6, snow -3.
  const ACTIONS = [10, 5, [[4, 6, -3]], [["B", "wind", "snow"]]];

  test.each([
    ["", 13 + 7.5 + 1.5 * (6 + 0.7 * 4), 10 + 4 - 4.5, 2],
    ["code=NTC2008", 13 + 7.5 + 1.5 * (6 + 0.7 * 4), 10 - 4.5, 2],
    ["code=EC2", 1.35 * 15 + 1.5 * (6 + 0.7 * 4), 15 - 4.5, 2],
    ["code=DM96", 1.4 * 15 + 1.5 * (6 + 0.7 * 4), 15 - 4.5, 2],
    ["combination=rare", 15 + 6 + 0.7 * 4, 12, 2],
    ["combination=frequent", 15 + 0.2 * 6 + 0.3 * 4, 15 - 0.2 * 3, 2],
    ["combination=frequent; psi1=0.9; psi2=0.1", 15 + 0.9 * 6 + 0.1 * 4, 15 - 0.9 * 3, 2],
    ["combination=qp", 15 + 0.3 * 4, 15, 0],
    ["combination=qp; psi2=0", 15, 15, 0],
  ])("with %j", (options, ...expected) => {
    const [row] = cells("RC.COMBO", ...ACTIONS, options, [["max", "min", "leading"]]);
    expected.forEach((number, i) => expectNear(row[i], number));
  });

  test("the smaller action leads where its ψ0 is lower", () => {
    const [row] = cells("RC.COMBO", 0, 0, [[10, 4]], [["storage", "neve"]], null, [
      ["max", "leading", "leadingCategory"],
    ]);
    expect(row).toEqual([21, 2, "snow"]);
  });

  test("negative effects are favourable to the greatest and unfavourable to the least", () => {
    const [[max, min, leading]] = cells("RC.COMBO", -10, -5, [[-4, -6]], [["A", "vento"]], null, [
      ["max", "min", "leading"],
    ]);
    expect([max, leading]).toEqual([-14, 0]);
    expectNear(min, -13 - 7.5 - 1.5 * (6 + 0.7 * 4));
  });

  test.each([0, null, ""])("a blank %j keeps Q and category paired", (blank) => {
    const args = [0, 0, [[2], [blank], [8]], [[blank], ["E"], ["wind"]]];
    expectNear(value("RC.COMBO", ...args), 1.5 * (8 + 0.7 * 2));
    expect(value("RC.COMBO", ...args, null, "leading")).toBe(3);
  });

  test("G1 broadcasts while Q stays a list", () => {
    expect(cells("RC.COMBO", [[10], [20]], 0, [[10], [10]], "E")).toEqual([[43], [56]]);
  });

  test.each([
    ["NTC2018", ["A", "residenziale", "Cat. B2", "Uffici", "G"], [0.7, 0.5, 0.3]],
    ["NTC2018", ["c", "C3", "affollamento", "D", "shops", "F", "autorimesse"], [0.7, 0.7, 0.6]],
    ["NTC2008", ["E", "magazzini"], [1, 0.9, 0.8]],
    ["NTC2018", ["H", "coperture", "roof"], [0, 0, 0]],
    ["EC2", ["wind", "Vento"], [0.6, 0.2, 0]],
    ["EC2", ["snow", "neve ≤ 1000 m"], [0.5, 0.2, 0]],
    ["NTC2018", ["snow>1000", "neve oltre 1000 m", "snowHigh"], [0.7, 0.5, 0.2]],
    ["NTC2018", ["thermal", "variazioni termiche"], [0.6, 0.5, 0]],
    ["DM96", ["A", "abitazioni"], [0.7, 0.5, 0.2]],
    ["DM96", ["uffici", "negozi", "scuole"], [0.7, 0.6, 0.3]],
    ["DM96", ["garage", "G"], [0.7, 0.7, 0.6]],
    ["DM96", ["vento", "neve", "neve alta"], [0.7, 0.2, 0]],
  ])("%s gives %j the factors %j", (code, names, [psi0, psi1, psi2]) => {
    for (const name of names) {
      const combined = (Q, combination) => value("RC.COMBO", 0, 0, Q, name, `code=${code}; combination=${combination}`);
      expectNear(combined([[1, 1]], "rare"), 1 + psi0);
      expectNear(combined(1, "frequent"), psi1);
      expectNear(combined(1, "qp"), psi2);
    }
  });

  test("a category without factors asks only for the one that it needs", () => {
    expect(value("RC.COMBO", 0, 0, 10, "K")).toBe(15);
    expect(refusal("RC.COMBO", 0, 0, [[10, 2]], [["K", "A"]]).message).toContain("psi0");
    expect(refusal("RC.COMBO", 0, 0, 10, "E", "code=DM96; combination=qp").message).toContain("psi2");
    expect(value("RC.COMBO", 0, 0, 10, "I", "combination=qp; psi2=0.6")).toBe(6);
  });

  test.each([
    ["1000 daN", 13],
    ["1000 daN/m", 13],
    ["1000 daNm", 13],
    ["1000 daN/m²", 13],
    ["1e1", 13],
  ])("%s is read in kN and m", (G1, expected) => {
    expectNear(value("RC.COMBO", G1, 0, 0), expected);
  });

  test("the working gives each action's factor", () => {
    const working = Object.fromEntries(cells("RC.COMBO", ...ACTIONS, null, "all"));
    expect(working).toMatchObject({ "γψ Q2 (wind)": 1.5, "γψ Q3 (snow)": 0, gammaG1: 1.3, gammaG2: 1.5 });
  });

  test.each([
    ["category", "notACategory", [10, 0, 5, "Z"]],
    ["category", "listLength", [10, 0, [[5, 3, 1]], [["A", "wind"]]]],
    ["category", "listLength", [10, 0, 5, [["A", "wind"]]]],
    ["Q", "loadUnitsDiffer", ["10 kN/m", 0, [[1, "2 kN/m2"]]]],
    ["Q", "notAQuantity", [10, 0, [[1, "due"]]]],
    ["G2", "wrongUnit", [10, "3 cm", 0]],
  ])("%s is refused: %s", (argument, reason, args) => {
    expect(refusal("RC.COMBO", ...args)).toMatchObject({ code: "#VALUE!", argument, reason });
  });
});
