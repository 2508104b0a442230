import type { Matrix } from '../cell';
import type { Fields } from '../fields';
import { cornersOf, type LevelShape, NO_POINTS, transformPoints } from '../shape';
import type { TiledNode } from './tiled-node';

export type Geometry = Fields<LevelShape, 'center' | 'name' | 'type' | 'properties'>;

const MARKS = ['polygon', 'polyline', 'ellipse', 'capsule', 'point'] as const;

/** From the numbers that Tiled stores for objects on an isometric grid, to the picture's pixels. */
export function isometricProjection(tileWidth: number, tileHeight: number, x: number): Matrix {
  const across = tileWidth / tileHeight / 2;
  return [across, 0.5, -across, 0.5, x, 0];
}

/**
 * The form and place of an object. `projection` takes its position to pixels. It takes its outline
 * too, unless the object stands `upright` as tiles and texts do.
 */
export function readGeometry(
  object: TiledNode,
  template: TiledNode | undefined,
  projection: Matrix,
  upright = false,
): Geometry {
  const from = (key: string): TiledNode => (object.has(key) ? object : (template ?? object));
  const markOf = (node?: TiledNode): (typeof MARKS)[number] | undefined =>
    MARKS.find((mark) => node?.has(mark) && node.data[mark] !== false);
  const shape = markOf(object) ?? markOf(template) ?? 'rectangle';
  const hasPoints = shape === 'polygon' || shape === 'polyline';
  const sized = !hasPoints && shape !== 'point';
  const [x, y] = transformPoints([object.number('x', 0), object.number('y', 0)], projection);
  const corners = hasPoints ? from(shape).children(shape) : undefined;
  const geometry: Geometry = {
    shape,
    x,
    y,
    width: sized ? from('width').number('width', 0) : 0,
    height: sized ? from('height').number('height', 0) : 0,
    rotation: (from('rotation').number('rotation', 0) * Math.PI) / 180,
    points: corners?.flatMap((point) => [point.number('x'), point.number('y')]) ?? NO_POINTS,
  };
  const [a, b, c, d] = projection;
  if (upright || b === 0 || shape === 'point') return geometry;
  const points = transformPoints(cornersOf(geometry), [a, b, c, d, 0, 0]);
  return { ...geometry, shape: hasPoints ? shape : 'polygon', width: 0, height: 0, points };
}
