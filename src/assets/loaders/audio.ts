import { Music } from '../../audio/music';
import { Sound } from '../../audio/sound';
import type { AssetLoader } from '../loader';
import { decodeSound } from '../sound-decoding';

export const soundLoader: AssetLoader<Sound> = {
  kind: 'sound',
  section: 'sounds',
  *load(context) {
    return new Sound(yield* decodeSound(context.file));
  },
};

export const musicLoader: AssetLoader<Music> = {
  kind: 'music',
  section: 'music',
  load: (context) => context.wait({ async: () => Music.load(context.file) }),
};
