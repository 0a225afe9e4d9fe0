import { selfTestPlan, selfTestResult } from "../../src/sheets/self-test";
import { PROBES } from "../../src/sheets/self-test/plan";

const HOST = { host: "Excel", platform: "Mac", decimalSeparator: "," };
const right = () => PROBES.map(({ expected }) => [expected]);
const judged = (cells, language = "en") => selfTestResult(cells, HOST, "1.2.3", language);

test("the area to read holds one formula for each probe", () => {
  const { plan, area } = selfTestPlan("en");
  const inArea = ({ row, column }) => column === area.column && row >= area.row && row < area.row + area.rows;
  expect(plan.cells.filter(inArea).filter(({ formula }) => formula)).toHaveLength(PROBES.length);
});

test("right values pass, and the report names the version, the host and the questions left to the user", () => {
  const { passed, failures, report, byEye } = judged(right(), "it");
  expect([passed, failures]).toEqual([true, []]);
  for (const part of ["1.2.3", "platform: Mac", "✓ RC.MRD: 147.6 (atteso 147.6)", ...byEye])
    expect(report).toContain(part);
  expect(byEye.join()).toMatch(/grafico.*tabella.*R1C1.*Salvare/);
});

test.each([148, "147.6", "#BUSY!", "", true])("RC.MRD giving %j fails, and is shown as it came", (value) => {
  const cells = right();
  cells[PROBES.findIndex(({ label }) => label === "RC.MRD")] = [value];
  expect(judged(cells)).toMatchObject({
    passed: false,
    failures: [`RC.MRD: ${JSON.stringify(value)} (expected 147.6)`],
  });
});

test("cells that were not read are failures", () => {
  expect(judged([]).failures).toHaveLength(PROBES.length);
});

test("functions that Excel does not know are told apart from wrong numbers", () => {
  expect(judged(PROBES.map(() => ["#NAME?"])).summary).toMatch(/0\/\d+\. Excel does not know the RC functions/);
});
