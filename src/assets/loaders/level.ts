import { decodeAseprite } from '../../atlas/aseprite/compose';
import { InkframeError } from '../../core/errors';
import { reloadHook } from '../../core/reload-hook';
import type { TextureFilter } from '../../gpu/texture';
import { findNamed } from '../../levels/find-named';
import type { Level } from '../../levels/level';
import { disposeLevelFile, type LevelFile, readLevelFile } from '../../levels/level-file';
import { type LevelFiles, Reading } from '../../levels/reading';
import { reloadLevelFile, rememberLevelFile } from '../../levels/reload';
import type { LoadContext } from '../load-context';
import type { AssetLoader } from '../loader';
import type { Loading } from '../loading';

/** Options of a level asset. */
export interface LevelAssetOptions {
  /** The name of a level, in a file that has several. Default: the first. */
  level?: string;
  /** The name of a world, in an LDtk project that has several. Default: any. */
  world?: string;
  /** How its pictures are enlarged. They always shrink smoothly. Default: `'nearest'`. */
  filter?: TextureFilter;
}

const FILTERS = ['nearest', 'linear'] as const;

/** The levels of a file refer to one another and share their tiles, so they load as one asset. */
const fileLoader: AssetLoader<LevelFile, { filter: TextureFilter }> = {
  kind: 'level file',
  section: 'levelFiles',
  options: ['filter'],
  *load(context) {
    const reading = new Reading(filesOf(context), context.options.get('filter').choice(FILTERS));
    const file = yield* readLevelFile(reading, context.file);
    if (reloadHook.observer) rememberLevelFile(file);
    return file;
  },
  dispose: disposeLevelFile,
  reload: reloadLevelFile,
};

export const levelLoader: AssetLoader<Level, LevelAssetOptions> = {
  kind: 'level',
  section: 'levels',
  options: ['level', 'world', 'filter'],
  *load(context) {
    const { options, file } = context;
    const owner = `"${file}"`;
    const worldName = options.optional('world')?.string();
    const name = options.optional('level')?.string();
    const { worlds } = yield* loadFile(context, file);
    const chosen =
      worldName === undefined ? worlds : [findNamed('world', worldName, owner, worlds)];
    const levels = chosen.flatMap((world) => world.levels);
    if (name !== undefined) return findNamed('level', name, owner, levels);
    if (levels.length === 0) throw new InkframeError('bad-data', `${owner} has no levels.`);
    return levels[0];
  },
};

function* loadFile(context: LoadContext, file: string): Loading<LevelFile> {
  const filter = context.options.optional('filter')?.choice(FILTERS) ?? 'nearest';
  const key = { loader: fileLoader, name: `${file} (${filter})` };
  try {
    return yield* context.asset(key, { file, filter });
  } catch (error) {
    // The cause names the file already.
    throw error instanceof InkframeError ? (error.cause ?? error) : error;
  }
}

function filesOf(context: LoadContext): LevelFiles {
  return {
    resolve: (file, referrer) => context.resolve(file, referrer),
    text: (file, maxBytes) => context.text(file, maxBytes),
    *image(file) {
      if (!/\.ase(prite)?$/i.test(file)) return yield* context.image(file);
      return decodeAseprite(`file "${file}"`, yield* context.bytes(file));
    },
  };
}
