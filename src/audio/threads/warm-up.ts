import { BLOCK, RATE } from '../mixing/block';
import { BUS, createControls, MIX, VOICE } from '../mixing/controls';
import { NYQUIST } from '../mixing/filter';
import { Mixer } from '../mixing/mixer';

const BLOCKS = 64;

/** Mixes a little for nobody. Code that runs for the first time is too slow to feed a device. */
export function warmUp(): void {
  const bus = createControls(BUS.size);
  bus[BUS.lowPass] = NYQUIST;
  const mixer = new Mixer(createControls(MIX.size), bus, false);
  const controls = createControls(VOICE.size);
  controls[VOICE.pitch] = 0.9;
  const frames = 1000;
  const loop = { start: 0, end: frames };
  const timing = { fadeIn: 0, startFrame: undefined, crossfade: undefined };
  mixer.addVoice(
    { controls, bus: 0, sampleRate: RATE, frames, loop, volume: 0.5, near: 0, far: 1, ...timing },
    [new Float32Array(frames).fill(0.5)],
  );
  mixer.render(new Float32Array(2 * BLOCK * BLOCKS), BLOCK * BLOCKS);
}
