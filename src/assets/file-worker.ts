import { extname, join } from 'node:path';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { type ErrorCode, InkframeError } from '../core/errors';
import type { Loading, Work } from './loading';

/** What the `read` of a worker's module returns. The buffers are handed over, not copied. */
export interface WorkerResult<T> {
  value: T;
  buffers: ArrayBuffer[];
}

type Reply<T> = { value: T } | { code: ErrorCode; message: string };

const PATIENCE_SECONDS = 120;

/**
 * Plain JavaScript, since a worker inherits no TypeScript hook. It answers even if its module fails
 * to load, because a blocked main thread would hear no error event.
 */
const BOOTSTRAP = `
const { parentPort, workerData: { entry, loader } } = require('node:worker_threads');
parentPort.on('message', async ({ request, port, done }) => {
  if (!port) return parentPort.close();
  try {
    if (loader) require(loader);
    const { value, buffers } = await require(entry).read(request);
    port.postMessage({ value }, [...new Set(buffers)]);
  } catch (error) {
    const code = error.name === 'InkframeError' ? error.code : 'bad-data';
    port.postMessage({ code, message: error.message });
  }
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});`;

/** Reads files on a thread of its own, which keeps the process alive only while it is awaited. */
export class FileWorker<T, Request = string> {
  private worker: Worker | undefined;

  /** `module` is a file of this folder that exports `read(request)`, listed in tools/bundle.js. */
  constructor(private readonly module: string) {}

  /** Starts the work at once, so that a synchronous load can wait for it too. */
  *read(request: Request): Loading<T> {
    const { work, replies } = this.send(request);
    try {
      return (yield work) as T;
    } finally {
      replies.close();
    }
  }

  /** Like `read`, for work that a synchronous load would do on the main thread. */
  async ask(request: Request): Promise<T> {
    const { work, replies } = this.send(request);
    try {
      return await work.async();
    } finally {
      replies.close();
    }
  }

  /** Ends the thread once it has answered all that it was asked. The next request starts another. */
  retire(): void {
    this.worker?.postMessage({});
    this.worker = undefined;
  }

  private send(request: Request): { work: Required<Work<T>>; replies: MessagePort } {
    const { port1: replies, port2: port } = new MessageChannel();
    const done = new Int32Array(new SharedArrayBuffer(4));
    let reply: Reply<T> | undefined;
    const work: Required<Work<T>> = {
      async: () =>
        new Promise<Reply<T> | undefined>((resolve) => {
          replies.once('message', (message: Reply<T>) => resolve((reply = message)));
          replies.once('close', () => resolve(undefined));
        }).then(unwrap),
      sync() {
        Atomics.wait(done, 0, 0, PATIENCE_SECONDS * 1000);
        return unwrap(reply ?? (receiveMessageOnPort(replies)?.message as Reply<T> | undefined));
      },
    };
    (this.worker ??= this.start()).postMessage({ request, port, done }, [port]);
    return { work, replies };
  }

  private start(): Worker {
    const extension = extname(__filename);
    const workerData = {
      entry: join(__dirname, this.module + extension),
      loader:
        extension === '.ts' ? join(__dirname, '../../tools/run/commonjs-loader.js') : undefined,
    };
    const worker = new Worker(BOOTSTRAP, { eval: true, workerData, execArgv: [] });
    // The ports of its requests close with it, which fails them.
    worker.on('error', () => undefined);
    worker.on('exit', () => {
      if (this.worker === worker) this.worker = undefined;
    });
    worker.unref();
    return worker;
  }
}

function unwrap<T>(reply: Reply<T> | undefined): T {
  if (!reply) throw new InkframeError('io', 'its reader stopped without an answer.');
  if ('value' in reply) return reply.value;
  throw new InkframeError(reply.code, reply.message);
}
