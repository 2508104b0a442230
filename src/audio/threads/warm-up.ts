import { BLOCK, RATE } from '../mixing/block';
import { askFade, BUS, createControls, MIX, VOICE } from '../mixing/controls';
import { NYQUIST } from '../mixing/filter';
import { Mixer } from '../mixing/mixer';

const STEPS = 400;
const FRAMES = 3000;
const PITCHES = [0.9, 1, 1.1, 1.25, 1.4, 1.5, 1.6, 1.75, 1.9, 2];

/**
 * Mixes for nobody, a block at each step. Until V8 has compiled the mixer, which it does only for
 * code that has run for a while, a crowd of voices takes longer to mix than to play.
 */
export function* warmUp(): Generator<void, void> {
  const buses = [0, 0.5].map((reverb) => {
    const bus = createControls(BUS.size);
    bus[BUS.lowPass] = reverb ? 1000 : NYQUIST;
    bus[BUS.reverb] = reverb;
    bus[BUS.reverbTime] = 1;
    return bus;
  });
  const mixer = new Mixer(createControls(MIX.size), buses[0], false);
  mixer.addBus(buses[1]);
  const channels = [new Float32Array(FRAMES).fill(0.5)];
  const out = new Float32Array(2 * BLOCK);
  for (let step = 0; step < STEPS; step++) {
    const controls = createControls(VOICE.size);
    const loops = step % 4 === 3;
    controls[VOICE.pitch] = PITCHES[step % PITCHES.length];
    controls[VOICE.pan] = (step % 3) / 2 - 0.5;
    controls[VOICE.x] = step % 7 === 6 ? 0.5 : NaN;
    const spec = {
      controls,
      bus: step % 2,
      sampleRate: RATE,
      frames: FRAMES,
      loop: loops ? { start: 0, end: FRAMES / 3 } : undefined,
      volume: 0.5,
      fadeIn: 0,
      startFrame: undefined,
      crossfade: undefined,
      near: 0,
      far: 1,
    };
    mixer.addVoice(spec, channels);
    mixer.render(out, BLOCK);
    if (loops) askFade(controls, VOICE.stopFade, 0, 0.05);
    yield;
  }
}
