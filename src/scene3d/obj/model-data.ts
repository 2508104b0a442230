/** Red, green and blue as the file gives them, usually in 0..1. */
export type ObjColor = readonly [r: number, g: number, b: number];

/** A value along each of the three axes. */
export type ObjVector = readonly [x: number, y: number, z: number];

/** The properties of a material that name a texture. */
export type ObjMapName =
  | 'ambientMap'
  | 'diffuseMap'
  | 'specularMap'
  | 'emissiveMap'
  | 'shininessMap'
  | 'opacityMap'
  | 'bumpMap'
  | 'normalMap'
  | 'displacementMap'
  | 'decalMap'
  | 'reflectionMap'
  | 'roughnessMap'
  | 'metallicMap'
  | 'sheenMap';

/** One texture statement of an MTL file, with defaults for the options that it leaves out. */
export interface ObjMap {
  /** An absolute path. For a missing file, where it was expected. */
  readonly path: string;
  /** The file was not found. It is drawn as a placeholder. */
  readonly missing: boolean;
  /** `-o`: added to texture coordinates, after `scale`. */
  readonly offset: ObjVector;
  /** `-s` */
  readonly scale: ObjVector;
  /** `-t` */
  readonly turbulence: ObjVector;
  /** `-clamp`: the texture does not repeat. */
  readonly clamp: boolean;
  /** `-bm` */
  readonly bumpMultiplier: number;
  /** The first number of `-mm`. */
  readonly base: number;
  /** The second number of `-mm`. */
  readonly gain: number;
  /** `-blendu` */
  readonly blendU: boolean;
  /** `-blendv` */
  readonly blendV: boolean;
  /** `-cc` */
  readonly colorCorrection: boolean;
  /** `-boost` */
  readonly boost: number;
  /** `-imfchan`: `r`, `g`, `b`, `m` (matte), `l` (luminance) or `z` (depth). */
  readonly channel?: string;
  /** `-texres` */
  readonly resolution?: number;
  /** `-type`, such as `sphere` or `cube_top`. */
  readonly type?: string;
  /** `-colorspace` */
  readonly colorSpace?: string;
}

/** A material of an MTL file. `diffuseMap` and its kin are the paths of the entries in `maps`. */
export interface ObjMaterial extends Readonly<Partial<Record<ObjMapName, string>>> {
  /** Empty for the light grey material of faces that name none. */
  readonly name: string;
  /** No library defines it. It is then magenta, so that it shows. */
  readonly missing: boolean;
  /** `Ka` */
  readonly ambient: ObjColor;
  /** `Kd` */
  readonly diffuse: ObjColor;
  /** `Ks` */
  readonly specular: ObjColor;
  /** `Ke` */
  readonly emissive: ObjColor;
  /** `Ns` */
  readonly shininess: number;
  /** `d`, or else 1 − `Tr`. */
  readonly opacity: number;
  /** `illum`: 0 is unlit, 1 has no highlights, and 2 (the default) and above have them. */
  readonly illumination: number;
  /** `Ni` */
  readonly refractiveIndex?: number;
  /** `Pr` */
  readonly roughness?: number;
  /** `Pm` */
  readonly metallic?: number;
  readonly maps: Readonly<Partial<Record<ObjMapName, ObjMap>>>;
}

/** What one group draws with one material and one kind of primitive. */
export interface ObjPart {
  /** The name of its group (`g`), or else of its object. */
  readonly name: string;
  /** The name of its object (`o`). */
  readonly object: string;
  readonly material: ObjMaterial;
  readonly primitive: 'triangles' | 'lines' | 'points';
  /** Three numbers a vertex. */
  readonly positions: Float32Array;
  /** Three numbers a vertex, of unit length. Computed where a face has none; 0 for lines and points. */
  readonly normals: Float32Array;
  /** Two numbers a vertex, as in the file: v = 0 is the bottom of a picture. 0 where it has none. */
  readonly uvs: Float32Array;
  /** Red, green and blue in 0..1 for each vertex, if the file has vertex colours. */
  readonly colors?: Float32Array;
  /** Three for a triangle, two for a line, one for a point. */
  readonly indices: Uint32Array;
}

/** The smallest box around all parts. */
export interface ObjBounds {
  readonly min: ObjVector;
  readonly max: ObjVector;
}

/** The content of a model, as plain data that can pass between threads. */
export interface ObjModelData {
  readonly parts: readonly ObjPart[];
  /** The materials that the parts use. */
  readonly materials: readonly ObjMaterial[];
  readonly bounds: ObjBounds;
  /** The absolute paths of the MTL files. For a missing one, where it was expected. */
  readonly libraries: readonly string[];
  /** What was missing or left out, each with its file and line. */
  readonly warnings: readonly string[];
}
