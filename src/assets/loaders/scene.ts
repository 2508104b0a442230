import { isUtf8 } from 'node:buffer';
import { InkframeError } from '../../core/errors';
import { loadError } from '../../core/files';
import { JsonReader, MAX_JSON_BYTES, parseJson } from '../../core/json';
import { decodeText } from '../../core/text-file';
import type { AssetKind } from '../../ui/scene-file/property';
import { SceneFile } from '../../ui/scene-file/scene-file';
import { FOLLOW } from '../../ui/hidden-keys';
import { readThemeFile } from '../../ui/scene-file/theme-values';
import type { Theme } from '../../ui/theme';
import type { LoadContext } from '../load-context';
import type { AssetLoader } from '../loader';
import type { Loading } from '../loading';
import { atlasLoader } from './atlas';
import { soundLoader } from './audio';
import { fontLoader } from './font';
import { hyphenatorLoader } from './hyphenator';
import { levelLoader } from './level';
import { imageLoader, textureLoader } from './picture';

export const sceneLoader: AssetLoader<SceneFile> = {
  kind: 'scene',
  section: 'scenes',
  *load(context) {
    return yield* SceneFile.read(yield* readJson(context), (kind, name) =>
      fetch(context, kind, name),
    );
  },
};

/** A theme file is written as a theme in a scene file is, and names its assets in the same way. */
export const themeLoader: AssetLoader<Theme> = {
  kind: 'theme',
  section: 'themes',
  *load(context) {
    return yield* readThemeFile(yield* readJson(context), (kind, name) =>
      fetch(context, kind, name),
    );
  },
  reload(theme, next) {
    if (Object.isFrozen(theme)) return false;
    theme[FOLLOW](next);
    return true;
  },
};

/** Unlike `context.json`, it guesses no code page: players would see a wrong guess on screen. */
function* readJson(context: LoadContext): Loading<JsonReader> {
  const what = `file "${context.file}"`;
  const bytes = yield* context.bytes(context.file, MAX_JSON_BYTES);
  const text = decodeText(what, bytes);
  // JSON in UTF-16 always has zero bytes.
  if (!isUtf8(bytes) && !bytes.includes(0)) {
    const line = Buffer.from(bytes).toString().split('\ufffd', 1)[0].split('\n').length;
    throw loadError(what, `line ${line} is not UTF-8. Save the file as UTF-8.`);
  }
  return new JsonReader(what, parseJson(what, text));
}

function* fetch(context: LoadContext, kind: AssetKind, value: JsonReader): Loading<unknown> {
  const name = value.string();
  try {
    if (kind === 'font') return yield* context.asset({ loader: fontLoader, name });
    if (kind === 'texture') return yield* context.asset({ loader: textureLoader, name });
    if (kind === 'atlas') return yield* context.asset({ loader: atlasLoader, name });
    if (kind === 'level') return yield* context.asset({ loader: levelLoader, name });
    if (kind === 'hyphenator') return yield* context.asset({ loader: hyphenatorLoader, name });
    if (kind === 'theme') return yield* context.asset({ loader: themeLoader, name });
    if (kind === 'sound') return yield* context.asset({ loader: soundLoader, name });
    if (kind === 'image') return yield* context.asset({ loader: imageLoader, name });
    return (yield* context.asset({ loader: sceneLoader, name })).blueprint;
  } catch (cause) {
    if (!(cause instanceof InkframeError)) throw cause;
    throw value.error(`names an asset that did not load. ${cause.message}`, cause.code);
  }
}
