import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PIXELS_PER_METER, stayed } from './game';
import { startSlowProxy } from './slow-proxy';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const eventually = (check) => vi.waitFor(check, { timeout: 40_000, interval: 100 });

function start(script, ...words) {
  const execArgv = ['-r', beside('../../../tools/run/commonjs-loader.js')];
  const child = fork(beside(script), words, { execArgv });
  onTestFinished(() => void child.kill('SIGKILL'));
  return {
    kill: () => child.kill('SIGKILL'),
    async ask() {
      child.send('report');
      return (await once(child, 'message'))[0];
    },
  };
}

const reports = (players) => Promise.all(players.map((player) => player.ask()));

async function startGame({ slow }) {
  const lobby = start('lobby.ts');
  const { port } = await lobby.ask();
  const url = `ws://127.0.0.1:${slow ? await startSlowProxy(port) : port}`;
  const host = start('player.ts', url);
  await eventually(async () => expect((await host.ask()).status).toBe('connected'));
  const { roomId } = await host.ask();
  const players = [host, start('player.ts', url, roomId), start('player.ts', url, roomId)];
  await eventually(async () => {
    for (const { status } of await reports(players)) expect(status).toBe('in-game');
  });
  return { lobby, players };
}

/** Waits until all twelve crates rest in every world, and then allows no second chance. */
async function expectSameWorldsAtRest(players) {
  const all = await eventually(async () => {
    const before = await reports(players);
    await sleep(1000);
    const now = await reports(players);
    now.forEach(({ crates }, i) => {
      expect(crates).toHaveLength(12);
      expect(stayed(before[i].crates, crates)).toBe(true);
    });
    return now;
  });
  for (const { crates } of all) {
    crates.forEach((crate, i) => {
      const truth = all.find(({ shortId }) => shortId === crate.owner).crates[i];
      expect([crate.id, crate.owner]).toEqual([truth.id, truth.owner]);
      expect(crate.y).toBeGreaterThan(200);
      // Half a centimetre from the owner, corners too, keeps any two worlds within one.
      const turn = 2 * Math.abs(Math.sin((crate.rotation - truth.rotation) / 2));
      const pixels = Math.hypot(crate.x - truth.x, crate.y - truth.y) + turn * Math.hypot(20, 20);
      expect(pixels / PIXELS_PER_METER).toBeLessThan(0.005);
    });
  }
  return all;
}

async function expectFailure(players, code) {
  await eventually(async () => {
    for (const { status, error } of await reports(players)) {
      expect([status, error?.code]).toEqual(['error', code]);
    }
  });
}

describe('separate processes', { timeout: 120_000 }, () => {
  it('agree through a slow network, and outlive a client but not the host', async () => {
    const { players } = await startGame({ slow: true });
    const all = await expectSameWorldsAtRest(players);
    const counted = Array.from({ length: 1000 }, (_, n) => n);
    for (const { heard } of all) expect(heard).toEqual({ 1: counted, 2: counted, 3: counted });
    expect(all[0].crates.map((crate) => crate.owner).join('')).toBe('211122223333');

    const [victim] = players.splice(
      all.findIndex(({ shortId }) => shortId === 2),
      1,
    );
    victim.kill();
    await eventually(async () => {
      for (const report of await reports(players)) {
        expect(report).toMatchObject({ status: 'in-game', players: [1, 3], left: [2] });
        expect(report.crates.map((crate) => crate.owner).join('')).toBe('111111113333');
      }
    });
    await expectSameWorldsAtRest(players);

    players.shift().kill();
    await expectFailure(players, 'host-left');
  });

  it('all learn that the lobby died', async () => {
    const { lobby, players } = await startGame({ slow: false });
    lobby.kill();
    await expectFailure(players, 'connection-lost');
  });
});
