import type { BodyDef, FixtureOpt } from 'planck';
import { OptionNames } from '../core/option-names';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkString,
} from '../core/validate';
import { checkQuantity, toMeters } from './units';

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
  /** A line with no inside or mass, for terrain. `closed` joins its ends. */
  | { shape: 'chain'; points: readonly number[]; closed?: boolean };

/** What an obstacle has beside its shape. */
export interface ObstacleProperties {
  /** `'dynamic'` by default, but `'static'` for a chain. */
  type?: ObstacleType;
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
  },
  { angle: 'Did you mean "rotation"?', mass: 'The mass follows from the shape and its "density".' },
);

const ALL_CATEGORIES = 0x7fffffff;

/** Checks a set of categories. Negative ones, as `~` makes them, are welcome. */
export function checkBits(name: string, bits = ALL_CATEGORIES): number {
  return checkInteger(name, bits, -(2 ** 31), 2 ** 32 - 1) & ALL_CATEGORIES;
}

export function checkType(type: ObstacleType, shape: ObstacleShape['shape']): ObstacleType {
  const massless: ObstacleType[] = ['static', 'kinematic'];
  const types: ObstacleType[] = shape === 'chain' ? massless : ['dynamic', ...massless];
  return checkChoice(`The type of a ${shape}`, type, types);
}

export function bodyDefinition(options: ObstacleOptions, scale: number): BodyDef {
  const { shape, type = shape === 'chain' ? 'static' : 'dynamic' } = options;
  const { x = 0, y = 0, velocityX = 0, velocityY = 0 } = options;
  checkString("An obstacle's name", options.name ?? '');
  return {
    type: checkType(type, shape),
    position: toMeters('an obstacle', x, y, scale),
    angle: checkQuantity("An obstacle's rotation", options.rotation ?? 0),
    linearVelocity: toMeters("an obstacle's velocity", velocityX, velocityY, scale),
    angularVelocity: checkQuantity("An obstacle's angularVelocity", options.angularVelocity ?? 0),
    linearDamping: checkQuantity("An obstacle's linearDamping", options.linearDamping ?? 0, 0),
    angularDamping: checkQuantity("An obstacle's angularDamping", options.angularDamping ?? 0, 0),
    gravityScale: checkQuantity("An obstacle's gravityScale", options.gravityScale ?? 1),
    fixedRotation: checkBoolean("An obstacle's fixedRotation", options.fixedRotation ?? false),
    bullet: checkBoolean("An obstacle's bullet", options.bullet ?? false),
  };
}

export function fixtureDefinition(options: ObstacleOptions): FixtureOpt {
  return {
    density: checkNumber("An obstacle's density", options.density ?? 1, 1e-6, 1e9),
    friction: checkQuantity("An obstacle's friction", options.friction ?? 0.3, 0),
    restitution: checkNumber("An obstacle's restitution", options.restitution ?? 0, 0, 1),
    isSensor: checkBoolean("An obstacle's sensor", options.sensor ?? false),
    filterCategoryBits: checkBits("An obstacle's category", options.category ?? 1),
    filterMaskBits: checkBits("An obstacle's mask", options.mask),
    filterGroupIndex: checkInteger("An obstacle's group", options.group ?? 0),
  };
}
