import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { extent } from "../../core/section/shape";
import { evaluate, Refusal } from "../../functions/evaluate";
import type { Text } from "../../locale/language";
import { FIGURE_WORDS } from "../../locale/pane/results";
import { CHAPTERS, DATA_WORDS, REPORT_WORDS as WORDS } from "../../locale/report/document";
import type { Curves, Figure } from "../../report/model";
import type { Check, Subject } from "../../report/subject";
import { printable } from "../../report/text";
import { governingOf, groupsOf } from "../../report/verdicts";
import { type Look, lookOf } from "../context";
import { type Canvas, SectionDrawing } from "../drawing/SectionDrawing";
import { StateDiagram } from "../drawing/StateDiagram";
import { contourPlot, curvaturePlot, domainPlot, momentAngle, type SectionPlot } from "../plots/section-plots";
import { XYPlot } from "../plots/XYPlot";
import { allChecks } from "../section/checks";
import { sentence } from "../section/field-reader";
import type { Load, SectionInHand } from "../section/model";
import { stateNote, stateOf } from "../section/state";
import type { Checked } from "./checks";

/** In pixels. Two halves fill the width of an A4 page, where the pane's type comes out at 8 points. */
const SIZES = {
  drawing: { width: 440, height: 220 },
  state: { width: 440, height: 190 },
  whole: { width: 560, height: 270 },
  half: { width: 315, height: 250 },
};

function figureOf(words: string, size: keyof typeof SIZES, look: Look, draw: (canvas: Canvas) => ReactElement): Figure {
  const caption = printable(words);
  const canvas = { ...SIZES[size], title: caption, palette: look.palette, language: look.language };
  return { ...SIZES[size], caption, svg: printable(renderToStaticMarkup(draw(canvas))) };
}

function outlineCurves({ text, section }: SectionInHand, { t, palette }: Look): Curves {
  const pointsOf = (out: string): { x: number; y: number }[] =>
    evaluate("RC.SEC.OUTLINE", text, null, out).flatMap(([x, y]) =>
      typeof x === "number" && typeof y === "number" ? { x, y } : [],
    );
  const face = { color: palette.ink, line: "solid", marker: "none" } as const;
  const [xs, ys] = [extent(section.shape.outline, 1, 0), extent(section.shape.outline, 0, 1)];
  const reach = 100 * Math.ceil(Math.max(xs[1] - xs[0], ys[1] - ys[0]) / 200 + 0.75);
  const around = ([low, high]: readonly number[]): [number, number] => {
    const middle = 100 * Math.round((low + high) / 200);
    return [middle - reach, middle + reach];
  };
  return {
    title: t(CHAPTERS.section),
    xTitle: "x (mm)",
    yTitle: "y (mm)",
    bounds: { x: around(xs), y: around(ys) },
    series: [
      { ...face, name: t(DATA_WORDS.concrete), points: pointsOf("outer") },
      { ...face, name: t(WORDS.holes), points: pointsOf("holes") },
      { name: t(WORDS.bars), points: pointsOf("bars"), color: palette.tension, line: "none", marker: "circle" },
    ],
  };
}

/** The plots that can be drawn, side by side, and why each of the others cannot. */
function plotRow(plots: readonly (readonly [Text, SectionPlot])[], look: Look): Subject["plots"] {
  const drawn = plots.flatMap(([, plot]) => (plot instanceof Refusal ? [] : plot));
  const figures = drawn.map((plot): Figure => {
    const { title, xTitle, yTitle, series, note } = plot;
    const caption = note ? `${title} (${note})` : title;
    const size = drawn.length > 1 ? "half" : "whole";
    const figure = figureOf(caption, size, look, (canvas) => <XYPlot {...plot} {...canvas} />);
    return { ...figure, curves: { title, xTitle, yTitle, series } };
  });
  const missing = plots.flatMap(([title, plot]) =>
    plot instanceof Refusal ? look.t(WORDS.noPlot, { title: look.t(title), reason: sentence(plot.advice) }) : [],
  );
  return figures.length > 0 ? [figures, ...missing] : missing;
}

/** The pane's own load, which knows its place in the form. */
function loadOf(check: Check | undefined, { model }: Checked): Load | undefined {
  return model.loads.find((load) => load === check?.load);
}

/** In the plane and at the N of the load that governs. Where that is skew, the loads about x get their own domain. */
function plotsOf(checked: Checked, look: Look): Subject["plots"] {
  const { model, inHand } = checked;
  const bending = checked.checks.filter(({ kind }) => kind === "resistance");
  const checks = allChecks(model, look.language);
  const around = (some: readonly Check[]): Parameters<typeof contourPlot>[0] => ({
    inHand,
    checks,
    chosen: loadOf(governingOf(some), checked),
  });
  const [aboutX, skew] = [bending.filter(({ load }) => load.My === 0), bending.filter(({ load }) => load.My !== 0)];
  const worst = around(bending);
  const domains = momentAngle(worst.chosen) % 180 !== 0 && aboutX.length > 0 ? [worst, around(aboutX)] : [worst];
  return [
    ...plotRow(
      domains.map((subject) => [FIGURE_WORDS.domain, domainPlot(subject, look)]),
      look,
    ),
    ...plotRow(
      [
        [FIGURE_WORDS.contour, contourPlot(skew.length > 0 ? around(skew) : worst, look)],
        [FIGURE_WORDS.curvature, curvaturePlot(worst, look)],
      ],
      look,
    ),
  ];
}

function diagramsOf(checked: Checked, look: Look): Subject["diagrams"] {
  const { inHand, checks, member } = checked;
  const diagrams = new Map<Check, Figure>();
  for (const { kind, governing } of groupsOf(checks, member)) {
    const load = kind === "resistance" || kind === "stresses" ? loadOf(governing, checked) : undefined;
    const state = load && stateOf(inHand, load, look.language);
    if (!governing || !load || !state || state instanceof Refusal) continue;
    const caption = `${look.t(FIGURE_WORDS.state)} (${stateNote(state, load, look)})`;
    const draw = (canvas: Canvas): ReactElement => <StateDiagram {...canvas} section={inHand.section} state={state} />;
    diagrams.set(governing, figureOf(caption, "state", look, draw));
  }
  return diagrams;
}

/** The pane's own drawings, in the light theme. */
export function figuresOf(checked: Checked): Pick<Subject, "drawing" | "plots" | "diagrams"> {
  const { inHand, member } = checked;
  const look = lookOf(member.language, false);
  const draw = (canvas: Canvas): ReactElement => <SectionDrawing {...canvas} section={inHand.section} />;
  return {
    drawing: { ...figureOf(look.t(WORDS.drawing), "drawing", look, draw), curves: outlineCurves(inHand, look) },
    plots: plotsOf(checked, look),
    diagrams: diagramsOf(checked, look),
  };
}
