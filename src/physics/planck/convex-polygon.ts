import { type MassData, Polygon } from 'planck';
import { turn } from '../outline';

/** planck 1.4.2 adds an x to the y of a polygon's centre of mass, which unbalances uneven ones. */
export class ConvexPolygon extends Polygon {
  override computeMass(data: MassData, density = 1): void {
    const [first, ...rest] = this.m_vertices;
    let [mass, x, y, inertia] = [0, 0, 0, 0];
    for (let i = 1; i < rest.length; i++) {
      const [a, b, c] = [first, rest[i - 1], rest[i]];
      const part = (density * turn(a, b, c)) / 2;
      const [sumX, sumY] = [a.x + b.x + c.x, a.y + b.y + c.y];
      const squares = a.x ** 2 + a.y ** 2 + b.x ** 2 + b.y ** 2 + c.x ** 2 + c.y ** 2;
      mass += part;
      x += (part * sumX) / 3;
      y += (part * sumY) / 3;
      inertia += (part * (squares + sumX ** 2 + sumY ** 2)) / 12;
    }
    data.mass = mass;
    data.center.x = x / mass;
    data.center.y = y / mass;
    data.I = inertia;
  }
}
