import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DEBUGGED_GAME, runInspected } from '../support/debugger';
import { inkframe, scratchProject, writeFiles } from './scratch-project';

test.each(['game.ts', 'game.mts'])('--inspect-brk waits at the start of %s', async (name) => {
  const cwd = scratchProject({ [name]: DEBUGGED_GAME });
  const scoreAtBreakpoint = await runInspected(['--inspect-brk=0', name], { cwd }).attach();
  expect(await scoreAtBreakpoint(join(cwd, name), { waits: true })).toBe(42);
});

test('NODE_OPTIONS reaches each run of a watched game', async () => {
  const cwd = scratchProject({ 'game.ts': DEBUGGED_GAME });
  const env = { NODE_OPTIONS: '--no-deprecation --inspect=0' };
  const game = runInspected(['game.ts', '--watch'], { cwd, env });
  await game.hear(/Passing the debugger on/);
  expect(await (await game.attach())(join(cwd, 'game.ts'))).toBe(42);
  writeFiles(cwd, { 'game.ts': DEBUGGED_GAME.replace('6 * 7', '43') });
  expect(await (await game.attach())(join(cwd, 'game.ts'))).toBe(43);
});

test('the game gets the port of NODE_OPTIONS, or a free one while npm holds that', async () => {
  const cwd = scratchProject({ 'game.js': 'console.log(require("node:inspector").url());' });
  const holder = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  const { port } = holder.address() as AddressInfo;
  const run = () =>
    inkframe(['run', 'game.js'], { cwd, env: { NODE_OPTIONS: `--inspect=${port}` } });
  expect(run()).toMatchObject({
    stdout: expect.stringContaining('ws://127.0.0.1:'),
    stderr: expect.stringContaining('port is taken'),
  });
  await once(holder.close(), 'close');
  expect(run().stdout).toContain(`ws://127.0.0.1:${port}/`);
});

test('a bare --inspect does not take the file for its value, and a wrong port is refused', () => {
  const cwd = scratchProject();
  expect(inkframe(['run', '--inspect', 'gone.ts'], { cwd }).stderr).toContain('run "gone.ts"');
  expect(inkframe(['run', '--inspect=80'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--inspect must be PORT or HOST:PORT'),
  });
});
