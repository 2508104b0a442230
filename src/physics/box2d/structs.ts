// Where the fields of Box2D's structs lie, in bytes, and the means to fill them in.
import type { Box2d, Box2dFunctions } from '../../../platform/box2d';
import type { Filter } from '../obstacle-options';

export const WORLD_DEF = { gravity: 0 } as const;

export const BODY_DEF = {
  type: 0,
  position: 4,
  rotation: 12,
  linearDamping: 32,
  angularDamping: 36,
  gravityScale: 40,
  sleepThreshold: 44,
  lockRotation: 58,
  isBullet: 61,
  allowFastRotation: 63,
} as const;

export const SHAPE_DEF = {
  material: 8,
  density: 40,
  filter: 48,
  isSensor: 73,
  sensorEvents: 74,
  contactEvents: 75,
  preSolveEvents: 77,
  updateBodyMass: 79,
} as const;

export const CHAIN_DEF = {
  points: 4,
  count: 8,
  materials: 12,
  filter: 24,
  sensorEvents: 49,
} as const;

export const MASS_DATA = { mass: 0, center: 4, inertia: 12 } as const;
export const MATERIAL_BYTES = 32;
export const POLYGON = { normals: 64, centroid: 128, radius: 136, count: 140 } as const;
export const PROXY = { count: 64, radius: 68 } as const;
export const CAST_HIT = { point: 8, normal: 16, fraction: 24 } as const;
export const PRE_SOLVE = { shapeB: 8, normal: 24 } as const;

export const MOVE_EVENT = { bytes: 32, transform: 4, body: 20 } as const;
/** Each event of a contact or a sensor starts with the ids of two shapes. */
export const CONTACT_EVENT_BYTES = 28;
export const SENSOR_EVENT_BYTES = 16;
export const CONTACT_DATA = {
  shapeA: 12,
  shapeB: 20,
  normal: 28,
  points: 40,
  pointCount: 136,
} as const;
export const MANIFOLD_POINT = { bytes: 48, anchorA: 8, anchorB: 16, normalVelocity: 40 } as const;

export const JOINT_DEF = { bodyA: 4, bodyB: 12, frameA: 20, frameB: 36, collide: 72 } as const;
export const DISTANCE_DEF = {
  length: 76,
  spring: 80,
  hertz: 92,
  limit: 100,
  range: 104,
} as const;
export const MOTOR_DEF = { hertz: 96, maxSpringForce: 104 } as const;
export const WELD_DEF = { angularHertz: 80, angularDamping: 88 } as const;
export const WHEEL_DEF = { spring: 76, hertz: 80, motor: 100, strength: 104 } as const;
/** Revolute and prismatic joints have these in the same places. */
export const DRIVEN_DEF = { limit: 92, range: 96, motor: 104, strength: 108 } as const;

/** Names a world, body, shape or joint. */
export interface Id {
  /** Counts from 1, and is used again once it is free. */
  readonly index: number;
  /** Tells the users of an index apart. */
  readonly generation: number;
}

/**
 * Box2D finds a shape only if its filter and the query's admit each other. So every shape has these
 * two of the upper 32 bits, which no obstacle can name and no pair of shapes has in common.
 */
const [FINDABLE, FINDER] = [1, 2];

/** A world in Box2D's memory, and the places in which its calls get their arguments. */
export class Heap {
  c: Box2dFunctions;
  readonly out: number;
  readonly def: number;
  readonly shape: number;
  private readonly slots: number;
  private readonly worldId: number;

  constructor(public box2d: Box2d) {
    this.c = box2d.c;
    this.slots = box2d.scratch;
    this.out = box2d.scratch + 128;
    this.def = box2d.scratch + 256;
    this.shape = box2d.scratch + 512;
    this.c.b2DefaultWorldDef(this.def);
    this.setPair(this.def + WORLD_DEF.gravity, 0, 0);
    this.c.b2CreateWorld(this.out, this.def);
    this.worldId = this.int(this.out);
  }

  /** Lets go of the memory, which would otherwise last for as long as any obstacle is kept. */
  close(): void {
    this.box2d.close();
    this.box2d = this.c = undefined!;
  }

  // A function may change a struct that it takes by value, so each of these is written afresh.

  get world(): number {
    this.setInt(this.slots, this.worldId);
    return this.slots;
  }

  id(id: Id, at = this.slots + 8): number {
    this.setInt(at, id.index);
    this.setInt(at + 4, id.generation);
    return at;
  }

  /** `slot` is 0 or 1, for a call that takes two. */
  vector(slot: number, x: number, y: number): number {
    return this.setPair(this.slots + 16 + slot * 8, x, y);
  }

  /** The filter of a query that finds everything. */
  get everything(): number {
    const at = this.slots + 32;
    this.setInt(at, 0);
    this.setInt(at + 4, FINDER);
    this.setInt(at + 8, 0);
    this.setInt(at + 12, FINDABLE);
    return at;
  }

  filter({ category, mask, group }: Filter, at = this.slots + 48): number {
    this.setInt(at, category);
    this.setInt(at + 4, FINDABLE);
    this.setInt(at + 8, mask);
    this.setInt(at + 12, FINDER);
    this.setInt(at + 16, clamp(group, 2 ** 31 - 1));
    return at;
  }

  /** An empty handle to a function, which stands for whatever `box2d.callback` holds. */
  get callback(): number {
    return this.slots + 80;
  }

  /** The id that the last call gave. */
  get newId(): Id {
    return { index: this.int(this.out), generation: this.int(this.out + 4) };
  }

  int(at: number): number {
    return this.box2d.i32[at >> 2];
  }

  float(at: number): number {
    return this.box2d.f32[at >> 2];
  }

  setInt(at: number, value: number): void {
    this.box2d.i32[at >> 2] = value;
  }

  setFloat(at: number, value: number): void {
    this.box2d.f32[at >> 2] = value;
  }

  setPair(at: number, x: number, y: number): number {
    const { f32 } = this.box2d;
    f32[at >> 2] = x;
    f32[(at >> 2) + 1] = y;
    return at;
  }

  setFlag(at: number, value: boolean): void {
    this.box2d.u8[at] = value ? 1 : 0;
  }
}

/** Box2D has floats of 32 bits, whose squares must stay finite. */
export function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value));
}
