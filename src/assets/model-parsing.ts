import { extname, join } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { InkframeError } from '../core/errors';
import type { ObjModelData } from '../scene3d/obj/model-data';
import { readModel } from '../scene3d/obj/read-model';
import type { Work } from './loader';
import type { ModelReply, ModelRequest } from './model-worker';

/** Plain JavaScript, since a worker inherits no TypeScript hook. */
const BOOTSTRAP = `
const { parentPort, workerData } = require('node:worker_threads');
if (workerData.compiler) {
  const compilerOptions = { module: 'commonjs', target: 'es2022' };
  require(workerData.compiler).register({ transpileOnly: true, skipProject: true, compilerOptions });
}
parentPort.on('message', require(workerData.entry).parse);`;

let worker: Worker | undefined;

function startWorker(): Worker {
  const suffix = extname(__filename);
  const entry = join(__dirname, `model-worker${suffix}`);
  const compiler = suffix === '.ts' && require.resolve('ts-node');
  const started = new Worker(BOOTSTRAP, {
    eval: true,
    execArgv: [],
    workerData: { entry, compiler },
  });
  started.on('error', () => undefined).on('exit', () => (worker = undefined));
  // An open port keeps the process alive for as long as a reply is awaited.
  started.unref();
  return started;
}

function parseOnWorker(path: string): Promise<ObjModelData> {
  const { port1, port2 } = new MessageChannel();
  return new Promise<ObjModelData>((resolve, reject) => {
    port1.once('message', (reply: ModelReply) => {
      if ('model' in reply) resolve(reply.model);
      else reject(new InkframeError(reply.code, reply.message));
    });
    port1.once('close', () =>
      reject(new InkframeError('io', 'the parser stopped without an answer.')),
    );
    (worker ??= startWorker()).postMessage({ path, port: port2 } satisfies ModelRequest, [port2]);
  }).finally(() => port1.close());
}

/** Reads an OBJ file with its libraries. */
export function parsingModel(path: string): Work<ObjModelData> {
  return { sync: () => readModel(path), async: () => parseOnWorker(path) };
}
