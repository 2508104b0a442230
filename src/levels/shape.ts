import type { Position } from '../core/geometry';
import type { Matrix } from './cell';
import type { Fields } from './fields';
import type { LevelProperties } from './properties';

/** The form of a {@link LevelShape}. Tiles, texts and LDtk's entities are mostly rectangles. */
export type LevelShapeKind = 'rectangle' | 'ellipse' | 'capsule' | 'polygon' | 'polyline' | 'point';

export const NO_POINTS: readonly number[] = Object.freeze([]);
const ROUND_CORNERS = 32;
const EPSILON = 1e-9;

/** An area, a line or a point that was drawn in the editor: an object, or a tile's collision shape. */
export class LevelShape {
  declare readonly name: string;
  /** Tiled's class, or the identifier of an LDtk entity. */
  declare readonly type: string;
  declare readonly properties: LevelProperties;
  declare readonly shape: LevelShapeKind;
  /** The top left corner before it turns, or what the `points` are measured from. */
  declare x: number;
  declare y: number;
  /** Both are 0 for a polygon, a polyline and a point. */
  declare readonly width: number;
  declare readonly height: number;
  /** Clockwise about (x, y), in radians. */
  declare rotation: number;
  /** Of a polygon or a polyline, as `[x0, y0, x1, y1, …]` from (x, y), before it turns. */
  declare readonly points: readonly number[];

  /** @internal */
  constructor(fields: Fields<LevelShape, 'center'>) {
    Object.assign(this, fields);
  }

  /** The middle of the shape, or of the box about its points. */
  get center(): Position {
    const { points } = this;
    const middle = (axis: number): number => {
      let [least, most] = [Infinity, -Infinity];
      for (let at = axis; at < points.length; at += 2) {
        least = Math.min(least, points[at]);
        most = Math.max(most, points[at]);
      }
      return (least + most) / 2;
    };
    const local = points.length > 0 ? [middle(0), middle(1)] : [this.width / 2, this.height / 2];
    const [x, y] = transformPoints(local, frameOf(this));
    return { x, y };
  }

  /**
   * Its corners as `[x0, y0, x1, y1, …]`, moved and turned into place. A round shape has 32.
   *
   * @example
   * g.polygon(level.object('lake').outline(), { color: 'blue' });
   */
  outline(): number[] {
    return transformPoints(cornersOf(this), frameOf(this));
  }
}

/** From a shape's own coordinates to those that its position is in. */
export function frameOf({ x, y, rotation }: Position & { rotation: number }): Matrix {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  return [cos, sin, -sin, cos, x, y];
}

/** The transform that does `inner`, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const axes = transformPoints(inner.slice(0, 4), [outer[0], outer[1], outer[2], outer[3], 0, 0]);
  return [...axes, ...transformPoints(inner.slice(4), outer)] as Matrix;
}

export function transformPoints(points: readonly number[], [a, b, c, d, e, f]: Matrix): number[] {
  return points.map((value, at) =>
    at & 1 ? b * points[at - 1] + d * value + f : a * value + c * points[at + 1] + e,
  );
}

type Outline = Pick<LevelShape, 'shape' | 'width' | 'height' | 'points'>;

export function cornersOf({ shape, width, height, points }: Outline): readonly number[] {
  if (shape === 'polygon' || shape === 'polyline') return points;
  if (shape === 'point') return [0, 0];
  if (shape === 'rectangle') return [0, 0, width, 0, width, height, 0, height];
  const radiusX = (shape === 'ellipse' ? width : Math.min(width, height)) / 2;
  const radiusY = shape === 'ellipse' ? height / 2 : radiusX;
  const corners: number[] = [];
  for (let corner = 0; corner < ROUND_CORNERS; corner++) {
    const angle = ((corner + 0.5) * 2 * Math.PI) / ROUND_CORNERS;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    corners.push((cos < 0 ? radiusX : width - radiusX) + cos * radiusX);
    corners.push((sin < 0 ? radiusY : height - radiusY) + sin * radiusY);
  }
  return corners;
}

/** A copy under a transform. It keeps its kind, unless it is skewed and so needs a polygon. */
export function transformShape(source: LevelShape, matrix: Matrix): LevelShape {
  const { name, type, properties, shape } = source;
  const [a, b, c, d, x, y] = multiply(matrix, frameOf(source));
  const [scaleX, scaleY] = [Math.hypot(a, b), Math.hypot(c, d)];
  const placed = { name, type, properties, shape, x, y, width: 0, height: 0, rotation: 0 };
  if (shape === 'point') return new LevelShape({ ...placed, points: NO_POINTS });
  const skewed = Math.abs(a * c + b * d) > EPSILON * scaleX * scaleY;
  if (skewed || shape === 'polygon' || shape === 'polyline') {
    const points = transformPoints(cornersOf(source), [a, b, c, d, 0, 0]);
    return new LevelShape({ ...placed, shape: shape === 'polyline' ? shape : 'polygon', points });
  }
  // These shapes are symmetric, so the least of the turns that give the same area will do.
  const quarters = Math.round(Math.atan2(b, a) / (Math.PI / 2));
  const rest = Math.atan2(b, a) - (quarters * Math.PI) / 2;
  const rotation = Math.abs(rest) < EPSILON ? 0 : rest;
  const sides = [source.width * scaleX, source.height * scaleY];
  const [width, height] = quarters & 1 ? sides.reverse() : sides;
  const middle = transformPoints([source.width / 2, source.height / 2], [a, b, c, d, x, y]);
  const about = frameOf({ x: middle[0], y: middle[1], rotation });
  const [left, top] = transformPoints([-width / 2, -height / 2], about);
  return new LevelShape({ ...placed, x: left, y: top, width, height, rotation, points: NO_POINTS });
}
