import { dirname, join, posix, win32 } from 'node:path';
import { InkframeError } from '../../core/errors';
import { resolveReference } from '../../core/file-reference';
import { describeValue } from '../../core/validate';
import type { ObjMap, ObjMapName, ObjMaterial } from './model-data';
import { type MaterialDefinition, parseMtl } from './mtl-parser';
import type { Mention } from './obj-geometry';
import { StatementReader, unquoted } from './statement-reader';
import type { Warnings } from './warnings';

const MAX_LIBRARY_BYTES = 64 << 20;
/** What Blender writes for faces without a material. */
const NO_MATERIAL = ['', '(null)', 'None'];

const PLAIN: ObjMaterial = {
  name: '',
  missing: false,
  ambient: [1, 1, 1],
  diffuse: [0.8, 0.8, 0.8],
  specular: [0, 0, 0],
  emissive: [0, 0, 0],
  shininess: 32,
  opacity: 1,
  illumination: 2,
  maps: {},
};

const fold = (name: string): string => name.normalize('NFC').toLowerCase();

/** The materials of one model. Only those that it uses have their textures looked for. */
export class MaterialSet {
  /** With those that are missing, where they were expected. */
  readonly libraries = new Set<string>();
  readonly used = new Map<string, ObjMaterial>();
  private readonly definitions = new Map<string, MaterialDefinition>();
  private readonly folded = new Map<string, MaterialDefinition>();
  private readonly found = new Map<string, string | undefined>();

  constructor(
    private readonly model: string,
    private readonly warnings: Warnings,
    private readonly hasVertexColors: boolean,
    private readonly chosen: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** Reads the files of one `mtllib` statement, whose names may have spaces. */
  addLibraries({ name: statement, line }: Mention): void {
    for (const name of statement.split(/(?<=\.mtl"?)\s+/i).map(unquoted)) {
      const path = this.chosenFor(name) ?? this.find(this.model, name);
      if (path && this.libraries.has(path)) continue;
      this.libraries.add(path ?? expected(this.model, name));
      if (!path) {
        this.warnings.add(this.model, line, notFound('material library', name));
        continue;
      }
      const reader = new StatementReader('material library', path, MAX_LIBRARY_BYTES);
      for (const definition of parseMtl(reader, this.warnings)) {
        if (this.definitions.has(definition.name)) continue;
        this.definitions.set(definition.name, definition);
        this.folded.set(fold(definition.name), definition);
      }
    }
  }

  get(mention: Mention): ObjMaterial {
    const material = this.used.get(mention.name) ?? this.create(mention);
    this.used.set(mention.name, material);
    return material;
  }

  /** A name matches as it is written, or else by its last part, in any letter case. */
  private chosenFor(name: string): string | undefined {
    const lastPart = (path: string): string => fold(win32.basename(path));
    const alike = [...this.chosen].find(([key]) => lastPart(key) === lastPart(name));
    return this.chosen.get(name) ?? alike?.[1];
  }

  private create({ name, line }: Mention): ObjMaterial {
    const definition = this.definitions.get(name) ?? this.folded.get(fold(name));
    // The diffuse colour multiplies a texture or vertex colours, so its default must not dim them.
    const colored = this.hasVertexColors || definition?.textures.has('diffuseMap');
    const base: ObjMaterial = { ...PLAIN, diffuse: colored ? [1, 1, 1] : PLAIN.diffuse };
    if (definition) return { ...base, ...definition.values, ...this.mapsOf(definition), name };
    if (NO_MATERIAL.includes(name)) return base;
    const cause = `no library defines the material ${describeValue(name)}, so it is magenta.`;
    this.warnings.add(this.model, line, cause);
    return { ...base, name, missing: true, diffuse: [1, 0, 1] };
  }

  private mapsOf({ library, textures }: MaterialDefinition): Partial<ObjMaterial> {
    const maps: Partial<Record<ObjMapName, ObjMap>> = {};
    const paths: Partial<Record<ObjMapName, string>> = {};
    for (const [map, { name, line, options }] of textures) {
      const found = this.find(library, name) ?? this.find(this.model, name);
      if (!found) this.warnings.add(library, line, notFound('texture', name));
      const path = (paths[map] = found ?? expected(library, name));
      maps[map] = { ...options, path, missing: !found };
    }
    return { ...paths, maps };
  }

  private find(referrer: string, name: string): string | undefined {
    const key = `${referrer}\n${name}`;
    if (this.found.has(key)) return this.found.get(key);
    let path: string | undefined;
    try {
      path = resolveReference('model', referrer, name);
    } catch (error) {
      if (!(error instanceof InkframeError && error.code === 'not-found')) throw error;
    }
    this.found.set(key, path);
    return path;
  }
}

/** Where to put a missing file. A folder of the exporter's machine means nothing here. */
function expected(referrer: string, name: string): string {
  const path = name.replaceAll('\\', '/');
  return join(dirname(referrer), /^([a-z]:|\/)/i.test(path) ? posix.basename(path) : path);
}

function notFound(kind: string, name: string): string {
  return `the ${kind} ${JSON.stringify(name)} was not found. Put it beside this file.`;
}
