import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import type { Area, Body, Engine, HitListener } from './engine';
import type { Obstacle } from './obstacle';
import { checkBits } from './obstacle-options';
import { checkObject, toPixels } from './units';

/** Narrows what a query finds. */
export interface QueryOptions {
  /** The categories to find. All by default. */
  mask?: number;
  /** Whether to find sensors too. */
  sensors?: boolean;
  /** An obstacle not to find, such as the one that is looking. */
  ignore?: Obstacle;
}

const QUERY_OPTIONS = new OptionNames<QueryOptions>('A query of a world', {
  mask: true,
  sensors: true,
  ignore: true,
});

/** Where a ray enters an obstacle, or where a moving shape first touches it. */
export interface RayHit extends Position {
  obstacle: Obstacle;
  /** A unit vector out of the surface. */
  normalX: number;
  normalY: number;
  /** How far the ray or the shape went, in pixels. */
  distance: number;
}

/** Checks the options, and gives the test that they stand for. */
export function selector(options: QueryOptions): (body: Body) => boolean {
  QUERY_OPTIONS.check(options);
  const mask = checkBits("A query's mask", checkObject("A query's options", options).mask);
  return (body) =>
    (!body.sensor || !!options.sensors) &&
    body.owner !== options.ignore &&
    (options.mask === undefined || (body.filter.category & mask) !== 0);
}

/** Keeps the first hit on each obstacle along a way of `length` pixels. */
export class Hits {
  private readonly hits = new Map<Obstacle, RayHit>();

  constructor(
    private readonly wanted: (body: Body) => boolean,
    private readonly length: number,
    private readonly scale: number,
    /** Whether only the first of all is needed. */
    private readonly nearest: boolean,
  ) {}

  readonly listener: HitListener = (body, point, normal, fraction) => {
    if (!this.wanted(body)) return -1;
    const obstacle = body.owner;
    const distance = fraction * this.length;
    if (distance < (this.hits.get(obstacle)?.distance ?? Infinity)) {
      const { x, y } = toPixels(point, this.scale);
      this.hits.set(obstacle, { obstacle, x, y, normalX: normal.x, normalY: normal.y, distance });
    }
    return this.nearest ? fraction : 1;
  };

  /** Nearest first. */
  get all(): RayHit[] {
    return [...this.hits.values()].sort((a, b) => a.distance - b.distance);
  }
}

/** The obstacles that overlap an area. */
export function search(engine: Engine, area: Area, options: QueryOptions): Obstacle[] {
  const wanted = selector(options);
  const found = new Set<Obstacle>();
  engine.overlap(area, (body) => {
    if (wanted(body)) found.add(body.owner);
  });
  return [...found];
}
