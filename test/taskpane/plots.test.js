import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { lookOf } from "../../src/taskpane/context";
import { SectionDrawing } from "../../src/taskpane/drawing/SectionDrawing";
import { contourPlot, curvaturePlot, domainPlot } from "../../src/taskpane/plots/section-plots";
import { XYPlot } from "../../src/taskpane/plots/XYPlot";
import { allChecks } from "../../src/taskpane/section/checks";
import { exampleForm } from "../../src/taskpane/section/form";
import { readForm } from "../../src/taskpane/section/model";

const look = lookOf("en", false);
const canvas = { width: 320, height: 200, palette: look.palette, language: "it" };

function subjectOf(forces, chosen = 0, fields = {}) {
  const loads = forces.map(([N, Mx, My, combination = "uls"]) => ({
    label: "<b>",
    combination,
    N: `${N}`,
    Mx: `${Mx}`,
    My: `${My}`,
    V: "",
  }));
  const model = readForm({ ...exampleForm("en"), loads, ...fields }, "en");
  return { inHand: model.inHand, checks: allChecks(model, "en"), chosen: model.loads[chosen] };
}

const marked = ({ series }, shape) => series.find(({ marker }) => marker === shape).points.map(({ x, y }) => [x, y]);

const LOADS = [
  [0, 120, 0],
  [0, -120, 0],
  [600, 0, 50],
  [0, 70, 0, "qp"],
];

test("N–M shows the ULS loads of its plane, by shape as well as colour, and counts the rest", () => {
  const plot = domainPlot(subjectOf(LOADS), look);
  expect([marked(plot, "circle"), marked(plot, "cross"), plot.note]).toEqual([
    [[0, 120]],
    [[0, -120]],
    "1 off this plane",
  ]);
  const aboutY = domainPlot(subjectOf(LOADS, 2), look);
  expect([marked(aboutY, "circle"), aboutY.yTitle]).toEqual([[[600, 50]], "My (kNm)"]);
});

test("Mx–My shows only the loads at its N", () => {
  const plot = contourPlot(subjectOf(LOADS, 2), look);
  expect([marked(plot, "circle"), marked(plot, "cross"), plot.note]).toEqual([
    [[0, 50]],
    [],
    "N = 600 kN · 2 at another N (failing: 1)",
  ]);
  expect(contourPlot(subjectOf([[9000, 0, 0]]), look).code).toBe("#N/A");
});

test("moment–curvature follows the sign of the chosen moment", () => {
  const plot = curvaturePlot(subjectOf(LOADS, 1), look);
  expect(plot.yTitle).toBe("−Mx (kNm)");
  expect(plot.note).toMatch(/2 on other curves$/);
  expect([marked(plot, "circle"), marked(plot, "cross")]).toEqual([[], [[plot.series[0].points.at(-1).x, 120]]]);
});

test("plots and drawings stand alone as SVG, with labels as text", () => {
  const subject = subjectOf(LOADS, 0, { shape: "T", flangeThickness: "120,5" });
  const plot = renderToStaticMarkup(createElement(XYPlot, { ...domainPlot(subject, look, true), ...canvas }));
  const drawing = renderToStaticMarkup(
    createElement(SectionDrawing, { ...canvas, title: "", section: subject.inHand.section }),
  );
  expect(plot).toContain("&lt;b&gt;");
  for (const text of ["800", "300", "600", "120,5", "2Ø16+2Ø14"]) expect(drawing).toContain(`>${text}</text>`);
  expect(plot + drawing).not.toMatch(/NaN|Infinity|var\(|class=/);
});
