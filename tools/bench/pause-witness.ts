import { spawn } from 'node:child_process';
import { once } from 'node:events';

const SLEEPER = `
let [last, longest] = [performance.now(), 0];
setInterval(() => {
  longest = Math.max(longest, performance.now() - last - 2);
  last = performance.now();
}, 2).unref();
process.stdin.on('end', () => process.stdout.write(String(longest))).resume();
process.stdout.write('ready');`;

/**
 * Starts a process that only sleeps. The result ends it, and gives the most milliseconds by which
 * it woke late. A gap in a recording that is no longer than that may be the machine's doing.
 */
export async function watchForPauses(): Promise<() => Promise<number>> {
  const { stdin, stdout } = spawn(process.execPath, ['-e', SLEEPER], { env: {} });
  await once(stdout, 'data');
  return async () => {
    stdin.end();
    return Number(String((await once(stdout, 'data'))[0]));
  };
}
