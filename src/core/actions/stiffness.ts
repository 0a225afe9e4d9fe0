import type { Shape } from "../section/shape";

export interface Span {
  readonly length: number;
  readonly shape: Shape;
}

/** Fixed at its foot, and held against sway at its head. It bends about its shape's x axis. */
export interface Column {
  readonly height: number;
  readonly shape: Shape;
}

/** One support more than spans. A support without a column is a pin. */
export interface Frame {
  readonly spans: readonly Span[];
  readonly columns: readonly (Column | undefined)[];
}

/** A span under one load case: its uniform load, downwards, and its end moments, sagging positive. */
export interface SpanState {
  readonly length: number;
  readonly q: number;
  readonly left: number;
  readonly right: number;
}

export type BeamState = readonly SpanState[];

/** A beam joins the deflection and the rotation of two nodes, so an equation reaches three unknowns ahead. */
const BAND = 3;

/** With E = 1, since one concrete serves throughout. Deflections are upwards and rotations anticlockwise. */
function beamStiffness({ length: L, shape }: Span): number[][] {
  return [
    [12, 6 * L, -12, 6 * L],
    [6 * L, 4 * L * L, -6 * L, 2 * L * L],
    [-12, -6 * L, 12, -6 * L],
    [6 * L, 2 * L * L, -6 * L, 4 * L * L],
  ].map((row) => row.map((term) => (term * shape.Ix) / L ** 3));
}

/** What clamped ends would apply to the span. */
function clampedEndForces(L: number, q: number): number[] {
  return [(q * L) / 2, (q * L * L) / 12, (q * L) / 2, (-q * L * L) / 12];
}

function assembled({ columns }: Frame, beams: readonly number[][][]): number[][] {
  const size = 2 * columns.length;
  const K = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  beams.forEach((k, i) => k.forEach((row, r) => row.forEach((term, c) => (K[2 * i + r][2 * i + c] += term))));
  columns.forEach((column, i) => {
    // An infinite spring holds a pin exactly: the elimination only ever divides by it.
    K[2 * i][2 * i] += column ? column.shape.area / column.height : Infinity;
    K[2 * i + 1][2 * i + 1] += column ? (4 * column.shape.Ix) / column.height : 0;
  });
  return K;
}

/** Gauss elimination in place. The matrix is symmetric and positive definite, so its upper band is all that counts. */
function eliminated(K: number[][]): number[][] {
  K.forEach((pivotRow, i) => {
    const last = Math.min(i + BAND, K.length - 1);
    for (let r = i + 1; r <= last; r++) {
      for (let c = r; c <= last; c++) K[r][c] -= (pivotRow[r] / pivotRow[i]) * pivotRow[c];
    }
  });
  return K;
}

function displacements(U: readonly number[][], loads: readonly number[]): number[] {
  const u = [...loads];
  for (let i = 0; i < u.length; i++) {
    for (let r = i + 1; r <= i + BAND && r < u.length; r++) u[r] -= (U[i][r] / U[i][i]) * u[i];
  }
  for (let i = u.length - 1; i >= 0; i--) {
    for (let c = i + 1; c <= i + BAND && c < u.length; c++) u[i] -= U[i][c] * u[c];
    u[i] /= U[i][i];
  }
  return u;
}

/** The stiffness method, set up once. The solver takes a uniform load for each span and a force for each support. */
export function frameSolver(frame: Frame): (q: readonly number[], P: readonly number[]) => BeamState {
  const { spans, columns } = frame;
  const beams = spans.map(beamStiffness);
  const U = eliminated(assembled(frame, beams));
  const turnsFreely = (node: number): boolean => !columns[node] && (node === 0 || node === spans.length);
  return (q, P) => {
    const clamped = spans.map(({ length }, i) => clampedEndForces(length, q[i]));
    const loads = P.flatMap((force) => [-force, 0]);
    clamped.forEach((forces, i) => forces.forEach((force, r) => (loads[2 * i + r] -= force)));
    const u = displacements(U, loads);
    const endForce = (i: number, r: number): number =>
      beams[i][r].reduce((sum, term, c) => sum + term * u[2 * i + c], clamped[i][r]);
    return spans.map(({ length }, i) => ({
      length,
      q: q[i],
      left: turnsFreely(i) ? 0 : -endForce(i, 1),
      right: turnsFreely(i + 1) ? 0 : endForce(i, 3),
    }));
  };
}

export function momentAt({ length, q, left, right }: SpanState, x: number): number {
  return left * (1 - x / length) + right * (x / length) + (q * x * (length - x)) / 2;
}

/** V = dM/dx. */
export function shearAt({ length, q, left, right }: SpanState, x: number): number {
  return (right - left) / length + q * (length / 2 - x);
}
