import type { Color } from '../../core/color';
import type { Texture } from '../../gpu/texture';
import type { SpriteFrame } from '../sprites/sprite-sheet';

/** One value for all particles, or a range from which each takes its own. */
export type ParticleRange = number | readonly [min: number, max: number];

/** Where particles are born, centred on the emitter. */
export interface ParticleArea {
  /** `'normal'` is a bell curve, whose standard deviations are half the width and the height. */
  shape: 'rectangle' | 'ellipse' | 'rectangle-edge' | 'ellipse-edge' | 'normal';
  width: number;
  height: number;
  rotation?: number;
  /** Measures `direction` from the line that leads out of the centre. */
  outward?: boolean;
}

/** How particles are born, move and look. Times are seconds, and angles radians. */
export interface ParticleSettings {
  /** What a particle shows. Several frames are spread evenly over its life. */
  sprite: Texture | SpriteFrame | readonly SpriteFrame[];
  /** How long the emitter runs after `start()`. Default: for ever. */
  duration?: number;
  /** Default: 1. */
  lifetime?: ParticleRange;
  /** Default: a point. */
  area?: ParticleArea;
  /** The width of the cone about `direction`. */
  spread?: number;
  speed?: ParticleRange;
  accelerationX?: ParticleRange;
  accelerationY?: ParticleRange;
  /** Away from where the emitter was at the particle's birth. */
  radialAcceleration?: ParticleRange;
  /** Clockwise about that point. */
  tangentialAcceleration?: ParticleRange;
  /** Drag: speed falls by a factor of e in 1 / damping seconds. */
  damping?: ParticleRange;
  /** At birth. */
  rotation?: ParticleRange;
  /** Radians a second. */
  spin?: ParticleRange;
  /** The spin at death, reached evenly. Default: that at birth. */
  endSpin?: ParticleRange;
  /** Adds the direction of travel to the rotation. */
  alignToMotion?: boolean;
  /** Scales, spread evenly over a particle's life. Default: `[1]`. */
  sizes?: readonly number[];
  /** From 0 to 1: each particle is smaller by up to this share. */
  sizeVariation?: number;
  /** Tints, spread evenly over a particle's life. Default: white. */
  colors?: readonly Color[];
  /** The pivot, in the sprite's pixels. Default: `'center'`. */
  origin?: readonly [x: number, y: number] | 'center';
  /** Where a new particle goes among the others. Default: `'top'`. */
  insert?: 'top' | 'bottom' | 'random';
}

/** Options of `ParticleSystem`. */
export interface ParticleOptions extends ParticleSettings {
  /** The most that live at once, up to 1,048,576. While it is full none are born. Default: 1,000. */
  capacity?: number;
  /** Default: a number from `Random.shared`. */
  seed?: number;
  x?: number;
  y?: number;
  /** Particles a second. Default: 0, which leaves it to `emit`. */
  rate?: number;
  /** Clockwise from the right. */
  direction?: number;
}
