import { extname, join } from 'node:path';
import { type ResourceLimits, Worker } from 'node:worker_threads';

/** Plain JavaScript, since a worker inherits no TypeScript hook. */
const BOOTSTRAP = `
const { parentPort, workerData: { entry, loader, data } } = require('node:worker_threads');
if (loader) require(loader);
require(entry).run(parentPort, data);`;

export interface ThreadListener<Message> {
  onMessage(message: Message): void;
  /** Called once, when the thread has ended for any reason. */
  onEnd(reason: string): void;
}

/**
 * Runs `run(port, data)` of a module of this folder, which tools/bundle.js must list. The thread
 * never keeps the process alive.
 */
export function startThread<Message>(
  module: string,
  data: unknown,
  listener: ThreadListener<Message>,
  resourceLimits?: ResourceLimits,
): Worker {
  const extension = extname(__filename);
  const workerData = {
    entry: join(__dirname, module + extension),
    loader:
      extension === '.ts' ? join(__dirname, '../../../tools/run/commonjs-loader.js') : undefined,
    data,
  };
  const worker = new Worker(BOOTSTRAP, { eval: true, workerData, execArgv: [], resourceLimits });
  let reason = 'it was stopped';
  worker.on('message', (message: Message) => listener.onMessage(message));
  worker.on('error', (error) => (reason = error.message.split('\n')[0]));
  worker.on('exit', () => listener.onEnd(reason));
  worker.unref();
  return worker;
}
