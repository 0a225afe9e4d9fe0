import { concreteGradeText, readConcreteGrade, readSteelGrade } from "../../src/notation/grades";
import { expectNear, refusal } from "../support/formulas";

test.each(["C25/30", "c 25/30", "C 25 / 30", "25/30", "C25-30", "classe C25/30", "C25/30 Rck 30", "C25/30 (Rck 300)"])(
  "%s is the class",
  (text) => expect(readConcreteGrade(text)).toEqual({ fck: 25, Rck: 30 }),
);

test.each(["Rck 30", "Rck30", "RCK=30", "Rck 300", "R'ck 300", "R’bk 300", "Rck 300 kg/cm²", "Rck 30 MPa", "Rck 30,0"])(
  "%s is the cube strength",
  (text) => expect(readConcreteGrade(text)).toEqual({ fck: 0.83 * 30, Rck: 30 }),
);

test.each([25, "25", "25 MPa", "fck 25", "fck=25 N/mm²"])("%p is the cylinder strength", (cell) => {
  expect(readConcreteGrade(cell).fck).toBe(25);
});

test.each([
  ["Rck 100 MPa", 100],
  ["Rck 100 kg/cm2", 10],
])("%s is stored so that it reads back", (text, Rck) => {
  expect(readConcreteGrade(concreteGradeText(readConcreteGrade(text))).Rck).toBe(Rck);
});

test("only Rck takes the kilogram as 10 N", () => {
  expectNear(readConcreteGrade("250 kg/cm2").fck, 24.516625);
  expect(readConcreteGrade("Rck 120 kg/cm2").Rck).toBe(12);
});

test.each([
  ["C25/35", /fck 25 or Rck 35/],
  ["C30", /fck 30 or Rck 30/],
  ["C20/25 Rck 30", /fck 20 or Rck 30/],
  [250, /Rck 250 .* 250 kg\/cm2/],
  ["Rck 300 MPa", /from 10 to 108 MPa/],
  ["Rck 100", /MPa or kg\/cm²/],
  ["Rck 120", /120 kg\/cm²/],
  ["LC25/28", /C25\/30/],
  [true, /C25\/30/],
])("concrete %p is refused", (cell, advice) => expect(refusal("RC.CONCRETE", cell).advice).toMatch(advice));

test.each([
  ["B450C", "b450c", "B 450 C", "B450-C", "acciaio B450C"],
  ["FeB44k", "Feb44K", "Fe B 44 k", "FeB44", "Fe.B.44k"],
  ["FeB38k", "FeB 38k"],
  ["Aq50", "AQ 50", "Aq.50"],
])("steel %s", (name, ...spellings) => {
  for (const text of spellings) expect(readSteelGrade(text).name).toBe(name);
});

test.each([450, "450 MPa", "fyk = 450", "4500 daN/cm2"])("steel %p", (cell) =>
  expect(readSteelGrade(cell).fyk).toBe(450),
);

test.each([
  [4400, /4400 kg\/cm²/],
  ["B450", /B450C/],
  ["Aq50-60", /B450C/],
])("steel %p is refused", (cell, advice) => expect(refusal("RC.STEEL", cell).advice).toMatch(advice));
