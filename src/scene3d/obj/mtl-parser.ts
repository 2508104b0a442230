import { describeValue } from '../../core/validate';
import type { ObjColor, ObjMapName, ObjMaterial } from './model-data';
import { type StatementReader, unquoted } from './statement-reader';
import { readTextureStatement, type TextureStatement } from './texture-statement';
import type { Warnings } from './warnings';

/** What one `newmtl` states. */
export interface MaterialDefinition {
  readonly name: string;
  readonly library: string;
  readonly values: { -readonly [Key in keyof ObjMaterial]?: ObjMaterial[Key] };
  readonly textures: Map<ObjMapName, TextureStatement>;
}

const table = <const T extends string>(entries: Record<string, T>): Map<string, T> =>
  new Map(Object.entries(entries));

const COLORS = table({ ka: 'ambient', kd: 'diffuse', ks: 'specular', ke: 'emissive' });
const NUMBERS = table({
  ns: 'shininess',
  ni: 'refractiveIndex',
  illum: 'illumination',
  pr: 'roughness',
  pm: 'metallic',
});
const MAPS = table<ObjMapName>({
  map_ka: 'ambientMap',
  map_kd: 'diffuseMap',
  map_ks: 'specularMap',
  map_ke: 'emissiveMap',
  map_ns: 'shininessMap',
  map_d: 'opacityMap',
  map_bump: 'bumpMap',
  bump: 'bumpMap',
  map_kn: 'normalMap',
  map_norm: 'normalMap',
  norm: 'normalMap',
  map_disp: 'displacementMap',
  disp: 'displacementMap',
  decal: 'decalMap',
  map_refl: 'reflectionMap',
  refl: 'reflectionMap',
  map_pr: 'roughnessMap',
  map_pm: 'metallicMap',
  map_ps: 'sheenMap',
});
/** What exporters write as a matter of course, and only a ray tracer would use. */
const HARMLESS = new Set('tf kt km sharpness map_aat ps pc pcr aniso anisor'.split(' '));

export function parseMtl(reader: StatementReader, warnings: Warnings): MaterialDefinition[] {
  const definitions: MaterialDefinition[] = [];
  const warn = (cause: string): void => warnings.add(reader.path, reader.line, cause);
  do {
    const keyword = reader.keyword();
    if (keyword === '' || HARMLESS.has(keyword)) continue;
    const current = definitions.at(-1);
    if (keyword === 'newmtl') {
      const name = unquoted(reader.name());
      definitions.push({ name, library: reader.path, values: {}, textures: new Map() });
    } else if (!current) warn('what comes before the first "newmtl" is skipped.');
    else if (reader.peek().toLowerCase() === 'spectral') warn('spectral colours are skipped.');
    else if (!readProperty(reader, keyword, current)) {
      warn(`${describeValue(keyword)} statements are skipped.`);
    }
  } while (reader.nextLine());
  return definitions;
}

function readProperty(
  reader: StatementReader,
  keyword: string,
  { values, textures }: MaterialDefinition,
): boolean {
  const [color, number, map] = [COLORS.get(keyword), NUMBERS.get(keyword), MAPS.get(keyword)];
  if (color) values[color] = readColor(reader);
  else if (number) values[number] = reader.number();
  else if (map) {
    const statement = readTextureStatement(reader);
    // Blender writes a dot for a picture that was never saved.
    if (statement.name !== '' && statement.name !== '.') textures.set(map, statement);
  } else if (keyword === 'd') {
    if (reader.peek().toLowerCase() === '-halo') reader.word();
    values.opacity = fraction(reader);
  } else if (keyword === 'tr') values.opacity ??= 1 - fraction(reader);
  else return false;
  return true;
}

function fraction(reader: StatementReader): number {
  return Math.min(1, Math.max(0, reader.number()));
}

function readColor(reader: StatementReader): ObjColor {
  const isXyz = reader.peek().toLowerCase() === 'xyz';
  if (isXyz) reader.word();
  const x = reader.number();
  const [y, z] = reader.hasMore() ? [reader.number(), reader.number()] : [x, x];
  if (!isXyz) return [x, y, z];
  // CIE XYZ to the primaries of sRGB.
  return [
    Math.max(0, 3.2406 * x - 1.5372 * y - 0.4986 * z),
    Math.max(0, -0.9689 * x + 1.8758 * y + 0.0415 * z),
    Math.max(0, 0.0557 * x - 0.204 * y + 1.057 * z),
  ];
}
