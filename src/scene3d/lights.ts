import type { Color } from '../core/color';
import { OptionNames } from '../core/option-names';
import type { Vector3 } from './vectors';

/** The most lights in one view, beside the ambient light. */
export const MAX_LIGHTS = 8;

/** What every light has. */
export interface Glow {
  /** Default: white. */
  color?: Color;
  /** Multiplies the colour. Default: 1. */
  intensity?: number;
}

/** Parallel light from far away, like the sun's. */
export interface DirectionalLight extends Glow {
  type: 'directional';
  /** The way that the light travels. */
  direction: Vector3;
}

/** Light that spreads from a point, like a bulb's. */
export interface PointLight extends Glow {
  type: 'point';
  position: Vector3;
  /** Where it has faded to nothing, by (1 − (distance / range)²)². Default: it does not fade. */
  range?: number;
}

/** A cone of light, like a torch's. */
export interface SpotLight extends Omit<PointLight, 'type'> {
  type: 'spot';
  /** The way that the cone points. */
  direction: Vector3;
  /** From the cone's axis to its edge. Default: π/6. */
  angle?: number;
  /** The share of the angle over which the edge fades, from 0 to 1. Default: 0.2. */
  softness?: number;
}

/** A light is a plain object, read anew each time that a view renders. */
export type Light = DirectionalLight | PointLight | SpotLight;

/** @internal */
export const LIGHT_OPTIONS = new OptionNames<Light>('A light', {
  type: true,
  direction: true,
  color: true,
  intensity: true,
  position: true,
  range: true,
  angle: true,
  softness: true,
});
