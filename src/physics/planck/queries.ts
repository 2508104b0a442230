import { Box, type Fixture, type Shape, testOverlap, Transform } from 'planck';
import type { Position } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { type Obstacle, obstacleOf } from '../obstacle';
import { checkBits } from '../obstacle-options';
import { checkObject, checkQuantity, toMeters, toPixels } from '../units';
import type { PlanckWorld } from './planck-world';

/** Narrows what a query finds. */
export interface QueryOptions {
  /** The categories to find. All by default. */
  mask?: number;
  /** Whether to find sensors too. */
  sensors?: boolean;
}

const QUERY_OPTIONS = new OptionNames<QueryOptions>('A query of a world', {
  mask: true,
  sensors: true,
});

/** Where a ray enters an obstacle. */
export interface RayHit extends Position {
  obstacle: Obstacle;
  /** A unit vector out of the surface. */
  normalX: number;
  normalY: number;
  /** From the start of the ray, in pixels. */
  distance: number;
}

function selector(options: QueryOptions): (fixture: Fixture) => Obstacle | undefined {
  QUERY_OPTIONS.check(options);
  const mask = checkBits("A query's mask", checkObject("A query's options", options).mask);
  return (fixture) => {
    if (fixture.isSensor() && !options.sensors) return undefined;
    const wanted = options.mask === undefined || fixture.getFilterCategoryBits() & mask;
    return wanted ? obstacleOf(fixture.getBody()) : undefined;
  };
}

/** The first hit on each obstacle, nearest first. With `nearest`, only the first is sure. */
export function castRay(
  world: PlanckWorld,
  [x1, y1, x2, y2]: [number, number, number, number],
  options: QueryOptions,
  nearest: boolean,
): RayHit[] {
  const scale = world.pixelsPerMeter;
  const from = toMeters("a ray's start", x1, y1, scale);
  const to = toMeters("a ray's end", x2, y2, scale);
  const select = selector(options);
  const length = Math.hypot(x2 - x1, y2 - y1);
  if (length === 0) return [];
  const hits = new Map<Obstacle, RayHit>();
  world.planck.rayCast(from, to, (fixture, point, normal, fraction) => {
    const obstacle = select(fixture);
    // From inside an obstacle, a ray would hit the seams between its pieces.
    if (!obstacle || contains(obstacle, from)) return -1;
    const distance = fraction * length;
    if (distance < (hits.get(obstacle)?.distance ?? Infinity)) {
      const { x, y } = toPixels(point, scale);
      hits.set(obstacle, { obstacle, x, y, normalX: normal.x, normalY: normal.y, distance });
    }
    return nearest ? fraction : 1;
  });
  return [...hits.values()].sort((a, b) => a.distance - b.distance);
}

function contains(obstacle: Obstacle, point: Position): boolean {
  for (let part = obstacle.body.getFixtureList(); part; part = part.getNext()) {
    if (part.testPoint(point)) return true;
  }
  return false;
}

/** The obstacles near a box in metres that have a fixture which passes `test`. */
export function search(
  world: PlanckWorld,
  lowerBound: Position,
  upperBound: Position,
  options: QueryOptions,
  test: (fixture: Fixture) => boolean,
): Obstacle[] {
  const select = selector(options);
  const found = new Set<Obstacle>();
  // A chain comes up once for each of its edges.
  const tested = new Set<Fixture>();
  world.planck.queryAABB({ lowerBound, upperBound }, (fixture) => {
    const obstacle = select(fixture);
    if (obstacle && !tested.has(fixture) && test(fixture)) found.add(obstacle);
    tested.add(fixture);
    return true;
  });
  return [...found];
}

/** A test for whether a fixture overlaps `shape`, which is in the world's coordinates. */
export function overlapping(shape: Shape): (fixture: Fixture) => boolean {
  const origin = Transform.identity();
  return (fixture) => {
    const [other, placement] = [fixture.getShape(), fixture.getBody().getTransform()];
    for (let child = 0; child < other.getChildCount(); child++) {
      if (testOverlap(shape, 0, other, child, origin, placement)) return true;
    }
    return false;
  };
}

export function searchRect(
  world: PlanckWorld,
  [x, y, width, height]: [number, number, number, number],
  options: QueryOptions,
): Obstacle[] {
  const scale = world.pixelsPerMeter;
  const low = toMeters('an area', x, y, scale);
  const across = checkQuantity("An area's width", width, 0) / scale;
  const down = checkQuantity("An area's height", height, 0) / scale;
  const box = new Box(across / 2, down / 2, { x: low.x + across / 2, y: low.y + down / 2 }, 0);
  return search(world, low, { x: low.x + across, y: low.y + down }, options, overlapping(box));
}
