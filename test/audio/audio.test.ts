import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Application, Sound } from 'inkframe';
import { testGame } from 'inkframe/testing';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import * as sdl from '../../platform/sdl/audio';
import { Audio } from '../../src/audio/audio';
import { BUS, createControls, MIX } from '../../src/audio/mixing/controls';
import { MixerLink, PHASE } from '../../src/audio/threads/mixer-link';
import { run } from '../../src/audio/threads/mixer-worker';
import { PeriodChooser } from '../../src/audio/threads/period-chooser';
import { QueueMargin } from '../../src/audio/threads/queue-margin';
import { SlipMeter } from '../../src/audio/threads/slip-meter';
import * as threads from '../../src/audio/threads/start-thread';
import { folderWith } from '../support/folder-with';
import { musicOf, watchConsole } from './rig';
import { difference, largestStep, level, peak, split, sweep, tone } from './signals';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function openAudio(driver: string) {
  vi.stubEnv('SDL_AUDIODRIVER', driver);
  const audio = new Audio();
  onTestFinished(() => audio.close());
  return audio;
}

/** Holds the thread, as a long frame does, until something is true. */
function stallUntil(done: () => boolean) {
  const deadline = Date.now() + 50_000;
  while (!done() && Date.now() < deadline) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
}

test('the device gets music sample for sample during a stall, and closing does not click', async () => {
  // It is longer than what is decoded ahead.
  const samples = tone(440, 72000).map((x) => x / 2 + 0.5);
  const music = await musicOf('flac', samples);
  const file = join(folderWith({}), 'out.raw');
  vi.stubEnv('SDL_DISKAUDIOFILE', file);
  // This device is slower than the clock, as any is on a busy machine, and closing must wait for it.
  vi.stubEnv('SDL_DISKAUDIODELAY', '65');
  const audio = openAudio('disk');
  audio.latency = 0.5;
  audio.bus('music').volume = 0.5;
  audio.play(level(0.8), { loop: true, pan: -1, at: 1 });
  const voice = audio.play(music, { pan: 1 });
  stallUntil(() => voice.ended);
  await voice.finished;
  audio.close();
  const [left, right] = split(new Float32Array(new Uint8Array(readFileSync(file)).buffer));
  const heard = right.subarray(right.findIndex((x) => x !== 0) - 1);
  const expected = samples.map((x) => x / 2).subarray(300, 71800);
  expect(difference(expected, heard.subarray(300))).toBeLessThan(1e-3);
  const loop = left.subarray(left.findIndex((x) => x !== 0)).map((x) => x - 0.8);
  expect(largestStep(loop)).toBeLessThan(0.01);
  expect([peak(left), left.at(-1)]).toEqual([expect.closeTo(0.8), 0]);
});

test('an empty queue is filled in one step, so that the device never finds half a period', () => {
  const link = new MixerLink();
  link.setDevice(1, 2048);
  const appended: number[] = [];
  vi.spyOn(sdl, 'bindAudioQueue').mockReturnValue({
    queuedFrames: () => 0,
    append(_, samples) {
      appended.push(samples.length / 2);
      link.changePhase(PHASE.running, PHASE.closing);
    },
  });
  const controls = createControls(MIX.size).fill(0.1, MIX.latency, MIX.latency + 1);
  const master = createControls(BUS.size);
  run(new MessageChannel().port1, { link: link.memory, controls, master, library: 'SDL' });
  expect(appended[0]).toBeGreaterThanOrEqual(4800);
});

test('with no device there is one warning, and voices take their time and end', async () => {
  const printed = watchConsole();
  const audio = openAudio('none');
  expect(printed()).toEqual([]);
  await vi.waitUntil(() => audio.time > 0, 50_000);
  const start = performance.now();
  await audio.play(level(1, 9600)).finished;
  expect(performance.now() - start).toBeGreaterThan(120);
  audio.pauseOnSuspend = true;
  audio.setSuspended(true);
  const held = audio.play(level(1, 480));
  await sleep(50);
  expect(held.position).toBe(0);
  audio.setSuspended(false);
  await held.finished;
  expect([audio.available, printed().length]).toEqual([false, 1]);
  audio.close();
  expect(audio.play(level(1)).ended).toBe(true);
});

test('if the thread fails there is one warning, and voices go on in silence', async () => {
  const printed = watchConsole();
  const { startThread } = threads;
  const started = vi.spyOn(threads, 'startThread');
  started.mockImplementation((_, ...rest) => startThread('missing-worker', ...rest));
  const audio = openAudio('dummy');
  audio.bus('music').volume = 0.5;
  audio.stopAll();
  expect(started).not.toHaveBeenCalled();
  await audio.play(level(1, 4800)).finished;
  await audio.play(level(1, 480), { at: audio.time + 0.02 }).finished;
  expect([audio.available, started.mock.calls.length]).toEqual([false, 1]);
  expect(printed()).toEqual([expect.stringMatching(/audio thread failed.*missing-worker/)]);
});

test('a process ends cleanly while a loop is playing', () => {
  const script = `
    const audio = new (require('./src/audio/audio').Audio)();
    const sound = require('./src/audio/sound').Sound.fromSamples([new Float32Array(8000)], 8000);
    const voice = audio.play(sound, { loop: true });
    const timer = setInterval(() => voice.position > 0 && clearInterval(timer), 10);
    console.log(audio.available);`;
  const env = { ...process.env, SDL_AUDIODRIVER: 'dummy', NO_COLOR: '1' };
  const flags = ['-r', 'ts-node/register', '-e', script];
  const { status, stdout } = spawnSync(process.execPath, flags, { env, timeout: 50_000 });
  expect([status, String(stdout).trim()]).toEqual([0, 'true']);
});

test.each([256, 480, 1024, 2048])(
  'the queue settles for a device that takes %i at a time',
  (burst) => {
    const margin = new QueueMargin();
    let [queued, mixed, lastGap] = [513, 512, 0];
    for (let turn = 1; turn < 5000; turn++) {
      if (queued < burst) lastGap = turn;
      queued = Math.max(0, queued - burst);
      margin.observe(queued, mixed);
      for (queued ||= 1; queued + 128 <= 480 + margin.frames; queued += 256) mixed += 256;
    }
    expect(lastGap).toBeLessThan(10);
    expect(margin.frames).toBeLessThanOrEqual(burst === 256 ? 0 : burst + 256);
  },
);

test.each([
  ['a slow clock', (time) => time * 0.9997, false],
  ['one long gap', (time) => (time < 20 ? time : time - 0.2), false],
  ['a gap of 2 ms each second', (time) => time - 0.002 * Math.floor(time), true],
])('%s is told from a starved sound server', (_, played, isStarved) => {
  const meter = new SlipMeter();
  const turns = Array.from({ length: 40_000 }, (_, turn) => turn * 0.0026);
  const taken = (time: number) => (Math.floor((played(time) * 48000) / 256) * 256) / 48000;
  expect(turns.some((time) => meter.observe(time, taken(time)))).toBe(isStarved);
});

test('the period grows for a starved server, and shrinks again in a calm silence', () => {
  const chooser = new PeriodChooser(0.01);
  const steps: [time: number, slipping: boolean, silent: boolean, period: number][] = [
    [100, false, true, 256],
    [101, true, false, 512],
    [102, true, false, 1024],
    [110, true, true, 1024],
    [139, false, true, 1024],
    [141, false, false, 1024],
    [142, false, true, 256],
    [143, true, true, 512],
    [200, false, true, 512],
    [264, false, true, 256],
  ];
  for (const [time, slipping, silent, period] of steps) {
    const changes = period !== chooser.period;
    expect([chooser.update(time, slipping, silent), chooser.period]).toEqual([changes, period]);
  }
});

test('game.hear gives the mix, with no seam between calls, and silence after a quit', async () => {
  const samples = sweep(48000);
  const music = await musicOf('wav', samples);
  class Game extends Application {
    override onStartup() {
      this.audio.play(music, { pan: -1, at: 0.01 });
    }
    override update() {
      if (this.keyboard.wasPressed('space')) {
        this.audio.play(Sound.fromSamples([tone(440, 9600)], 48000), { pan: 1 });
      }
      if (this.keyboard.wasPressed('q')) this.quit();
    }
  }
  await using game = await testGame(() => new Game({ width: 32, height: 32 }), { draw: false });
  const [[first, silence], [second]] = [await game.hear(0.11), await game.hear(0.39)];
  expect([first.length, second.length, peak(silence)]).toEqual([5280, 18720, 0]);
  expect(difference(Float32Array.of(...first, ...second).subarray(480), samples)).toBeLessThan(
    1e-4,
  );
  expect(game.app.audio.time).toBe(0.5);
  game.press('space');
  expect(peak((await game.hear(0.1))[1])).toBeCloseTo(0.5, 2);
  game.press('q');
  expect(peak((await game.hear(0.1))[0].subarray(1600))).toBe(0);
  await expect(game.hear(-1)).rejects.toThrow(/time to hear/);
});
