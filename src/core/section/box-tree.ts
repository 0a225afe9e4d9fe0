import type { Point } from "./shape";

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** Nested bounding boxes, to find what lies near a place without looking at everything. */
export interface BoxTree<T> extends Box {
  readonly items: readonly T[];
  readonly branches: readonly BoxTree<T>[];
}

const LEAF_SIZE = 8;

export function boxAround(from: Point, to: Point, margin = 0): Box {
  return {
    left: Math.min(from.x, to.x) - margin,
    right: Math.max(from.x, to.x) + margin,
    bottom: Math.min(from.y, to.y) - margin,
    top: Math.max(from.y, to.y) + margin,
  };
}

export function boxTree<T extends { readonly box: Box }>(items: readonly T[]): BoxTree<T> {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { box } of items) {
    left = Math.min(left, box.left);
    right = Math.max(right, box.right);
    bottom = Math.min(bottom, box.bottom);
    top = Math.max(top, box.top);
  }
  if (items.length <= LEAF_SIZE) return { left, right, bottom, top, items, branches: [] };
  const place = ({ box }: T): number => (right - left > top - bottom ? box.left + box.right : box.bottom + box.top);
  const sorted = [...items].sort((a, b) => place(a) - place(b));
  const half = sorted.length >> 1;
  const branches = [boxTree(sorted.slice(0, half)), boxTree(sorted.slice(half))];
  return { left, right, bottom, top, items: [], branches };
}

function meet(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;
}

export function itemsMeeting<T extends { readonly box: Box }>(tree: BoxTree<T>, box: Box, found: T[] = []): T[] {
  if (!meet(tree, box)) return found;
  for (const item of tree.items) if (meet(item.box, box)) found.push(item);
  for (const branch of tree.branches) itemsMeeting(branch, box, found);
  return found;
}
