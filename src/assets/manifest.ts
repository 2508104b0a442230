import { dirname } from 'node:path';
import { JsonReader, readJsonFile } from '../core/json';
import type { Origin } from './asset';
import type { AnyKey, AnyLoader } from './loader';

const MANIFEST_VERSION = 1;
const MAX_MANIFEST_BYTES = 16 << 20;

/** Lists a manifest's assets. Entries are checked as they load, so that a bad one fails alone. */
export function readManifest(
  path: string,
  loaders: ReadonlyMap<string, AnyLoader>,
): [AnyKey, Origin][] {
  const value = readJsonFile('manifest', path, MAX_MANIFEST_BYTES);
  const manifest = new JsonReader(`manifest "${path}"`, value);
  manifest.version(MANIFEST_VERSION);
  manifest.object([...RESERVED_SECTIONS, ...loaders.keys()]);
  return manifest.entries().flatMap(([section, entries]) => {
    const loader = loaders.get(section);
    if (!loader) return [];
    return entries
      .entries()
      .map(([name, entry]): [AnyKey, Origin] => [{ loader, name }, originOf(entry, dirname(path))]);
  });
}

export const RESERVED_SECTIONS = ['version', '$schema'];

/** An entry that is a string is short for one with only a `file`. */
export function originOf(entry: JsonReader, folder: string): Origin {
  const { what, value, path } = entry;
  const full = typeof value === 'string' ? new JsonReader(what, { file: value }, path) : entry;
  return { entry: full, folder };
}
