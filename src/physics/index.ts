export type { Contact, ContactEvent } from './planck/contacts';
export type { DebugGraphics } from './planck/debug-draw';
export { Joint } from './joint';
export type {
  JointEnds,
  JointMotor,
  JointOptions,
  JointSpring,
  Limits as JointLimits,
} from './joint-options';
export { type LinkedNode, Obstacle } from './obstacle';
export type {
  ObstacleOptions,
  ObstacleProperties,
  ObstacleShape,
  ObstacleType,
} from './obstacle-options';
export type { QueryOptions, RayHit } from './planck/queries';
export { World, type WorldOptions } from './world';
