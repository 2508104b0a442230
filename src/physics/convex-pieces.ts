import type * as Earcut from 'earcut' with { 'resolution-mode': 'import' };
import type { Position } from '../core/geometry';
import { areaOf, distance, MIN_LENGTH, turn } from './outline';

/** Cuts a simple polygon into triangles, then joins neighbours for as long as they stay convex. */
export function convexPieces(outline: Position[], maxCorners: number): Position[][] {
  const earcut = (require('earcut') as typeof Earcut).default;
  const triangles = earcut(outline.flatMap(({ x, y }) => [x, y]));
  const pieces = new Set<number[]>();
  const pieceOfEdge = new Map<number, number[]>();
  const edge = (from: number, to: number): number => from * outline.length + to;
  const bend = (a: number, b: number, c: number): number =>
    turn(outline[a], outline[b], outline[c]);
  const keep = (piece: number[]): void => {
    pieces.add(piece);
    piece.forEach((from, i) => pieceOfEdge.set(edge(from, piece[(i + 1) % piece.length]), piece));
  };

  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = triangles.slice(at, at + 3);
    keep(bend(a, b, c) > 0 ? [a, b, c] : [c, b, a]);
  }
  for (const key of [...pieceOfEdge.keys()]) {
    const [from, to] = [Math.floor(key / outline.length), key % outline.length];
    const [left, right] = [pieceOfEdge.get(key), pieceOfEdge.get(edge(to, from))];
    if (from > to || !left || !right || left === right) continue;
    const joined = [...startingAt(left, to).slice(0, -1), ...startingAt(right, from).slice(0, -1)];
    const { length } = joined;
    if (length > maxCorners) continue;
    if (joined.some((a, i) => bend(a, joined[(i + 1) % length], joined[(i + 2) % length]) < 0)) {
      continue;
    }
    pieces.delete(left);
    pieces.delete(right);
    keep(joined);
  }
  return [...pieces].map((piece) => solidCorners(piece.map((i) => outline[i]))).filter(hasArea);
}

function startingAt(piece: number[], first: number): number[] {
  const at = piece.indexOf(first);
  return [...piece.slice(at), ...piece.slice(0, at)];
}

/** planck welds close corners itself, but makes a box of a piece that has too few left. */
function solidCorners(piece: Position[]): Position[] {
  return piece.filter((a, i) => piece.slice(0, i).every((b) => distance(a, b) > MIN_LENGTH / 2));
}

function hasArea(piece: Position[]): boolean {
  return areaOf(piece) > MIN_LENGTH ** 2 / 4;
}
