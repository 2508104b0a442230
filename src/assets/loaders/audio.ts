import type { PcmAudio } from '../../audio/formats/decode';
import { Music } from '../../audio/music';
import { Sound } from '../../audio/sound';
import { FileWorker } from '../file-worker';
import type { AssetLoader } from '../loader';

const decoder = new FileWorker<PcmAudio>('sound-worker');

export const soundLoader: AssetLoader<Sound> = {
  kind: 'sound',
  section: 'sounds',
  *load(context) {
    return new Sound(yield* decoder.read(context.file));
  },
};

export const musicLoader: AssetLoader<Music> = {
  kind: 'music',
  section: 'music',
  load: (context) => context.wait({ async: () => Music.load(context.file) }),
};
