import { extname, join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { PcmAudio } from '../audio/decode';
import { InkframeError } from '../core/errors';
import type { Loading, Work } from './loader';
import type { SoundReply, SoundRequest } from './sound-worker';

const PATIENCE_SECONDS = 120;

/**
 * Plain JavaScript, since a worker inherits no TypeScript hook. It answers even if its module fails
 * to load, because a blocked main thread would hear no error event.
 */
const BOOTSTRAP = `
const { parentPort, workerData: { entry, compiler } } = require('node:worker_threads');
parentPort.on('message', async (request) => {
  try {
    if (compiler && !require.extensions['.ts']) {
      const compilerOptions = { module: 'commonjs', target: 'es2022' };
      require(compiler).register({ transpileOnly: true, skipProject: true, compilerOptions });
    }
    await require(entry).decode(request);
  } catch (error) {
    request.port.postMessage({ code: 'unsupported', message: 'the decoder did not start: ' + error });
  }
  Atomics.store(request.done, 0, 1);
  Atomics.notify(request.done, 0);
});`;

let worker: Worker | undefined;

function decoder(): Worker {
  if (worker) return worker;
  const extension = extname(__filename);
  const workerData = {
    entry: join(__dirname, `sound-worker${extension}`),
    compiler: extension === '.ts' ? require.resolve('ts-node') : undefined,
  };
  worker = new Worker(BOOTSTRAP, { eval: true, workerData, execArgv: [] });
  // The ports of its requests close with it, which fails them.
  worker.on('error', () => undefined).on('exit', () => (worker = undefined));
  worker.unref();
  return worker;
}

function unwrap(reply: SoundReply | undefined): PcmAudio {
  if (!reply) throw new InkframeError('io', 'the decoder stopped without an answer.');
  if ('pcm' in reply) return reply.pcm;
  throw new InkframeError(reply.code, reply.message);
}

/** Decodes a file on a worker thread, which keeps the process alive only while it is awaited. */
export function* decodeSound(path: string): Loading<PcmAudio> {
  const { port1: replies, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  let reply: SoundReply | undefined;
  const work: Work<PcmAudio> = {
    async: () =>
      new Promise<SoundReply | undefined>((resolve) => {
        replies.once('message', (message: SoundReply) => resolve((reply = message)));
        replies.once('close', () => resolve(undefined));
      }).then(unwrap),
    sync() {
      Atomics.wait(done, 0, 0, PATIENCE_SECONDS * 1000);
      return unwrap(reply ?? (receiveMessageOnPort(replies)?.message as SoundReply | undefined));
    },
  };
  try {
    decoder().postMessage({ path, port, done } satisfies SoundRequest, [port]);
    return (yield work) as PcmAudio;
  } finally {
    replies.close();
  }
}
