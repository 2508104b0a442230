export { Character, type CharacterOptions } from './character';
export type { Contact, ContactEvent } from './contacts';
export type { DebugGraphics } from './debug-graphics';
export { Joint } from './joint';
export type {
  JointEnds,
  JointMotor,
  JointOptions,
  JointSpring,
  Limits as JointLimits,
} from './joint-options';
export type { ColliderOptions, ColliderSource } from './levels/colliders';
export { type LinkedNode, Obstacle } from './obstacle';
export type {
  ObstacleOptions,
  ObstaclePart,
  ObstacleProperties,
  ObstacleShape,
  ObstacleType,
} from './obstacle-options';
export type { QueryOptions, RayHit } from './queries';
export { type CastShape, World, type WorldOptions } from './world';
