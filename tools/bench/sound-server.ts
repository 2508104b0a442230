import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const PATIENCE_MILLISECONDS = 20_000;

/** The arguments of `module-null-sink` for a device that nobody hears, but that can be recorded. */
export function sinkOptions(name: string): string {
  return `sink_name=${name} rate=48000 format=float32le norewinds=1`;
}

/** Starts a program that ends with this process, or when its input is closed. */
function startTied(program: string, words: string[], env = process.env): ChildProcess {
  const script = 'exec 3<&0; (read _ <&3; kill $$) >/dev/null 2>&1 & exec "$@"';
  return spawn('/bin/sh', ['-c', script, 'sh', program, ...words], {
    env,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
}

/** Ends a program of this file, and waits until all its output has come. */
export async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.stdin!.end();
  child.stdout!.resume();
  await once(child, 'close');
}

/** Starts a private PulseAudio in `folder`, with the sink `first`, and points this process at it. */
export async function startSoundServer(folder: string): Promise<ChildProcess> {
  const socket = join(folder, 'pulse-socket');
  Object.assign(process.env, { PULSE_SERVER: `unix:${socket}`, SDL_AUDIODRIVER: 'pulseaudio' });
  const server = startTied(
    'pulseaudio',
    [
      ...['-n', '--daemonize=no', '--exit-idle-time=-1', '--use-pid-file=no'],
      ...['-L', `module-null-sink ${sinkOptions('first')}`],
      ...['-L', `module-native-protocol-unix auth-anonymous=1 socket=${socket}`],
    ],
    { PATH: process.env.PATH, HOME: folder, XDG_RUNTIME_DIR: folder },
  );
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (spawnSync('pactl', ['info']).status !== 0) {
    if (Date.now() > deadline) throw new Error('PulseAudio did not start.');
    await setTimeout(50);
  }
  // It drops the priority that it inherits, and a stall of this process could then starve it.
  if (getPriority() < 0) setPriority(server.pid!, getPriority());
  return server;
}

/** Records what a sink plays as interleaved stereo floats: to a file, or else to its output. */
export function startRecorder(sink: string, milliseconds: number, file?: string): ChildProcess {
  const format = ['--raw', '--format=float32le', '--rate=48000', '--channels=2'];
  const words = ['-d', `${sink}.monitor`, ...format, `--latency-msec=${milliseconds}`];
  return startTied('parec', file ? [...words, file] : words);
}
