import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkString,
  invalid,
  pastLimit,
} from '../core/validate';
import type { Engine } from './engine';
import { type Geometry, ORIGIN, orientTerrain, readShape } from './geometry';
import { checkObject, checkQuantity, toMeters } from './units';

/** A `'dynamic'` obstacle obeys forces, a `'kinematic'` one only its velocity, a `'static'` one neither. */
export type ObstacleType = 'dynamic' | 'kinematic' | 'static';

/** A shape in pixels, about the obstacle's position. */
export type ObstacleShape =
  | { shape: 'box'; width: number; height: number }
  | { shape: 'circle'; radius: number }
  /** Fills `width` by `height`, and is round at the ends of the longer of them. */
  | { shape: 'capsule'; width: number; height: number }
  /** `[x0, y0, x1, y1, …]`, either way round. It may be concave. */
  | { shape: 'polygon'; points: readonly number[] }
  /**
   * A line with no mass, for terrain. `closed` joins its ends. `solid` also fills it, except that one
   * which runs the other way round than the larger solid chains of its obstacle is a hole in them.
   */
  | { shape: 'chain'; points: readonly number[]; closed?: boolean; solid?: boolean };

/** A further shape, placed from the obstacle's position. It may have a material of its own. */
export type ObstaclePart = ObstacleShape &
  Pick<ObstacleProperties, 'x' | 'y' | 'rotation' | 'density' | 'friction' | 'restitution'>;

/** What an obstacle has beside its shape. */
export interface ObstacleProperties {
  /** `'dynamic'` by default, but `'static'` for a chain. */
  type?: ObstacleType;
  /** More shapes, which move as one with the first. */
  parts?: readonly ObstaclePart[];
  /** For the game's own use. */
  name?: string;
  x?: number;
  y?: number;
  /** Radians clockwise. */
  rotation?: number;
  /** Pixels a second. */
  velocityX?: number;
  velocityY?: number;
  /** Radians a second. */
  angularVelocity?: number;
  /** Kilograms a square metre. 1 by default. */
  density?: number;
  /** 0.3 by default. */
  friction?: number;
  /** From 0, the default, to 1 for a perfect bounce. */
  restitution?: number;
  linearDamping?: number;
  angularDamping?: number;
  gravityScale?: number;
  /** Keeps collisions from turning it. */
  fixedRotation?: boolean;
  /** Keeps it from passing through dynamic obstacles at speed. */
  bullet?: boolean;
  /** Reports contacts, but does not collide. */
  sensor?: boolean;
  /** Solid only to what comes from above, where "above" turns with it. */
  oneWay?: boolean;
  /** The bits, of 31, that say what it is. 1 by default. */
  category?: number;
  /** The categories that it meets. All by default. */
  mask?: number;
  /** Obstacles of one positive group always meet, and those of one negative group never do. */
  group?: number;
}

/** All that describes an obstacle. It is plain data, fit to save or send. */
export type ObstacleOptions = ObstacleShape & ObstacleProperties;

/** @internal */
export const OBSTACLE_OPTIONS = new OptionNames<ObstacleOptions>(
  'world.add()',
  {
    shape: true,
    width: true,
    height: true,
    type: true,
    name: true,
    x: true,
    y: true,
    rotation: true,
    velocityX: true,
    velocityY: true,
    angularVelocity: true,
    density: true,
    friction: true,
    restitution: true,
    linearDamping: true,
    angularDamping: true,
    gravityScale: true,
    fixedRotation: true,
    bullet: true,
    sensor: true,
    category: true,
    mask: true,
    group: true,
    radius: true,
    points: true,
    closed: true,
    solid: true,
    parts: true,
    oneWay: true,
  },
  { angle: 'Did you mean "rotation"?', mass: 'The mass follows from the shape and its "density".' },
);

const PART_OPTIONS = new OptionNames<ObstaclePart>('A part of an obstacle', {
  shape: true,
  width: true,
  height: true,
  radius: true,
  points: true,
  closed: true,
  solid: true,
  x: true,
  y: true,
  rotation: true,
  density: true,
  friction: true,
  restitution: true,
});

export interface Filter {
  readonly category: number;
  readonly mask: number;
  readonly group: number;
}

export interface Material {
  readonly density: number;
  readonly friction: number;
  readonly restitution: number;
}

export interface Part extends Material {
  readonly geometry: Geometry;
}

/** An obstacle's options, checked and in metres. */
export interface BodyDefinition {
  readonly type: ObstacleType;
  readonly position: Position;
  readonly angle: number;
  readonly linearVelocity: Position;
  readonly angularVelocity: number;
  readonly linearDamping: number;
  readonly angularDamping: number;
  readonly gravityScale: number;
  readonly fixedRotation: boolean;
  readonly bullet: boolean;
  readonly sensor: boolean;
  readonly oneWay: boolean;
  readonly filter: Filter;
  readonly parts: readonly Part[];
}

const MAX_PARTS = 100_000;
const DEFAULT_MATERIAL = { density: 1, friction: 0.3, restitution: 0 };
const ALL_CATEGORIES = 0x7fffffff;

/** Checks a set of categories. Negative ones, as `~` makes them, are welcome. */
export function checkBits(name: string, bits = ALL_CATEGORIES): number {
  return checkInteger(name, bits, -(2 ** 31), 2 ** 32 - 1) & ALL_CATEGORIES;
}

/** Whether any of its shapes has no mass. */
export function hasChain({ parts }: Pick<BodyDefinition, 'parts'>): boolean {
  return parts.some(({ geometry }) => geometry.kind === 'chain' || geometry.kind === 'terrain');
}

export function checkType(type: ObstacleType, shape: ObstacleShape['shape']): ObstacleType {
  const massless: ObstacleType[] = ['static', 'kinematic'];
  const types: ObstacleType[] = shape === 'chain' ? massless : ['dynamic', ...massless];
  return checkChoice(`The type of a ${shape}`, type, types);
}

/** Checks a place that an obstacle is to be put, and gives it in metres. */
export function checkPlace(x: number, y: number, scale: number, { reach }: Engine): Position {
  const place = toMeters('an obstacle', x, y, scale);
  if (Math.max(Math.abs(place.x), Math.abs(place.y)) <= reach) return place;
  const far = Math.max(Math.abs(x), Math.abs(y));
  throw pastLimit("An obstacle's distance from the origin, in pixels,", far, reach * scale);
}

function readMaterial(options: Partial<Material>, usual: Material): Material {
  const { density, friction, restitution } = options;
  return {
    density: checkNumber("An obstacle's density", density ?? usual.density, 1e-6, 1e9),
    friction: checkQuantity("An obstacle's friction", friction ?? usual.friction, 0),
    restitution: checkNumber("An obstacle's restitution", restitution ?? usual.restitution, 0, 1),
  };
}

function readParts(options: ObstacleOptions, scale: number, { maxCorners }: Engine): Part[] {
  const material = readMaterial(options, DEFAULT_MATERIAL);
  const first = readShape(options, ORIGIN, scale, maxCorners);
  const all = first.map((geometry) => ({ geometry, ...material }));
  const { parts = [] } = options;
  if (!Array.isArray(parts as unknown)) throw invalid("An obstacle's parts", 'an array', parts);
  if (parts.length > MAX_PARTS) {
    throw pastLimit("The number of an obstacle's parts", parts.length, MAX_PARTS);
  }
  for (const [i, part] of parts.entries()) {
    const name = `part ${i} of an obstacle`;
    PART_OPTIONS.check(checkObject(`The value of ${name}`, part));
    const angle = checkQuantity(`The rotation of ${name}`, part.rotation ?? 0);
    const pose = { ...toMeters(name, part.x ?? 0, part.y ?? 0, scale), angle };
    const own = readMaterial(part, material);
    for (const geometry of readShape(part, pose, scale, maxCorners)) all.push({ geometry, ...own });
  }
  orientTerrain(all.map(({ geometry }) => geometry));
  return all;
}

/** Checks everything, so that a refusal leaves nothing behind in the engine. */
export function readObstacle(
  options: ObstacleOptions,
  scale: number,
  engine: Engine,
): BodyDefinition {
  const parts = readParts(options, scale, engine);
  const shape = hasChain({ parts }) ? 'chain' : options.shape;
  const { type = shape === 'chain' ? 'static' : 'dynamic' } = options;
  const { x = 0, y = 0, velocityX = 0, velocityY = 0 } = options;
  checkString("An obstacle's name", options.name ?? '');
  return {
    type: checkType(type, shape),
    position: checkPlace(x, y, scale, engine),
    angle: checkQuantity("An obstacle's rotation", options.rotation ?? 0),
    linearVelocity: toMeters("an obstacle's velocity", velocityX, velocityY, scale),
    angularVelocity: checkQuantity("An obstacle's angularVelocity", options.angularVelocity ?? 0),
    linearDamping: checkQuantity("An obstacle's linearDamping", options.linearDamping ?? 0, 0),
    angularDamping: checkQuantity("An obstacle's angularDamping", options.angularDamping ?? 0, 0),
    gravityScale: checkQuantity("An obstacle's gravityScale", options.gravityScale ?? 1),
    fixedRotation: checkBoolean("An obstacle's fixedRotation", options.fixedRotation ?? false),
    bullet: checkBoolean("An obstacle's bullet", options.bullet ?? false),
    sensor: checkBoolean("An obstacle's sensor", options.sensor ?? false),
    oneWay: checkBoolean("An obstacle's oneWay", options.oneWay ?? false),
    filter: {
      category: checkBits("An obstacle's category", options.category ?? 1),
      mask: checkBits("An obstacle's mask", options.mask),
      group: checkInteger("An obstacle's group", options.group ?? 0),
    },
    parts,
  };
}

/** A copy that no later change to the original reaches. */
export function frozenCopy(options: ObstacleOptions): Readonly<ObstacleOptions> {
  const copy = { ...options };
  if (copy.shape === 'polygon' || copy.shape === 'chain') {
    copy.points = Object.freeze([...copy.points]);
  }
  if (copy.parts) copy.parts = Object.freeze(copy.parts.map(frozenCopy));
  return Object.freeze(copy);
}
