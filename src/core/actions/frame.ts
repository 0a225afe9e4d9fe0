import type { Category } from "../codes/actions";
import type { CodeName } from "../codes/code";
import { extent } from "../section/shape";
import { combine, permanentFactor, unitWeight } from "./combination";
import { mapPatterns, type Patterns } from "./patterns";
import { badInput } from "./problems";
import { allowedDelta, type RedistributionSettings, redistributor } from "./redistribution";
import { SpanEnvelope } from "./span-envelope";
import { type BeamState, type Column, type Frame, frameSolver, shearAt } from "./stiffness";
import { type SupportForces, supportForces, type SupportState } from "./support-forces";

interface FrameSettings extends RedistributionSettings {
  readonly category?: Category;
  readonly trim?: boolean;
  readonly supportWidth?: number;
  readonly shift?: number;
}

/** Characteristic loads, downwards: N/mm on each span, and permanent forces on each support. */
export interface FrameLoads {
  readonly G1: readonly number[];
  readonly G2: readonly number[];
  readonly Q: readonly number[];
  readonly P: readonly number[];
}

export interface AnalysedSpan {
  readonly qMin: number;
  readonly qMax: number;
  /** The left support's distance from the first. */
  readonly start: number;
  readonly envelope: SpanEnvelope;
}

export interface AnalysedSupport extends SupportForces {
  /** The column's own factored weight, which N leaves out. */
  readonly weight: number;
}

export interface FrameAnalysis {
  readonly delta: number;
  readonly spans: readonly AnalysedSpan[];
  readonly supports: readonly AnalysedSupport[];
}

type LoadRange = readonly [least: number, greatest: number];

interface Response {
  readonly spans: BeamState;
  readonly supports: readonly SupportState[];
}

/** Reactions follow from the redistributed beam by statics, while the columns keep their elastic moments. */
function responseOf({ columns }: Frame, elastic: BeamState, spans: BeamState, P: readonly number[]): Response {
  const supports = columns.map((column, i) => {
    const [before, after] = [spans[i - 1], spans[i]];
    const N = P[i] + (after ? shearAt(after, 0) : 0) - (before ? shearAt(before, before.length) : 0);
    return { N, M: column ? (elastic[i]?.left ?? 0) - (elastic[i - 1]?.right ?? 0) : 0 };
  });
  return { spans, supports };
}

function trimWidth(column: Column | undefined, { trim, supportWidth }: FrameSettings): number | undefined {
  if (!trim) return 0;
  if (!column) return supportWidth;
  const [bottom, top] = extent(column.shape.outline, 0, 1);
  return top - bottom;
}

/** A pin at an end of the beam has no moment to trim, so it needs no width. */
function trimWidths({ columns }: Frame, settings: FrameSettings): number[] {
  return columns.map((column, i) => {
    const width = trimWidth(column, settings);
    if (width === undefined && i > 0 && i < columns.length - 1) throw badInput("needsSupportWidth", "trim");
    return width ?? 0;
  });
}

function loadRanges({ spans }: Frame, { G1, G2, Q }: FrameLoads, settings: FrameSettings): LoadRange[] {
  const { category = "A" } = settings;
  return spans.map(({ shape }, i) => {
    const actions = { G1: G1[i] + unitWeight(settings) * shape.area, G2: G2[i], Q: [{ value: Q[i], category }] };
    return [combine(actions, -1, settings).value, combine(actions, 1, settings).value];
  });
}

function responses(
  frame: Frame,
  ranges: readonly LoadRange[],
  P: readonly number[],
  delta: number,
  code: CodeName,
): Patterns<Response> {
  const solve = frameSolver(frame);
  const noForces = P.map(() => 0);
  const least = ranges.map(([qMin]) => qMin);
  const added = (loaded: number): number[] => ranges.map(([qMin, qMax], i) => (i === loaded ? qMax - qMin : 0));
  const elastic = { always: solve(least, P), additions: ranges.map((_, i) => solve(added(i), noForces)) };
  const redistributed = redistributor(elastic, delta, code);
  return mapPatterns(elastic, (beam) =>
    responseOf(frame, beam, redistributed(beam), beam === elastic.always ? P : noForces),
  );
}

/** The envelope over all the patterns in which each span takes its least or its greatest load. */
export function analyseFrame(frame: Frame, loads: FrameLoads, settings: FrameSettings): FrameAnalysis {
  const lengths = frame.spans.map(({ length }) => length);
  const delta = allowedDelta(lengths, settings);
  const widths = trimWidths(frame, settings);
  const ranges = loadRanges(frame, loads, settings);
  const gammaG = permanentFactor("G1", settings).unfavourable;
  const patterns = responses(
    frame,
    ranges,
    loads.P.map((force) => gammaG * force),
    delta,
    settings.code,
  );
  const spans = ranges.map(([qMin, qMax], i) => {
    const states = mapPatterns(patterns, (response) => response.spans[i]);
    const envelope = new SpanEnvelope(states, { widths: [widths[i], widths[i + 1]], shift: settings.shift ?? 0 });
    return { qMin, qMax, start: lengths.slice(0, i).reduce((sum, length) => sum + length, 0), envelope };
  });
  const supports = frame.columns.map((column, i) => ({
    ...supportForces(mapPatterns(patterns, (response) => response.supports[i])),
    weight: column ? gammaG * unitWeight(settings) * column.shape.area * column.height : 0,
  }));
  return { delta, spans, supports };
}
