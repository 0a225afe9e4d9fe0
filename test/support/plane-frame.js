/** A witness for RC.FRAME, in kN and m: every member is an element, and every load pattern is solved by itself. */

function solved(matrix, loads) {
  const rows = matrix.map((row, i) => [...row, loads[i]]);
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const times = row === pivot ? 0 : row[i] / pivot[i];
      pivot.forEach((term, c) => (row[c] -= times * term));
    }
  });
  return rows.map((row, i) => row.at(-1) / row[i]);
}

/** A member that turns by `a` and `b` at its ends, and whose chord turns by `chord`: slope-deflection. */
function endMoments(I, length, a, b, chord) {
  return [((2 * I) / length) * (2 * a + b - 3 * chord), ((2 * I) / length) * (a + 2 * b - 3 * chord)];
}

const inertia = ([b, h]) => (b * h ** 3) / 12;

/** Beams and columns are [b, h]; a null column is a pin. Rotations and end moments are clockwise, settlements down. */
function elasticState({ spans, beams, columns, heights }, q, P) {
  const forces = (u, loaded) => {
    const [turn, sink] = [(i) => u[2 * i], (i) => (columns[i] ? u[2 * i + 1] : 0)];
    const ends = spans.map((L, i) => {
      const [a, b] = endMoments(inertia(beams[i]), L, turn(i), turn(i + 1), (sink(i + 1) - sink(i)) / L);
      const clamp = (loaded * q[i] * L * L) / 12;
      return [a - clamp, b + clamp];
    });
    const posts = columns.map((column, i) =>
      column ? endMoments(inertia(column), heights[i], turn(i), 0, 0) : [0, 0],
    );
    const lift = (i, side) =>
      ends[i] ? (loaded * q[i] * spans[i]) / 2 + (side * (ends[i][0] + ends[i][1])) / spans[i] : 0;
    const unbalanced = columns.flatMap((column, i) => [
      (ends[i]?.[0] ?? 0) + (ends[i - 1]?.[1] ?? 0) + posts[i][0],
      column
        ? (column[0] * column[1] * sink(i)) / heights[i] - lift(i, -1) - lift(i - 1, 1) - loaded * P[i]
        : u[2 * i + 1],
    ]);
    return { ends, posts, unbalanced };
  };
  const zero = new Array(2 * columns.length).fill(0);
  const byUnknown = zero.map((_, j) => forces(zero.with(j, 1), 0).unbalanced);
  const matrix = zero.map((_, i) => byUnknown.map((column) => column[i]));
  const loads = forces(zero, 1).unbalanced.map((force) => -force);
  return forces(solved(matrix, loads), 1);
}

/**
 * Every choice of one load for each span, with M(i, x), V(i, x) and the supports' N, head and foot moments.
 * `redistribute` changes the spans' clockwise end moments.
 */
export function everyPattern(frame, loadsBySpan, P, redistribute = (ends) => ends) {
  const patterns = loadsBySpan.reduce((all, loads) => all.flatMap((q) => loads.map((load) => [...q, load])), [[]]);
  return patterns.map((q) => {
    const { ends: elastic, posts } = elasticState(frame, q, P);
    const ends = redistribute(elastic);
    const V = (i, x) => q[i] * (frame.spans[i] / 2 - x) - (ends[i][0] + ends[i][1]) / frame.spans[i];
    const M = (i, x) => ends[i][0] + V(i, 0) * x - (q[i] * x * x) / 2;
    const supports = posts.map(([head, foot], i) => ({
      N: P[i] + (i < q.length ? V(i, 0) : 0) - (i > 0 ? V(i - 1, frame.spans[i - 1]) : 0),
      head: Math.abs(head),
      foot: Math.abs(foot),
    }));
    const peak = (i) =>
      Math.max(M(i, 0), M(i, frame.spans[i]), M(i, Math.min(Math.max(V(i, 0) / q[i], 0), frame.spans[i])));
    return { M, V, supports, peak };
  });
}
