import { type mat3, type mat4, vec3 } from 'gl-matrix';
import { toRgba, WHITE } from '../core/color';
import { checkChoice, checkNumber, checkSize, invalid, pastLimit } from '../core/validate';
import { type Light, LIGHT_OPTIONS, MAX_LIGHTS } from './lights';
import { checkDirection, checkVector, type Vector3 } from './vectors';

const TYPES = ['directional', 'point', 'spot'] as const;
const vector: vec3 = [0, 0, 0];

/** Lights as the shader reads them, in the camera's space. One formula serves all three types. */
export class LightUniforms {
  count = 0;
  /** A position and 1, or the direction towards the light and 0. */
  readonly places = new Float32Array(4 * MAX_LIGHTS);
  /** The colour, and 1 / range². */
  readonly colors = new Float32Array(4 * MAX_LIGHTS);
  /** A line over the direction to the light, which gives 0 at a cone's edge and 1 at its core. */
  readonly cones = new Float32Array(4 * MAX_LIGHTS);

  pack(lights: readonly Light[], view: mat4, rotation: mat3): void {
    if (!Array.isArray(lights)) throw invalid('The lights', 'an array', lights);
    if (lights.length > MAX_LIGHTS) {
      throw pastLimit('The number of lights', lights.length, MAX_LIGHTS);
    }
    this.count = lights.length;
    for (let i = 0; i < lights.length; i++) this.packLight(lights[i], i * 4, view, rotation);
  }

  private packLight(light: Light, at: number, view: mat4, rotation: mat3): void {
    checkChoice("A light's type", light?.type, TYPES);
    LIGHT_OPTIONS.check(light);
    let fading = 0;
    if (light.type === 'directional') {
      aim(light.direction, rotation);
      store(this.places, at, -1, 0);
    } else {
      vec3.transformMat4(vector, checkVector("A light's position", light.position), view);
      store(this.places, at, 1, 1);
      fading = checkSize("A light's range", light.range ?? Infinity, Infinity) ** -2;
    }

    const color = toRgba(light.color ?? WHITE);
    vec3.set(vector, color[0], color[1], color[2]);
    store(this.colors, at, checkNumber("A light's intensity", light.intensity ?? 1, 0), fading);

    if (light.type !== 'spot') return store(this.cones, at, 0, 1);
    const angle = checkNumber("A spot light's angle", light.angle ?? Math.PI / 6, 0, Math.PI);
    const softness = checkNumber("A spot light's softness", light.softness ?? 0.2, 0, 1);
    const edge = Math.cos(angle);
    const slope = 1 / Math.max(1e-4, Math.cos(angle * (1 - softness)) - edge);
    aim(light.direction, rotation);
    store(this.cones, at, -slope, -edge * slope);
  }
}

function aim(direction: Vector3, rotation: mat3): void {
  vec3.normalize(vector, checkDirection("A light's direction", direction));
  vec3.transformMat3(vector, vector, rotation);
}

function store(values: Float32Array, at: number, scale: number, last: number): void {
  for (let axis = 0; axis < 3; axis++) values[at + axis] = vector[axis] * scale;
  values[at + 3] = last;
}
