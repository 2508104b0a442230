// Measures the mixer against a private PulseAudio server: npm run bench -- audio
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Audio, Music, Sound } from 'inkframe';
import { watchForPauses } from './pause-witness';
import { startRecorder, startSoundServer, stop } from './sound-server';
import { median, report } from './statistics';

const FOLDER = join(__dirname, '../../out/bench');
const RATE = 44_100;
const VOICES = 64;

const wave = (seconds: number, hertz: number): Float32Array =>
  new Float32Array(seconds * RATE).map(
    (_, i) => 0.3 * Math.sin((2 * Math.PI * hertz * i) / RATE) + 0.05 * Math.random(),
  );

async function until(done: () => boolean): Promise<void> {
  while (!done()) await setTimeout(1);
}

/** From `play` until a recorder of the server's sink has the first sample. */
async function measureLatency(audio: Audio): Promise<void> {
  const click = Sound.fromSamples([new Float32Array(480).fill(0.5)], 48_000);
  const recorder = startRecorder('first', 2);
  let heardAt: number | undefined;
  let isRecording = false;
  recorder.stdout!.on('data', (bytes: Buffer) => {
    isRecording = true;
    if (bytes.some((byte) => byte !== 0)) heardAt ??= performance.now();
  });
  await until(() => isRecording);
  const delays: number[] = [];
  for (let i = 0; i < 60; i++) {
    await setTimeout(40 + 10 * Math.random());
    heardAt = undefined;
    const start = performance.now();
    audio.play(click);
    await until(() => heardAt !== undefined || performance.now() > start + 500);
    delays.push((heardAt ?? Infinity) - start);
  }
  await stop(recorder);
  const [middle, most] = [median(delays), Math.max(...delays)];
  const line = `From play to the sink: ${middle.toFixed(1)} ms, and at most ${most.toFixed(1)} ms`;
  report(line, most <= 25);
}

/** Counts the places where the recording of a steady tone is not one, while the thread is busy. */
async function measureStalls(audio: Audio, file: string): Promise<void> {
  const turn = (2 * Math.PI * 440) / 48_000;
  const tone = new Float32Array(48_000).map((_, i) => 0.5 * Math.sin(turn * i));
  const voice = audio.play(Sound.fromSamples([tone], 48_000), { loop: true });
  const longestPause = await watchForPauses();
  await setTimeout(100);
  const recorder = startRecorder('first', 100, file);
  for (const seconds of [0.1, 1, 5]) {
    await setTimeout(200);
    for (const end = performance.now() + 1000 * seconds; performance.now() < end;);
  }
  await setTimeout(200);
  await stop(recorder);
  voice.stop();
  const { buffer, length } = new Uint8Array(readFileSync(file));
  const left = new Float32Array(buffer, 0, length >> 2).filter((_, i) => i % 2 === 0);
  let faults = 0;
  for (let i = 2; i < left.length; i++) {
    const error = left[i] - 2 * Math.cos(turn) * left[i - 1] + left[i - 2];
    if (Math.abs(error) < 1e-3 && (left[i] !== 0 || left[i - 1] !== 0)) continue;
    faults++;
    i += 480;
  }
  const line = `Stalls of 0.1, 1 and 5 s: a gap or a click in ${faults} hundredths of a second`;
  report(line, faults === 0 && left.length > 6 * 48_000);
  const pause = (await longestPause()).toFixed(1);
  console.log(`Meanwhile, a process that only sleeps woke up to ${pause} ms late`);
}

async function shareOfCore(): Promise<number> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  await setTimeout(2000);
  const { user, system } = process.cpuUsage(usage);
  return (user + system) / 10 / (performance.now() - start);
}

async function measureVoices(audio: Audio): Promise<void> {
  const idle = await shareOfCore();
  console.log(`The whole process, with nothing playing: ${idle.toFixed(1)}% of a core`);
  const sound = Sound.fromSamples([wave(2, 220), wave(2, 330)], RATE);
  const pitchOf = (i: number): number => 2 ** ((2 * i) / (VOICES - 1) - 1);
  const voices = Array.from({ length: VOICES }, (_, i) =>
    audio.play(sound, { loop: true, volume: 0.02, pitch: pitchOf(i) }),
  );
  await setTimeout(1000);
  const share = (await shareOfCore()) - idle;
  report(`${VOICES} stereo voices at pitches of 0.5 to 2: ${share.toFixed(1)}% more`, share < 10);

  const frames: number[] = [];
  for (let frame = 0; frame < 400; frame++) {
    await setTimeout(4);
    const start = performance.now();
    for (let i = 0; i < VOICES; i++) {
      const swing = ((frame + i) % 100) / 100;
      voices[i].pitch = 0.5 + swing;
      voices[i].pan = swing;
      voices[i].volume = 0.02 * swing;
    }
    frames.push(performance.now() - start);
  }
  const frame = median(frames);
  report(
    `A frame that changes the pitch, pan and volume of all: ${frame.toFixed(3)} ms`,
    frame < 0.05,
  );
  audio.stopAll();

  const plays = Array.from({ length: 500 }, () => {
    const start = performance.now();
    audio.play(sound, { volume: 0 });
    return performance.now() - start;
  });
  console.log(`One call of play: ${median(plays).toFixed(3)} ms`);
  audio.stopAll();
}

/** Makes 210 seconds of stereo, once. */
async function longFile(format: 'mp3' | 'ogg'): Promise<string> {
  const file = join(FOLDER, `long.${format}`);
  if (existsSync(file)) return file;
  const { createMp3Encoder, createOggEncoder } = await import('wasm-media-encoders');
  const encoder = await (format === 'mp3' ? createMp3Encoder() : createOggEncoder());
  encoder.configure({ sampleRate: RATE, channels: 2, vbrQuality: 4 });
  const channels = [wave(10, 220), wave(10, 330)];
  const parts = Array.from({ length: 21 }, () => Buffer.from(encoder.encode(channels)));
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, Buffer.concat([...parts, encoder.finalize()]));
  return file;
}

async function measureSeeks(audio: Audio, file: string): Promise<void> {
  const voice = audio.play(await Music.load(file));
  const seeks: number[] = [];
  for (let i = 0; i < 9; i++) {
    voice.position = 1;
    await until(() => voice.position > 1.02);
    const start = performance.now();
    voice.position = 200;
    await until(() => voice.position > 200);
    seeks.push(performance.now() - start);
  }
  voice.stop();
  report(
    `A seek to 200 s in ${file.slice(-3)}: ${median(seeks).toFixed(0)} ms`,
    median(seeks) < 50,
  );
}

async function main(): Promise<void> {
  const files = [await longFile('mp3'), await longFile('ogg')];
  const home = mkdtempSync(join(tmpdir(), 'inkframe-audio-'));
  const server = await startSoundServer(home);
  const audio = new Audio();
  const start = performance.now();
  if (!audio.available) throw new Error('Cannot measure: SDL did not open the device.');
  await until(() => audio.time > 0);
  console.log(
    `Opening the device and starting the thread: ${(performance.now() - start).toFixed(0)} ms`,
  );
  await setTimeout(1500);
  await measureLatency(audio);
  for (const file of files) await measureSeeks(audio, file);
  await measureVoices(audio);
  await measureStalls(audio, join(home, 'recording.raw'));
  await stop(server);
  rmSync(home, { recursive: true, force: true });
}

void main();
