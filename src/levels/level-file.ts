import { loadError } from '../core/files';
import { JsonReader, parseJson } from '../core/json';
import { isRecord } from '../core/validate';
import { readLdtk } from './ldtk/project';
import { LevelWorld } from './level-world';
import type { Reading, Steps } from './reading';
import { nameOf, readMap } from './tiled/map';
import { isXml, TiledNode } from './tiled/tiled-node';
import { readWorld } from './tiled/world';

/** All that one of the editors' files holds. */
export interface LevelFile {
  worlds: LevelWorld[];
}

/** Reads a map or a world of Tiled's, or a project of LDtk's. The content tells which it is. */
export function* readLevelFile(reading: Reading, file: string): Steps<LevelFile> {
  const what = `file "${file}"`;
  const text = yield* reading.text(file);
  const value = isXml(text) ? undefined : parseJson(what, text);
  if (isRecord(value) && 'defs' in value) {
    return { worlds: yield* readLdtk(reading, file, new JsonReader(what, value)) };
  }
  if (isRecord(value) && 'layerInstances' in value) {
    const reason = 'it is one level of an LDtk project. Load the .ldtk file, and name the "level".';
    throw loadError(what, reason);
  }
  const root = value === undefined ? TiledNode.parse(file, text) : TiledNode.of(file, value);
  const world = new LevelWorld(nameOf(file));
  if (root.has('maps') || root.has('patterns')) yield* readWorld(reading, root, world);
  else yield* readMap(reading, root, world);
  return { worlds: [world] };
}

export function disposeLevelFile({ worlds }: LevelFile): void {
  for (const { levels } of worlds) for (const level of levels) level.catalog.dispose();
}
