import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from './catalog';
import type { Level } from './level';
import type { LevelFile } from './level-file';

/** What a game may change in a layer or an object. */
const SETTABLE = ['visible', 'opacity', 'tint', 'parallaxX', 'parallaxY', 'x', 'y', 'rotation'];
/** What belongs to the running game, and not to the file. */
const KEPT = ['time', 'listeners'];

/** What the file said of each layer and object, to tell the editor's changes from the game's. */
const saved = new WeakMap<object, unknown[]>();

const settingsOf = (part: object): unknown[] => SETTABLE.map((key) => Reflect.get(part, key));
const levelsOf = ({ worlds }: LevelFile): Level[] => worlds.flatMap((world) => world.levels);

/** Notes the state of a file's levels as it was read, for `reloadLevelFile`. */
export function rememberLevelFile(file: LevelFile): void {
  for (const { layers, objects } of levelsOf(file)) {
    for (const part of [...layers, ...objects]) saved.set(part, settingsOf(part));
  }
}

/** Moves a file's new content into the levels, layers, objects and tiles that the game holds. */
export function reloadLevelFile(file: LevelFile, next: LevelFile): void {
  const homes = new Homes();
  const catalogs = new Set<Catalog>();
  homes.pair(file.worlds, next.worlds, (world) => (next.worlds.length > 1 ? world.name : ''));
  for (const [old, level] of homes.pair(levelsOf(file), levelsOf(next), ({ id }) => id)) {
    homes.pair(old?.layers, level.layers, ({ id, path }) => id || path);
    homes.pair(old?.objects, level.objects, ({ id }) => id);
    if (catalogs.has(level.catalog)) continue;
    catalogs.add(level.catalog);
    for (const [was, tileset] of homes.pair(old?.tilesets, level.tilesets, ({ name }) => name)) {
      homes.pair(was?.tiles, tileset.tiles, ({ id }) => id);
    }
  }
  for (const level of levelsOf(file)) level.catalog.release();
  for (const { tiles, tilesets } of catalogs) homes.redirect([tiles, tilesets]);
  homes.moveIn();
  file.worlds = homes.redirect(next.worlds.splice(0));
  for (const level of levelsOf(file)) level.listeners.emit('reload', undefined);
}

/** For each part that was just read, the object that it will live in: its old self, if it has one. */
class Homes {
  private readonly homes = new Map<object, object>();
  private readonly visited = new Set<object>();

  pair<T extends object>(
    olds: readonly T[] = [],
    parts: readonly T[],
    keyOf: (part: T) => unknown,
  ): [T | undefined, T][] {
    const byKey = new Map(olds.toReversed().map((old) => [keyOf(old), old]));
    return parts.map((part) => {
      const found = byKey.get(keyOf(part));
      const old = found?.constructor === part.constructor ? found : undefined;
      byKey.delete(keyOf(part));
      this.homes.set(part, old ?? part);
      return [old, part];
    });
  }

  moveIn(): void {
    for (const [part, home] of this.homes) {
      const [before, after] = [saved.get(home), saved.get(part)];
      for (const [key, value] of Object.entries(part)) {
        const at = SETTABLE.indexOf(key);
        const unedited = before && after && at >= 0 && isDeepStrictEqual(before[at], after[at]);
        if (!unedited && !KEPT.includes(key)) Reflect.set(home, key, this.redirect(value));
      }
      if (after) saved.set(home, after);
    }
  }

  /** Points a value, and the plain data in it, at the homes of the parts that it refers to. */
  redirect<T>(value: T): T {
    if (typeof value !== 'object' || value === null) return value;
    const home = this.homes.get(value);
    if (home || this.visited.has(value)) return (home ?? value) as T;
    this.visited.add(value);
    const prototype: unknown = Object.getPrototypeOf(value);
    if (value instanceof Map) {
      for (const [key, item] of value) value.set(key, this.redirect(item));
    } else if (Array.isArray(value) || prototype === null || prototype === Object.prototype) {
      for (const [key, item] of Object.entries(value)) Reflect.set(value, key, this.redirect(item));
    }
    return value;
  }
}
