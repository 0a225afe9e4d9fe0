import { radiansOf } from "../../core/section/direction";
import { passes } from "../../core/utilisation";
import { evaluate, Refusal } from "../../functions/evaluate";
import type { Text } from "../../locale/language";
import { FIGURE_WORDS as WORDS } from "../../locale/pane/results";
import type { Look } from "../context";
import { trimmed } from "../format";
import { type Check, isRated, type RatedCheck } from "../section/checks";
import type { Load, SectionInHand } from "../section/model";
import type { Plot, PlotPoint, PlotSeries } from "./XYPlot";

export interface PlotSubject {
  readonly inHand: SectionInHand;
  /** Only those of resistance are plotted. */
  readonly checks: readonly Check[];
  /** Its N and the direction of its moment choose the curve; without it they are zero. */
  readonly chosen?: Load;
}

/** `note` says what the curve stands for, and how many loads do not lie in its plane. */
export type SectionPlot = (Plot & { readonly note: string }) | Refusal;

const LONGEST_LABEL = 14;

/** The direction of a load's moment, in degrees from +Mx towards +My, from 0 to 360. */
export function momentAngle(load: Load | undefined): number {
  return load && (load.Mx !== 0 || load.My !== 0) ? ((Math.atan2(load.My, load.Mx) * 180) / Math.PI + 360) % 360 : 0;
}

/** The plane of a load's N–M domain, from 0 to 180°: a hogging moment keeps its sign. */
export function domainAngle(load: Load | undefined): number {
  return momentAngle(load) % 180;
}

/** The moment along a direction; undefined where it also has a part at right angles. */
function momentAlong({ Mx, My }: Load, angle: number): number | undefined {
  const [cos, sin] = [Math.cos(radiansOf(angle)), Math.sin(radiansOf(angle))];
  return Math.abs(My * cos - Mx * sin) <= 1e-9 * Math.hypot(Mx, My) ? Mx * cos + My * sin : undefined;
}

function momentTitle(angle: number, { t, language }: Look): string {
  const named = ["Mx", "My", "−Mx", "−My"][angle / 90];
  return named ? `${named} (kNm)` : t(WORDS.along, { angle: trimmed(angle, 1, language) });
}

function curve(name: string, ...args: unknown[]): PlotPoint[] | Refusal {
  const rows = evaluate(name, ...args);
  const refusal = rows.flat().find((cell) => cell instanceof Refusal);
  return refusal ?? rows.map(([x, y]) => ({ x: Number(x), y: Number(y) }));
}

function boundary(points: readonly PlotPoint[], { t, palette }: Look): PlotSeries {
  return { name: t(WORDS.boundary), points, color: palette.compression, line: "solid", marker: "none", filled: true };
}

/** Discs for the loads that pass and crosses for those that fail, and the words for those that have no place. */
function loadPoints(
  { checks, chosen }: PlotSubject,
  place: (load: Load) => PlotPoint | undefined,
  elsewhere: Text,
  { t, palette }: Look,
): [PlotSeries[], string | false] {
  const rated = checks.filter(isRated).filter(({ kind }) => kind === "resistance");
  const pointsOf = (some: RatedCheck[]): PlotPoint[] =>
    some.flatMap(({ load }) => {
      const point = place(load);
      if (!point || load.index !== chosen?.index) return point ?? [];
      const label = load.label.length > LONGEST_LABEL ? `${load.label.slice(0, LONGEST_LABEL)}…` : load.label;
      return { ...point, label, ringed: true };
    });
  const passing = pointsOf(rated.filter(({ ratio }) => passes(ratio)));
  const failing = pointsOf(rated.filter(({ ratio }) => !passes(ratio)));
  const series: PlotSeries[] = [
    { name: t(WORDS.passes), points: passing, color: palette.pass, line: "none", marker: "circle" },
    { name: t(WORDS.fails), points: failing, color: palette.fail, line: "none", marker: "cross" },
  ];
  const absent = rated.filter(({ load }) => !place(load));
  const others = t(elsewhere, { count: absent.length });
  const count = absent.filter(({ ratio }) => !passes(ratio)).length;
  return [series, absent.length > 0 && (count > 0 ? t(WORDS.ofWhichFail, { others, count }) : others)];
}

const noteOf = (...parts: (string | false)[]): string => parts.filter(Boolean).join(" · ");

/** N–M in the plane of the chosen load's moment; with `allowable`, the allowable-stress domain too, at its true size. */
export function domainPlot(subject: PlotSubject, look: Look, allowable = false): SectionPlot {
  const { t, language, palette } = look;
  const angle = domainAngle(subject.chosen);
  const domain = (more = ""): PlotPoint[] | Refusal =>
    curve("RC.SEC.DOMAIN", subject.inHand.text, angle, `lang=${language}; ${more}`);
  const [points, overlay] = [domain(), allowable ? domain("method=allowable; scale=1") : []];
  if (points instanceof Refusal) return points;
  const [loads, elsewhere] = loadPoints(
    subject,
    (load) => {
      const y = momentAlong(load, angle);
      return y === undefined ? undefined : { x: load.N, y };
    },
    WORDS.otherPlanes,
    look,
  );
  const second = { name: t(WORDS.allowable), color: palette.tension, line: "dashed", marker: "none" } as const;
  return {
    title: t(WORDS.domain),
    xTitle: "N (kN)",
    yTitle: momentTitle(angle, look),
    series: [boundary(points, look), ...(overlay instanceof Refusal ? [] : [{ ...second, points: overlay }]), ...loads],
    note: noteOf(elsewhere, overlay instanceof Refusal && overlay.advice),
  };
}

const forceNote = (N: number, { language }: Look): string => `N = ${trimmed(N, 1, language)} kN`;

/** Mx–My at the chosen load's N. */
export function contourPlot(subject: PlotSubject, look: Look): SectionPlot {
  const N = subject.chosen?.N ?? 0;
  const points = curve("RC.SEC.MXMY", subject.inHand.text, N, `lang=${look.language}`);
  if (points instanceof Refusal) return points;
  const [loads, elsewhere] = loadPoints(
    subject,
    (load) => (load.N === N ? { x: load.Mx, y: load.My } : undefined),
    WORDS.otherForces,
    look,
  );
  return {
    title: look.t(WORDS.contour),
    xTitle: "Mx (kNm)",
    yTitle: "My (kNm)",
    series: [boundary(points, look), ...loads],
    sameScale: true,
    note: noteOf(forceNote(N, look), elsewhere),
  };
}

/** Where the curve first reaches a moment; one that it never reaches stands over its end. */
function pointAtMoment(points: readonly PlotPoint[], y: number): PlotPoint {
  const reached = points.findIndex((point) => point.y >= y);
  if (reached <= 0) return { x: points[reached < 0 ? points.length - 1 : 0].x, y };
  const [from, to] = [points[reached - 1], points[reached]];
  return { x: from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y), y };
}

/** Moment–curvature at the chosen load's N, along its moment. */
export function curvaturePlot(subject: PlotSubject, look: Look): SectionPlot {
  const { t, language } = look;
  const [N, angle] = [subject.chosen?.N ?? 0, momentAngle(subject.chosen)];
  const args = [subject.inHand.text, N, angle, `lang=${language}`];
  const points = curve("RC.SEC.MCURV", ...args);
  if (points instanceof Refusal) return points;
  const [[ductility]] = evaluate("RC.SEC.MCURV", ...args, "ductility");
  const [loads, elsewhere] = loadPoints(
    subject,
    (load) => {
      const moment = momentAlong(load, angle);
      return load.N === N && moment !== undefined && moment >= 0 ? pointAtMoment(points, moment) : undefined;
    },
    WORDS.otherCurves,
    look,
  );
  return {
    title: t(WORDS.curvature),
    xTitle: "χ (1/m)",
    yTitle: momentTitle(angle, look),
    series: [{ ...boundary(points, look), name: t(WORDS.curvature), filled: false }, ...loads],
    note: noteOf(
      forceNote(N, look),
      typeof ductility === "number" && t(WORDS.ductility, { value: trimmed(ductility, 1, language) }),
      elsewhere,
    ),
  };
}
