import { barsArea } from "../support/by-hand";
import { checkedWith, load, row } from "./support";

const shearOf = (changes, ...forces) =>
  checkedWith({ ...changes, loads: [load("1", "uls", ...forces)] }).checks.find(({ kind }) => kind === "shear");
const valueOf = ({ lines }, name) => lines.find(({ symbol }) => symbol === name).value;

/** NTC 2018 [4.1.23] for the beam, whose least strength does not govern. */
const concreteAlone = (As) =>
  (0.12 * (1 + Math.sqrt(200 / 560)) * Math.cbrt((2500 * As) / (300 * 560)) * 300 * 560) / 1e3;

test("with stirrups, the truss carries the shear of either sign", () => {
  const VRsd = (0.9 * 560 * (barsArea(2, 8) / 200) * (450 / 1.15) * 2.5) / 1e3;
  for (const V of [150, -150]) expect(shearOf({}, 0, 100, 0, V).ratio).toBeCloseTo(150 / VRsd, 9);
});

test("without stirrups, the steel is that of the stretched face, and of the worse one under no moment", () => {
  const rows = [row("bottom", "4Ø20", 40), row("top", "3Ø16", 40)];
  const ratioAt = (Mx) => shearOf({ rows, stirrups: "" }, 0, Mx, 0, 60).ratio;
  expect(ratioAt(100)).toBeCloseTo(60 / concreteAlone(barsArea(4, 20)), 9);
  expect(ratioAt(-30)).toBeCloseTo(60 / concreteAlone(barsArea(3, 16)), 9);
  expect(ratioAt(0)).toBe(ratioAt(-30));
});

test("the effective depth runs to the centroid of the layers", () => {
  const rows = [row("bottom", "4Ø20", 40), row("bottom", "2Ø20", 100), row("top", "2Ø14", 50)];
  expect(valueOf(shearOf({ rows }, 0, 100, 0, 100), "d")).toBeCloseTo(540, 9);
  expect(valueOf(shearOf({ rows }, 0, -20, 0, 100), "d")).toBeCloseTo(550, 9);
});

test("a T is checked on its web, under the mean stress of the whole section", () => {
  const check = shearOf({ shape: "T" }, 510, 100, 0, 100);
  expect([valueOf(check, "b"), valueOf(check, "d")]).toEqual([300, expect.closeTo(560, 9)]);
  expect(valueOf(check, "sigmaCp")).toBeCloseTo(510e3 / (300 * 600 + 500 * 150), 9);
});

test("the section's code and options are those of the shear check", () => {
  expect(valueOf(shearOf({ code: "EC2", options: "cot=1.5" }, 0, 100, 0, 100), "nu")).toBeCloseTo(0.54, 9);
  expect(valueOf(shearOf({ options: "cot=1.5" }, 0, 100, 0, 100), "cot")).toBe(1.5);
});

test("a tie without stirrups, to which NTC grants nothing, fails", () => {
  expect(shearOf({ stirrups: "" }, -50, 50, 0, 10).ratio).toBe(Infinity);
});

test.each([
  ["a circle", { shape: "circle" }, /only on rectangles/],
  ["a box", { shape: "box", b: "600" }, /only on rectangles/],
  ["a stretched half without bars", { rows: [row("top", "2Ø14", 40)] }, /no bars/],
  ["allowable stresses", { options: "method=allowable" }, /^method/],
])("%s: not checked, with the reason", (_, changes, reason) => {
  expect(shearOf(changes, 0, 10, 0, 100).ratio).toMatch(reason);
});
