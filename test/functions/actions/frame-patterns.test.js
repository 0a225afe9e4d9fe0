import { cells, expectEachNear, expectNear } from "../../support/formulas";
import { everyPattern } from "../../support/plane-frame";

const FRAMES = {
  "a beam on pins": {
    spans: [4, 6.5, 3.5, 5],
    beams: [
      [0.3, 0.5],
      [0.3, 0.6],
      [0.6, 0.24],
      [0.3, 0.5],
    ],
    columns: [null, null, null, null, null],
    heights: [],
    loads: { G1: [20, 25, 10, 18], G2: [8, 0, 6, 4], Q: [10, 15, 30, 5], P: [0, 50, 0, 0, 10] },
  },
  "a frame whose columns shorten unequally": {
    spans: [3, 6, 4.5],
    beams: [
      [0.3, 0.5],
      [0.4, 0.7],
      [0.3, 0.5],
    ],
    columns: [
      [0.25, 0.25],
      [0.3, 0.6],
      [0.25, 0.3],
      [0.4, 0.4],
    ],
    heights: [6, 3, 4, 3.5],
    loads: { G1: [30, 30, 12], G2: [5, 9, 5], Q: [10, 25, 40], P: [900, 100, 1200, 0] },
  },
  "columns and pins, with uplift on one span": {
    spans: [5, 4, 7],
    beams: [
      [0.3, 0.5],
      [0.3, 0.5],
      [0.3, 0.5],
    ],
    columns: [null, [0.3, 0.3], null, [0.3, 0.5]],
    heights: [3, 3, 3, 5],
    loads: { G1: [10, 2, 10], G2: [3, -2, 3], Q: [8, -20, 8], P: [0, 200, 0, 80] },
  },
};

const near = (actual, expected) => expectEachNear(actual, expected, 1e-9, 1e-7);
const shape = (sides) => sides && `${sides.join("x")} m`;
const worst = (items, size) => items.reduce((a, b) => (size(b) > size(a) ? b : a));

/** The favourable and unfavourable factors of G1 and G2. */
const FACTORS = {
  NTC2018: [
    [1, 1.3],
    [0.8, 1.5],
  ],
  EC2: [
    [1, 1.35],
    [1, 1.35],
  ],
};

/** The least and the greatest load; on the second span, each of the three loads favourable or not by itself. */
function loadsBySpan({ beams, loads: { G1, G2, Q } }, code) {
  return beams.map(([b, h], i) => {
    const all = FACTORS[code][0].flatMap((g1) =>
      FACTORS[code][1].flatMap((g2) => [0, 1.5].map((q) => g1 * (G1[i] + 25 * b * h) + g2 * G2[i] + q * Q[i])),
    );
    return i === 1 ? all : [Math.min(...all), Math.max(...all)];
  });
}

/** EC2 scales every end moment. NTC takes from both sides of an inner joint what the side that hogs less may lose. */
function redistribution({ spans }, elastic, code, delta) {
  if (code === "EC2") return (ends) => ends.map((pair) => pair.map((M) => delta * M));
  const hogging = (span, x) => Math.max(...elastic.map(({ M }) => -M(span, x)));
  const leftIsLess = spans.map((_, i) => i > 0 && hogging(i - 1, spans[i - 1]) < hogging(i, 0));
  return (ends) => {
    const relief = (i) => (ends[i - 1] && ends[i] ? (1 - delta) * (leftIsLess[i] ? ends[i - 1][1] : -ends[i][0]) : 0);
    return ends.map(([left, right], i) => [left + relief(i), right - relief(i + 1)]);
  };
}

const RULES = [
  ["NTC2018", 1],
  ["NTC2018", 0.8],
  ["EC2", 0.75],
];

describe.each(Object.keys(FRAMES).flatMap((name) => RULES.map((rules) => [name, ...rules])))(
  "%s, %s with delta %d, against every pattern in turn",
  (name, code, delta) => {
    const frame = FRAMES[name];
    const { spans, beams, columns, heights, loads } = frame;
    const P = loads.P.map((force) => FACTORS[code][0][1] * force);
    const elastic = everyPattern(frame, loadsBySpan(frame, code), P);
    const patterns = everyPattern(frame, loadsBySpan(frame, code), P, redistribution(frame, elastic, code, delta));
    const mm = (lengths) => [lengths.map((length) => 1000 * length)];
    const args = [mm(spans), [beams.map(shape)], [loads.G1], [loads.G2], [loads.Q], [columns.map(shape)], mm(heights)];
    const run = (out, options = "") =>
      cells("RC.FRAME", ...args, [loads.P], `code=${code}; delta=${delta}; ${options}`, out);
    const least = (effect) => Math.min(...patterns.map(effect));
    const greatest = (effect) => Math.max(...patterns.map(effect));

    /** The rows of the envelope, each with its span and its x within the span, in metres. */
    function stations(options) {
      let [span, start] = [0, 0];
      return run(null, options).map((row, i, rows) => {
        if (row[0] === rows[i - 1]?.[0]) start += spans[span++];
        return { span, x: row[0] / 1000 - start, row };
      });
    }

    test("the envelope", () => {
      const rows = stations();
      expect(rows.at(-1).span).toBe(spans.length - 1);
      for (const { span, x, row } of rows) {
        const [moment, shear] = [({ M }) => M(span, x), ({ V }) => V(span, x)];
        near(row.slice(1), [least(moment), greatest(moment), least(shear), greatest(shear)]);
      }
    });

    test("the shifted envelope", () => {
      for (const { span, x, row } of stations("shift=450; points=25")) {
        const [from, to] = [Math.max(x - 0.45, 0), Math.min(x + 0.45, spans[span])];
        const places = Array.from({ length: 61 }, (_, i) => from + ((to - from) * i) / 60);
        const moments = places.flatMap((s) => [least(({ M }) => M(span, s)), greatest(({ M }) => M(span, s))]);
        // Samples 15 mm apart miss a peak by q·s²/8 at most.
        expectNear(row[1], Math.min(...moments), 0, 0.004);
        expectNear(row[2], Math.max(...moments), 0, 0.004);
      }
    });

    test("the values by span", () => {
      run([["Mleft", "Mright", "Mspan", "Vleft", "Vright"]]).forEach((row, i) => {
        near(row, [
          least(({ M }) => M(i, 0)),
          least(({ M }) => M(i, spans[i])),
          greatest(({ peak }) => peak(i)),
          greatest(({ V }) => Math.abs(V(i, 0))),
          greatest(({ V }) => Math.abs(V(i, spans[i]))),
        ]);
      });
    });

    test.each([
      [["N", "MwithN", "M01withN"], ({ N }) => N],
      [["Nmin", "MwithNmin", "M01withNmin"], ({ N }) => -N],
      // A pin has no moment, and then gives its greatest N.
      [["NwithM", "Mcol", "M01withM"], ({ N, head }) => head || N],
    ])("%j act together", (outs, size) => {
      run([outs]).forEach((row, i) => {
        const pair = worst(
          patterns.map(({ supports }) => supports[i]),
          size,
        );
        near(row, [pair.N, pair.head, -pair.foot]);
      });
    });
  },
);
