import { existsSync } from 'node:fs';
import { InkframeError } from '../../core/errors';
import type { JsonReader } from '../../core/json';
import type { LoadContext } from '../load-context';
import type { AssetLoader } from '../loader';
import type { Loading } from '../loading';

/** Gives an MTL file a key, for models to name. Its value is the path: each model reads it itself. */
export const materialLibraryLoader: AssetLoader<string> = {
  kind: 'material library',
  section: 'mtls',
  // eslint-disable-next-line require-yield
  *load({ file }) {
    if (existsSync(file)) return file;
    throw new InkframeError('not-found', `there is no file "${file}".`);
  },
};

/** The files of a model's `mtls`, by the names that its OBJ file has for them. */
export function* chosenLibraries(context: LoadContext): Loading<Map<string, string>> {
  const files = new Map<string, string>();
  for (const [name, entry] of context.options.optional('mtls')?.entries() ?? []) {
    files.set(name, yield* fileOf(context, entry));
  }
  return files;
}

/** An entry is `{ file }`, a file, or else the key of a library. */
function* fileOf(context: LoadContext, entry: JsonReader): Loading<string> {
  if (typeof entry.value !== 'string') {
    return context.resolve(entry.object(['file']).get('file').string());
  }
  const name = entry.value;
  if (/\.mtl$/i.test(name) && existsSync(context.resolve(name))) return context.resolve(name);
  return yield* context.asset({ loader: materialLibraryLoader, name });
}
