import type { Rgba } from '../core/color';
import { InkframeError } from '../core/errors';
import { reloadHook } from '../core/reload-hook';
import type { Texture } from '../gpu/texture';
import type { Graphics } from '../graphics/graphics';
import { Image } from '../image/image';
import type { Material } from './material';
import type { ObjColor, ObjMap, ObjMaterial } from './obj/model-data';

/** The maps of an MTL file that are drawn. */
export const DRAWN_MAPS = [
  'diffuseMap',
  'specularMap',
  'emissiveMap',
  'opacityMap',
  'normalMap',
  'bumpMap',
] as const;

const PLACEHOLDER_SIZE = 8;

const opaque = ([r, g, b]: ObjColor): Rgba => [r, g, b, 1];
const isBlack = (color: ObjColor): boolean => color.every((channel) => channel === 0);

/** Whether a map holds directions, not heights: Blender writes both as `map_Bump`. */
function looksLikeNormals({ data }: Image): boolean {
  const step = 4 * Math.ceil(data.length / 4 / 1021);
  let blueness = 0;
  for (let at = 0; at < data.length; at += step) blueness += data[at + 2] - data[at] - 48;
  return blueness > 0;
}

/** Turns the materials of an OBJ model into ones to draw with, making each texture once. */
export class ObjMaterials {
  /** The textures that were made here, and so are the model's to free. */
  readonly owned: Texture[] = [];
  readonly warnings: string[] = [];
  private readonly materials = new Map<ObjMaterial, Material>();
  private readonly loaded = new Map<string, Texture | undefined>();
  private readonly normalMaps = new Set<Texture>();
  private checkers: Texture | undefined;

  constructor(
    private readonly g: Graphics,
    private readonly given?: ReadonlyMap<string, Texture | Image>,
  ) {}

  convert(source: ObjMaterial): Material {
    let material = this.materials.get(source);
    if (!material) this.materials.set(source, (material = this.create(source)));
    return material;
  }

  private create(source: ObjMaterial): Material {
    const { maps, illumination } = source;
    const texture = this.textureOf(maps.diffuseMap);
    const emissiveMap = this.textureOf(maps.emissiveMap);
    const bumps = this.textureOf(maps.bumpMap);
    const bumpsAreNormals = bumps && this.normalMaps.has(bumps);
    const broken = maps.diffuseMap && !texture;
    const first = DRAWN_MAPS.map((name) => maps[name]).find(Boolean);
    const [[su, sv], [ou, ov]] = [first?.scale ?? [1, 1], first?.offset ?? [0, 0]];
    // The diffuse picture named again means its alpha, which cuts holes already.
    const opacityMap = source.opacityMap === source.diffuseMap ? undefined : maps.opacityMap;
    return {
      // Exporters write black for a colour that a map replaces.
      color: broken || (texture && isBlack(source.diffuse)) ? 'white' : opaque(source.diffuse),
      texture: broken ? this.placeholder() : texture,
      specular: illumination < 2 ? 'black' : opaque(source.specular),
      specularMap: this.textureOf(maps.specularMap),
      shininess: Math.max(1, source.shininess),
      emissive: emissiveMap && isBlack(source.emissive) ? 'white' : opaque(source.emissive),
      emissiveMap,
      normalMap: this.textureOf(maps.normalMap) ?? (bumpsAreNormals ? bumps : undefined),
      bumpMap: bumpsAreNormals ? undefined : bumps,
      bumpScale: (maps.normalMap ?? maps.bumpMap)?.bumpMultiplier,
      opacity: Math.max(0, Math.min(1, source.opacity)),
      opacityMap: this.textureOf(opacityMap),
      unlit: illumination === 0,
      // The format promises no winding, and modellers show both sides.
      twoSided: true,
      uvScale: [su, sv],
      uvOffset: [ou, 1 - sv - ov],
    };
  }

  private textureOf(map: ObjMap | undefined): Texture | undefined {
    if (!map) return undefined;
    const key = `${map.clamp} ${map.path}`;
    if (!this.loaded.has(key)) this.loaded.set(key, this.load(map));
    return this.loaded.get(key);
  }

  private load({ path, missing, clamp }: ObjMap): Texture | undefined {
    try {
      const source = this.given ? this.given.get(path) : missing ? undefined : Image.load(path);
      if (!(source instanceof Image)) return source;
      const wrap = clamp ? 'clamp' : 'repeat';
      const texture = this.g.createOwnedTexture(source, { wrap, mipmaps: true });
      reloadHook.observer?.made(texture, source);
      this.owned.push(texture);
      if (source.format === 'rgba8' && looksLikeNormals(source)) this.normalMaps.add(texture);
      return texture;
    } catch (error) {
      if (!(error instanceof InkframeError)) throw error;
      this.warnings.push(`The texture "${path}" is left out. ${error.message}`);
      return undefined;
    }
  }

  private placeholder(): Texture {
    if (this.checkers) return this.checkers;
    const image = new Image(PLACEHOLDER_SIZE, PLACEHOLDER_SIZE);
    image.fillWith((x, y) => ((x + y) % 2 ? '#400040' : 'magenta'));
    this.checkers = this.g.createOwnedTexture(image, { filter: 'nearest', wrap: 'repeat' });
    this.owned.push(this.checkers);
    return this.checkers;
  }
}
