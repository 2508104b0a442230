import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, vi } from 'vitest';
import { cacheFolder } from '../../platform/addons-location';
import { displayVariables, startXvfb } from '../../tools/xvfb';

/** What would lead a program to the developer's own desktop. */
const INHERITED = /^(DISPLAY|WAYLAND_|DBUS_|IBUS_|XDG_|XMODIFIERS|GDK_SCALE|SDL_|SESSION_MANAGER)/;

export const eventually = <T>(check: () => T) =>
  vi.waitFor(check, { timeout: 20_000, interval: 20 });

export function run(program: string, ...words: (string | number)[]) {
  const options = { encoding: 'utf8', stdio: 'pipe', timeout: 20_000, maxBuffer: 1 << 26 } as const;
  return execFileSync(program, words.map(String), options).trim();
}

/**
 * Starts a program that ends with this process, however that ends. It cannot be stopped earlier,
 * because Xlib and D-Bus kill a process whose server goes first.
 */
export function serve(program: string, ...words: string[]) {
  const script = '(read _ <&4; kill 0) 3>&- & exec "$@" 4>&-';
  return spawn('/bin/sh', ['-c', script, 'sh', program, ...words], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    detached: true,
  });
}

/** The first thing that a served program writes to descriptor 3, once it is ready. */
export async function announcement(server: ReturnType<typeof serve>) {
  const failed = once(server, 'exit').then(() => `${server.spawnargs[4]} did not start`);
  const answer = await Promise.race([once(server.stdio[3], 'data'), failed]);
  if (typeof answer === 'string') throw new Error(answer);
  return String(answer[0]).trim();
}

/** Gives this test file a home and a desktop of its own. `start` is given the home. */
export function useSession(start: (home: string) => Promise<unknown>) {
  beforeAll(async () => {
    const home = mkdtempSync(join(tmpdir(), 'inkframe-desktop-'));
    // The servers write here until they end, a moment after this process.
    const cleaner = ['-c', 'read _; sleep 1; rm -rf "$0"', home];
    spawn('/bin/sh', cleaner, { stdio: ['pipe', 'ignore', 'ignore'], detached: true });
    process.env.INKFRAME_CACHE = cacheFolder();
    for (const name of Object.keys(process.env)) if (INHERITED.test(name)) delete process.env[name];
    Object.assign(process.env, { HOME: home, XDG_RUNTIME_DIR: home, LC_ALL: 'C.UTF-8' });
    await start(home);
  });
}

export async function startScreen() {
  Object.assign(
    process.env,
    displayVariables((await startXvfb({ width: 1280, height: 800 })).display),
  );
}

export async function startWindowManager() {
  serve('openbox');
  await eventually(() => expect(run('wmctrl', '-m')).toContain('Openbox'));
}
