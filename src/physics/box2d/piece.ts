import type { Position } from '../../core/geometry';
import type { Box2dBody } from './box2d-body';
import type { Id } from './structs';

/**
 * Which sides of a piece are solid. Box2D's chains have only a front, so each edge of a chain that is
 * solid on `'both'` sides has a `'twin'` that faces the other way.
 */
export type Sides = 'both' | 'front' | 'twin';

const ROUND_CORNERS = 32;

/** One of Box2D's shapes: all that is within `radius` of a point, an edge or a convex polygon. */
export class Piece implements Id {
  readonly index: number;
  readonly generation: number;
  /** The one-way body that last held it up, and in which step. */
  heldBy: Box2dBody | undefined;
  heldAt = 0;
  private rounded: Position[] | undefined;

  constructor(
    id: Id,
    readonly body: Box2dBody,
    /** From the position of the body, and clockwise on the screen. */
    readonly points: readonly Position[],
    readonly radius: number,
    readonly restitution: number,
    readonly sides: Sides,
  ) {
    this.index = id.index;
    this.generation = id.generation;
  }

  /** Its points, or many along its rim if it is round. */
  get outline(): readonly Position[] {
    return this.radius === 0 ? this.points : (this.rounded ??= this.round());
  }

  /** How far it reaches along a unit vector of the world, now or before the body's latest move. */
  reach(x: number, y: number, before: boolean): number {
    const pose = before ? this.body.before : this.body;
    const localX = pose.cos * x + pose.sin * y;
    const localY = pose.cos * y - pose.sin * x;
    let most = -Infinity;
    for (let i = 0; i < this.points.length; i++) {
      most = Math.max(most, this.points[i].x * localX + this.points[i].y * localY);
    }
    return most + this.radius + pose.x * x + pose.y * y;
  }

  private round(): Position[] {
    const [from, to = from] = this.points;
    const start = Math.atan2(to.y - from.y, to.x - from.x) - Math.PI / 2;
    const corners: Position[] = [];
    for (const [half, center] of [to, from].entries()) {
      for (let i = 0; i < ROUND_CORNERS / 2 + (from === to ? 0 : 1); i++) {
        const angle = start + Math.PI * (half + (2 * i) / ROUND_CORNERS);
        const [x, y] = [Math.cos(angle) * this.radius, Math.sin(angle) * this.radius];
        corners.push({ x: center.x + x, y: center.y + y });
      }
    }
    return corners;
  }
}
