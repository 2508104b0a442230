export type { Contact, ContactEvent } from './contacts';
export type { DebugGraphics } from './debug-draw';
export { Joint } from './joint';
export type { JointOptions } from './joint-options';
export { type LinkedNode, Obstacle } from './obstacle';
export type {
  ObstacleOptions,
  ObstacleProperties,
  ObstacleShape,
  ObstacleType,
} from './obstacle-options';
export type { QueryOptions, RayHit } from './queries';
export { World, type WorldOptions } from './world';
