import { type Color, toRgba, WHITE } from '../core/color';
import { OptionNames } from '../core/option-names';
import { checkNumber, invalid } from '../core/validate';
import type { Texture } from '../gpu/texture';

/** How a surface answers light, by the Blinn-Phong model. It is read anew at each draw. */
export interface Material {
  /** The diffuse colour, which multiplies `texture` and any vertex colours. Default: white. */
  color?: Color;
  /** The diffuse map. Unless the material is blended, texels under half alpha are holes. */
  texture?: Texture;
  /** The colour of highlights. Default: none, or white with a `specularMap`. */
  specular?: Color;
  specularMap?: Texture;
  /** Higher gives smaller highlights. Default: 32. */
  shininess?: number;
  /** The colour that it has in the dark. Default: none, or white with an `emissiveMap`. */
  emissive?: Color;
  emissiveMap?: Texture;
  /** Directions along the surface, with green towards the top of the picture. */
  normalMap?: Texture;
  /** Heights, with white highest. A `normalMap` takes its place. */
  bumpMap?: Texture;
  /** The strength of `normalMap` or `bumpMap`. Default: 1. */
  bumpScale?: number;
  /** From 0 to 1. Default: 1. */
  opacity?: number;
  /** Black is clear and white is solid. */
  opacityMap?: Texture;
  /** Blends by the alpha of `texture` and of vertex colours, even at full opacity. */
  transparent?: boolean;
  /** Shows its colours as they are, whatever the lights. */
  unlit?: boolean;
  /** Draws and lights the backs of triangles too. */
  twoSided?: boolean;
  /** Multiplies texture coordinates. Default: `[1, 1]`. */
  uvScale?: readonly [u: number, v: number];
  /** Added to them afterwards. Default: `[0, 0]`. */
  uvOffset?: readonly [u: number, v: number];
}

const MATERIAL_OPTIONS = new OptionNames<Material>('A material', {
  color: true,
  texture: true,
  specular: true,
  specularMap: true,
  shininess: true,
  emissive: true,
  emissiveMap: true,
  normalMap: true,
  bumpMap: true,
  bumpScale: true,
  opacity: true,
  opacityMap: true,
  transparent: true,
  unlit: true,
  twoSided: true,
  uvScale: true,
  uvOffset: true,
});

/** @internal Catches a colour or a texture that is passed in place of a material. */
export function checkMaterial(material: Material): Material {
  if (typeof material === 'object' && material && !('length' in material || 'width' in material)) {
    MATERIAL_OPTIONS.check(material);
    return material;
  }
  throw invalid('A material', 'an object such as { color } or { texture }', material);
}

/** @internal */
export function alphaOf({ color = WHITE, opacity = 1 }: Material): number {
  return toRgba(color)[3] * checkNumber("A material's opacity", opacity, 0, 1);
}
