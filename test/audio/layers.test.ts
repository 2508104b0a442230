import { expect, onTestFinished, test, vi } from 'vitest';
import { Audio } from '../../src/audio/audio';
import { BUS, createControls, MIX, VOICE } from '../../src/audio/mixing/controls';
import { Mixer } from '../../src/audio/mixing/mixer';
import { StreamRing } from '../../src/audio/mixing/stream-ring';
import * as threads from '../../src/audio/threads/start-thread';
import { level, peak, sweep } from './signals';

/** A layer and its opposite cancel out only if they are on the same sample. */
const up = sweep(24000);
const down = up.map((x) => -x);
const LOOP = { start: 0, end: up.length };

/** A mixer that waits for nothing, as that of the audio thread. */
function liveMixer() {
  const bus = createControls(BUS.size).fill(24000, BUS.lowPass, BUS.lowPass + 1);
  const mixer = new Mixer(createControls(MIX.size), bus, false);
  const add = (source, batch: number, loop?: object) => {
    const controls = createControls(VOICE.size).fill(1, VOICE.pitch, VOICE.pitch + 1);
    const spec = { controls, bus: 0, sampleRate: 48000, frames: up.length, volume: 1, loop };
    mixer.addVoice(spec as never, source, batch);
    return () => controls[VOICE.frame];
  };
  const loudness = (frames: number) => {
    const out = new Float32Array(2 * frames);
    mixer.render(out, frames);
    return peak(out);
  };
  return { add, loudness };
}

function ring() {
  const stream = StreamRing.create(48000, 0);
  stream.takeSeek();
  return stream;
}

test.each([
  ['a loop of the same frame joins the first', 1, LOOP, 256, 0],
  ['a loop of the next frame does not', 2, LOOP, 256, 256],
  ['nor does one after a stall', 1, LOOP, 6400, 6400],
  ['an effect keeps its attack', 1, undefined, 256, 256],
])('%s', (_, batch, loop, late, behind) => {
  const { add, loudness } = liveMixer();
  const first = add([up], 1, LOOP);
  loudness(late);
  const second = add([down], batch, loop);
  loudness(512);
  expect([loudness(1280) < 1e-6, first() - second()]).toEqual([behind === 0, behind]);
});

test('music of one frame waits for its slowest layer, and no sound waits for it', () => {
  const { add, loudness } = liveMixer();
  const rings = [ring(), ring(), ring()];
  const places = rings.map((each) => add(each.memory, 1));
  const sound = add([new Float32Array(up.length)], 1, LOOP);
  rings[0].write([up], 0);
  rings[2].close();
  expect([loudness(1280), places[0](), sound()]).toEqual([0, 0, 1280]);
  rings[1].write([down], 0);
  expect([loudness(1280), places[0](), places[1]()]).toEqual([expect.closeTo(0, 6), 1280, 1280]);
});

test('music that reaches the mixer after its layer has begun joins it', () => {
  const { add, loudness } = liveMixer();
  const [early, late] = [ring(), ring()];
  early.write([up], 0);
  add(early.memory, 1);
  loudness(256);
  add(late.memory, 1);
  expect(loudness(512)).toBeGreaterThan(0.4);
  late.write([down], 0);
  loudness(512);
  expect(loudness(1280)).toBeLessThan(1e-6);
});

test('the voices of one run of code reach the thread as one batch', async () => {
  const postMessage = vi.fn();
  const started = vi.spyOn(threads, 'startThread');
  started.mockReturnValue({ postMessage, terminate() {} } as never);
  vi.stubEnv('SDL_AUDIODRIVER', 'dummy');
  const audio = new Audio();
  onTestFinished(() => {
    audio.close();
    started.mockRestore();
    vi.unstubAllEnvs();
  });
  for (let frame = 0; frame < 2; frame++) {
    for (let i = 0; i < 2; i++) audio.play(level(1, 10));
    await new Promise(setImmediate);
  }
  expect(postMessage.mock.calls.flatMap(([{ batch }]) => batch ?? [])).toEqual([1, 1, 2, 2]);
});
