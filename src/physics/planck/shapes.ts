import type { MassData, PolygonShape, Shape } from 'planck';
import type { Position } from '../../core/geometry';
import type { Geometry } from '../geometry';
import { distance, turn } from '../outline';
import { planck } from './load-planck';

/** The planck shapes that make up a geometry. */
export function shapesOf(geometry: Geometry): Shape[] {
  const { Box, Chain, Circle, Polygon } = planck();
  switch (geometry.kind) {
    case 'circle':
      return [new Circle(geometry.center, geometry.radius)];
    case 'box':
      return [new Box(geometry.halfWidth, geometry.halfHeight)];
    case 'capsule':
      return capsule(geometry.ends, geometry.radius);
    case 'polygon':
      return [weighed(new Polygon(geometry.points), polygonMass)];
    case 'chain':
    case 'terrain':
      return [new Chain(geometry.points, geometry.kind === 'terrain' || geometry.closed)];
  }
}

/** Gives a shape another mass than planck would. `measure` is for a density of 1. */
function weighed<T extends Shape>(shape: T, measure: (shape: T) => MassData): T {
  shape.computeMass = (data, density = 1): void => {
    const { mass, center, I } = measure(shape);
    data.mass = mass * density;
    data.center.x = center.x;
    data.center.y = center.y;
    data.I = I * density;
  };
  return shape;
}

/** planck 1.4.2 adds an x to the y of a polygon's centre of mass, which unbalances uneven ones. */
function polygonMass({ m_vertices: [first, ...rest] }: PolygonShape): MassData {
  let [mass, x, y, I] = [0, 0, 0, 0];
  for (let i = 1; i < rest.length; i++) {
    const [a, b, c] = [first, rest[i - 1], rest[i]];
    const part = turn(a, b, c) / 2;
    const [sumX, sumY] = [a.x + b.x + c.x, a.y + b.y + c.y];
    const squares = a.x ** 2 + a.y ** 2 + b.x ** 2 + b.y ** 2 + c.x ** 2 + c.y ** 2;
    mass += part;
    x += (part * sumX) / 3;
    y += (part * sumY) / 3;
    I += (part * (squares + sumX ** 2 + sumY ** 2)) / 12;
  }
  return { mass, center: { x: x / mass, y: y / mass }, I };
}

/** A box and two circles. The box has the mass of all, as planck would count the overlaps twice. */
function capsule([from, to]: [Position, Position], radius: number): Shape[] {
  const { Box, Circle } = planck();
  const length = distance(from, to);
  const center = { x: 0, y: 0 };
  const middle = 2 * radius * length;
  const ends = Math.PI * radius ** 2;
  const I =
    (middle * (length ** 2 + 4 * radius ** 2)) / 12 +
    ends * (radius ** 2 / 2 + length ** 2 / 4 + (4 * radius * length) / (3 * Math.PI));
  const box = new Box(from.x || radius, from.y || radius);
  return [
    weighed(box, () => ({ mass: middle + ends, center, I })),
    ...[from, to].map((end) => weighed(new Circle(end, radius), () => ({ mass: 0, center, I: 0 }))),
  ];
}
