import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

const MAX_CORES = 8;
const SLEEPER = `
let [last, longest] = [performance.now(), 0];
setInterval(() => {
  longest = Math.max(longest, performance.now() - last - 2);
  last = performance.now();
}, 2).unref();
process.stdin.on('end', () => process.stdout.write(String(longest))).resume();
process.stdout.write('ready');`;

function allowedCores(): number[] {
  const list = /Cpus_allowed_list:\s*(.*)/.exec(readFileSync('/proc/self/status', 'utf8'))![1];
  return list.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

/**
 * Starts a process that only sleeps on each core, since one core of a virtual machine can stand
 * still while the others run. The result ends them, and gives the most milliseconds by which any
 * woke late. A gap in a recording that is no longer than that may be the machine's doing.
 */
export async function watchForPauses(): Promise<() => Promise<number>> {
  const env = { PATH: process.env.PATH };
  const sleepers = allowedCores()
    .slice(0, MAX_CORES)
    .map((core) =>
      spawn('taskset', ['-c', String(core), process.execPath, '-e', SLEEPER], { env }),
    );
  const answers = (): Promise<unknown[][]> =>
    Promise.all(sleepers.map(({ stdout }) => once(stdout, 'data')));
  await answers();
  return async () => {
    for (const { stdin } of sleepers) stdin.end();
    return Math.max(...(await answers()).map(([text]) => Number(String(text))));
  };
}
