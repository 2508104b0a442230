import { InkframeError } from '../../core/errors';
import type { JsonReader } from '../../core/json';
import type { AssetKind } from '../../ui/json/property';
import { SceneFile } from '../../ui/json/scene-file';
import type { LoadContext } from '../load-context';
import type { AssetLoader, Loading } from '../loader';
import { fontLoader } from './font';
import { imageLoader, textureLoader } from './picture';

export const sceneLoader: AssetLoader<SceneFile> = {
  kind: 'scene',
  section: 'scenes',
  *load(context) {
    return yield* SceneFile.read(yield* context.json(), (kind, name) => fetch(context, kind, name));
  },
};

function* fetch(context: LoadContext, kind: AssetKind, value: JsonReader): Loading<unknown> {
  const name = value.string();
  try {
    if (kind === 'font') return yield* context.asset({ loader: fontLoader, name });
    if (kind === 'texture') return yield* context.asset({ loader: textureLoader, name });
    if (kind === 'image') return yield* context.asset({ loader: imageLoader, name });
    return (yield* context.asset({ loader: sceneLoader, name })).blueprint;
  } catch (cause) {
    if (!(cause instanceof InkframeError)) throw cause;
    throw value.error(`names an asset that did not load. ${cause.message}`, cause.code);
  }
}
