import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Audio, Sound } from 'inkframe';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { watchForPauses } from '../../tools/bench/pause-witness';
import { sinkOptions, startRecorder, startSoundServer, stop } from '../../tools/bench/sound-server';
import { musicOf } from '../audio/rig';
import { amplitude, peak, roughness, split, tone } from '../audio/signals';
import { folderWith } from '../support/folder-with';
import { eventually, run, startScreen, useSession } from './session';
import { open } from './windows';

const audio = new Audio();
// The other tests of the suite load the machine. The benchmark records the default latency.
audio.latency = 0.1;
let server: Awaited<ReturnType<typeof startSoundServer>>;

useSession(async (home) => {
  [server] = await Promise.all([startSoundServer(home), startScreen()]);
});

afterAll(async () => {
  audio.close();
  await stop(server);
});

/** Records a sink to a file, which a stall of this process does not hold up. */
async function record(sink: string) {
  const file = join(folderWith({}), 'recording.raw');
  const recorder = startRecorder(sink, 100, file);
  const frames = () => (existsSync(file) ? statSync(file).size >> 3 : 0);
  await eventually(() => expect(frames()).toBeGreaterThan(0));
  return async (seconds: number) => {
    await eventually(() => expect(frames()).toBeGreaterThan(seconds * 48000));
    await stop(recorder);
    return split(new Float32Array(new Uint8Array(readFileSync(file)).buffer, 0, 2 * frames()));
  };
}

/** Keeps the thread busy and makes garbage, as loading a level does. */
function stall(seconds: number) {
  for (const end = performance.now() + 1000 * seconds; performance.now() < end;) {
    JSON.parse(JSON.stringify(Array.from({ length: 1000 }, (_, id) => ({ id }))));
  }
}

// A core of a virtual machine can stand still for longer than the queue lasts, which is a gap in
// any program's sound. Only then is it tried again.
const retry = { count: 5, condition: /The machine paused/ };
const PAUSE_MILLISECONDS = 15;

test('music and a sound have no gap or click in stalls of 0.1, 1 and 5 s', { retry }, async () => {
  onTestFinished(() => audio.stopAll());
  const music = await musicOf('flac', tone(440, 6 * 48000));
  const sound = Sound.fromSamples([tone(400, 44100, 44100)], 44100);
  const voices = [
    audio.play(music, { loop: true, pan: -1 }),
    audio.play(sound, { loop: true, pan: 1, pitch: 1.5 }),
  ];
  await eventually(() => expect(voices[0].position).toBeGreaterThan(1));
  const longestPause = await watchForPauses();
  const finish = await record('first');
  for (const seconds of [0.1, 1, 5]) {
    stall(seconds);
    await new Promise(setImmediate);
  }
  const [left, right] = await finish(6.3);
  const pause = await longestPause();
  const machine = pause > PAUSE_MILLISECONDS ? `The machine paused for ${pause} ms` : undefined;
  const faults = (samples: Float32Array, hertz: number) =>
    [...roughness(samples, hertz)].flatMap((x, i) => (Math.abs(x) > 1e-3 ? i / 48000 : []));
  expect([faults(left, 440).slice(0, 20), faults(right, 600).slice(0, 20)], machine).toEqual([
    [],
    [],
  ]);
  expect([amplitude(left, 440), amplitude(right, 600)]).toEqual(
    [0.5, 0.5].map((x) => expect.closeTo(x, 2)),
  );
});

test('the sound follows the default device, and outlives its device and its server', async () => {
  const { until } = open();
  const voice = audio.play(Sound.fromSamples([tone(440, 48000)], 48000), { loop: true });
  const expectSoundOn = async (sink: string) => {
    const index = run('pactl', 'list', 'short', 'sinks').match(`(\\d+)\t${sink}`)[1];
    await until(() =>
      expect(run('pactl', 'list', 'short', 'sink-inputs')).toMatch(RegExp(`^\\d+\t${index}\t`)),
    );
    expect(peak((await (await record(sink))(0.3))[0])).toBeCloseTo(0.5, 2);
  };
  const second = run('pactl', 'load-module', 'module-null-sink', sinkOptions('second'));
  run('pactl', 'set-default-sink', 'second');
  await expectSoundOn('second');

  run('pactl', 'unload-module', second);
  await expectSoundOn('first');

  await stop(server);
  await until(() => expect(audio.available).toBe(false));
  const { time } = audio;
  await until(() => expect(audio.time).toBeGreaterThan(time + 0.1));
  server = await startSoundServer(process.env.HOME);
  await expectSoundOn('first');
  expect([audio.available, voice.ended]).toEqual([true, false]);
});
