import { mat3, mat4 } from 'gl-matrix';
import { type Color, type Rgba, toRgba, WHITE } from '../core/color';
import { checkNumber, invalid } from '../core/validate';
import type { Shader } from '../gpu/shader';
import { Texture } from '../gpu/texture';
import type { Graphics } from '../graphics/graphics';
import { LightUniforms } from './light-uniforms';
import { alphaOf, type Material } from './material';
import { Feature, LIGHTS_SHIFT, MAPS, materialSource } from './material-shader';
import type { ModelPart } from './model-part';

const BLACK: Rgba = [0, 0, 0, 1];
const NO_SCALE = [1, 1] as const;
const NO_OFFSET = [0, 0] as const;
const UNITS = MAPS.map((map) => `${map}Unit`);
const MAX_SHADERS = 256;

/** Whether a part shows what is behind it, and so must be drawn after that. */
export function isBlended(material: Material, tint: Rgba): boolean {
  return alphaOf(material) * tint[3] < 1 || !!material.transparent || !!material.opacityMap;
}

/** Draws parts of models, with a shader that has only what each material and the lights need. */
export class PartRenderer {
  readonly lights = new LightUniforms();
  readonly projection = mat4.create();
  readonly ambient = new Float32Array(3);
  perspective = true;

  private readonly shaders = new Map<number, Shader>();
  private readonly surface = {
    modelView: mat4.create(),
    projection: this.projection,
    diffuse: new Float32Array(4),
    emissive: new Float32Array(3),
    uvTransform: new Float32Array(4),
    mapTexel: new Float32Array(2),
  };
  private readonly lighting = {
    normalMatrix: mat3.create(),
    perspective: 1,
    ambient: this.ambient,
    specular: new Float32Array(4),
    bumpScale: 1,
    lightPlaces: this.lights.places,
    lightColors: this.lights.colors,
    lightCones: this.lights.cones,
  };
  private readonly samplers = UNITS.map((): Record<string, Texture> => ({}));
  private readonly options = {
    shader: undefined as Shader | undefined,
    depthTest: true,
    depthWrite: true,
    cull: 'back' as 'none' | 'front' | 'back',
  };

  constructor(private readonly g: Graphics) {}

  draw(part: ModelPart, material: Material, tint: Rgba, modelView: mat4): void {
    const { g, options } = this;
    const blended = isBlended(material, tint);
    const variant = this.variantOf(part, material) | (blended ? Feature.blended : 0);
    const shader = (options.shader = this.shaderFor(variant));
    // A mirror image winds its triangles the other way.
    const mirrored = mat4.determinant(modelView) < 0;
    this.setSurface(shader, material, tint, modelView);
    if (variant & Feature.lit) this.setLighting(shader, material, modelView);

    options.depthWrite = !blended;
    // The far side of a see-through solid must be drawn before its near side.
    const twoPasses = blended && material.twoSided && part.features & Feature.lit;
    if (twoPasses) {
      options.cull = mirrored ? 'back' : 'front';
      g.mesh(part.vertexArray, options);
    }
    options.cull = material.twoSided && !twoPasses ? 'none' : mirrored ? 'front' : 'back';
    g.mesh(part.vertexArray, options);
  }

  private variantOf(part: ModelPart, material: Material): number {
    let variant = part.features;
    for (let bit = 0; bit < MAPS.length; bit++) {
      const map = material[MAPS[bit]];
      if (map === undefined) continue;
      if (!(map instanceof Texture)) {
        throw invalid(`A material's ${MAPS[bit]}`, 'a Texture from createTexture(image)', map);
      }
      variant |= 1 << bit;
    }
    if (material.twoSided) variant |= Feature.twoSided;
    if (material.unlit) variant &= ~Feature.lit;
    return variant & Feature.lit ? variant | (this.lights.count << LIGHTS_SHIFT) : variant;
  }

  private shaderFor(variant: number): Shader {
    let shader = this.shaders.get(variant);
    if (shader) return shader;
    if (this.shaders.size >= MAX_SHADERS) {
      for (const old of this.shaders.values()) old.dispose();
      this.shaders.clear();
    }
    this.shaders.set(variant, (shader = this.g.createShader(materialSource(variant))));
    return shader;
  }

  private setSurface(shader: Shader, material: Material, tint: Rgba, modelView: mat4): void {
    const { diffuse, emissive, uvTransform, mapTexel } = this.surface;
    const { uvScale = NO_SCALE, uvOffset = NO_OFFSET } = material;
    storeRgb(diffuse, material.color ?? WHITE);
    for (let channel = 0; channel < 3; channel++) diffuse[channel] *= tint[channel];
    diffuse[3] = alphaOf(material) * tint[3];
    storeRgb(emissive, material.emissive ?? (material.emissiveMap ? WHITE : BLACK));
    for (let axis = 0; axis < 2; axis++) {
      uvTransform[axis] = checkNumber("A material's uvScale", uvScale[axis]);
      uvTransform[axis + 2] = checkNumber("A material's uvOffset", uvOffset[axis]);
    }
    const measured = material.bumpMap ?? material.texture;
    mapTexel[0] = 1 / (measured?.width ?? 1);
    mapTexel[1] = 1 / (measured?.height ?? 1);
    mat4.copy(this.surface.modelView, modelView);
    shader.set(this.surface);
    for (let bit = 0; bit < MAPS.length; bit++) {
      const map = material[MAPS[bit]];
      if (!map) continue;
      this.samplers[bit][UNITS[bit]] = map;
      shader.set(this.samplers[bit]);
    }
  }

  private setLighting(shader: Shader, material: Material, modelView: mat4): void {
    const { lighting } = this;
    const { specular, normalMatrix } = lighting;
    storeRgb(specular, material.specular ?? (material.specularMap ? WHITE : BLACK));
    specular[3] = checkNumber("A material's shininess", material.shininess ?? 32, 0);
    // A model that is squashed flat has no inverse, but its normals still turn with it.
    if (!mat3.normalFromMat4(normalMatrix, modelView)) mat3.fromMat4(normalMatrix, modelView);
    lighting.perspective = this.perspective ? 1 : 0;
    lighting.bumpScale = checkNumber("A material's bumpScale", material.bumpScale ?? 1);
    shader.set(lighting);
  }
}

export function storeRgb(out: Float32Array, color: Color): void {
  const rgba = toRgba(color);
  for (let channel = 0; channel < 3; channel++) out[channel] = rgba[channel];
}
