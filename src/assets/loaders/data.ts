import type { AssetLoader } from '../loader';

export const bytesLoader: AssetLoader<Uint8Array> = {
  kind: 'bytes',
  section: 'bytes',
  load: (context) => context.bytes(),
};

export const textLoader: AssetLoader<string> = {
  kind: 'text',
  section: 'texts',
  load: (context) => context.text(),
};

export const jsonLoader: AssetLoader<unknown> = {
  kind: 'JSON',
  section: 'json',
  *load(context) {
    return (yield* context.json()).value;
  },
};
