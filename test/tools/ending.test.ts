import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CLI, ROOT, inkframe, scratchProject, writeFiles } from './scratch-project';

const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 40 });

/** It ends as an application does, without the cost of a window. Its shutdown prints and waits. */
const GAME = `const { appendFileSync } = require('node:fs');
  const { onQuitSignal } = require(${JSON.stringify(join(ROOT, 'src/app/quit-signals.ts'))});
  const running = setTimeout(() => {}, 30_000);
  let quitting = false;
  onQuitSignal(() => {
    if (quitting) return;
    quitting = true;
    process.stdout.write('goodbye');
    setTimeout(() => (appendFileSync('log', 'shutdown '), clearTimeout(running)), 100);
  });
  appendFileSync('log', 'running ');`;

async function start(program: string, args: string[], game = GAME) {
  const cwd = scratchProject({ 'game.js': game, log: '' });
  const env = { ...process.env, SHELL: '/bin/sh', NODE: process.execPath, CLI };
  const child = spawn(program, args, { cwd, env });
  onTestFinished(() => void child.kill());
  for (const stream of [child.stdout, child.stderr]) stream.resume();
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  const logs = (text: string) => until(() => expect(read('log')).toBe(text));
  await logs('running ');
  // The pipes close only when the game has gone too.
  return { child, closed: once(child, 'close'), cwd, logs, read };
}

describe.runIf(process.platform === 'linux')('a game shuts down', () => {
  test('when its launcher is killed', async () => {
    const { child, closed, read } = await start(process.execPath, [CLI, 'run', 'game.js']);
    child.kill('SIGKILL');
    await closed;
    expect(read('log')).toBe('running shutdown ');
  });

  test('for a restart and for Ctrl-C, by the message that Windows relies on', async () => {
    const game = await start(process.execPath, [CLI, 'run', 'game.js', '--watch']);
    writeFiles(game.cwd, { 'game.js': `${GAME}\n` });
    await game.logs('running shutdown running ');
    game.child.kill('SIGINT');
    expect(await game.closed).toEqual([0, null]);
    expect(game.read('log')).toBe('running shutdown running shutdown ');
  });

  test('when its terminal goes, and exits with 0', async () => {
    // The shell passes the hang-up on, as an interactive one does, and stays to note the exit code.
    const shell = `"$NODE" "$CLI" run game.js & trap 'kill -HUP $!' HUP; wait $!; wait $!; echo $? >code`;
    const { child, cwd, read } = await start('script', ['-qc', shell, '/dev/null']);
    child.kill('SIGKILL');
    await until(() => expect(existsSync(join(cwd, 'code')) && read('code')).toMatch(/\n/));
    expect([read('log'), read('code')]).toEqual(['running shutdown ', '0\n']);
  });

  test('by force if it hangs, once its launcher is killed or hung up on', async () => {
    const hangs = `${GAME} Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000);
      appendFileSync('log', 'outlived');`;
    const endings = (['SIGKILL', 'SIGHUP'] as const).map(async (signal) => {
      const { child, closed, read } = await start(process.execPath, [CLI, 'run', 'game.js'], hangs);
      child.kill(signal);
      await closed;
      return read('log');
    });
    expect(await Promise.all(endings)).toEqual(['running ', 'running ']);
  });
});

test('a game can tell itself from its own fork', () => {
  const cwd = scratchProject({
    'game.js': `if (process.send) process.send('fork');
      else require('node:child_process').fork(__filename).on('message', (word) => console.log(word));`,
  });
  expect(inkframe(['run', 'game.js'], { cwd })).toMatchObject({ status: 0, stdout: 'fork\n' });
});
