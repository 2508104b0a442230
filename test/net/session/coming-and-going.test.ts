import { describe, expect, it } from 'vitest';
import { World } from '../../../src/physics';
import { openTable } from './table';

async function joinLate({ seat, until }, host, physicsOptions = {}) {
  host.net.setLocked(false);
  await until(() => !host.net.locked);
  const late = seat();
  late.net.join(host.net.roomId);
  await until(() => late.net.status === 'handshake');
  late.physics = late.net.enablePhysics(late.world, physicsOptions);
  return late;
}

describe('joining a game in progress', () => {
  it('brings every obstacle, its owner, its place and the tick, whatever happens meanwhile', async () => {
    const table = await openTable();
    const [host, guest, leaver] = await table.play(3);
    const make = ({ physics }, x) => physics.create('crate', { x, y: 100, size: 40 });
    const [doomed] = [make(host, 50), make(guest, 150), make(leaver, 250)];
    await table.until(() => host.physics.obstacles.length === 3 && !doomed.awake);
    leaver.net.disconnect();

    const nodes = [];
    const link = () => nodes[nodes.push({ x: 0, y: 0, rotation: 0 }) - 1];
    const late = await joinLate(table, host, { link });
    expect(late.net.waitingFor).toEqual([4]);
    host.physics.remove(doomed);
    make(guest, 350);
    await table.drain(guest, [host, guest, late]);
    late.net.markReady();
    await table.until(() => late.net.status === 'in-game');

    const view = ({ physics }) =>
      physics.obstacles.map((one) => [physics.idOf(one), physics.ownerOf(one)]);
    expect(view(late)).toEqual(view(host));
    expect(
      view(late)
        .map(([, owner]) => owner)
        .sort(),
    ).toEqual([1, 2, 2]);
    expect(nodes).toHaveLength(3);
    expect(nodes.filter(({ y }) => Math.abs(y - 380) < 1).length).toBeGreaterThanOrEqual(2);
    expect(late.net.tick).toBeGreaterThan(60);
    expect(guest.heard).toContainEqual({ type: 'playerJoined', player: 4 });

    const id = late.physics.idOf(make(late, 450));
    await table.until(() => guest.physics.find(id));
    expect([host, guest, late].flatMap(({ rejected }) => rejected)).toEqual([]);
  });

  it('brings more obstacles than one update carries, all at once', async () => {
    const table = await openTable();
    const [host] = await table.play(1);
    host.world.gravity = { x: 0, y: 0 };
    for (let i = 0; i < 900; i++) host.physics.create('crate', { x: 700 + i * 9, y: 0, size: 4 });
    const late = await joinLate(table, host);
    late.net.markReady();
    await table.until(() => late.physics.obstacles.length > 0);
    expect([late.net.status, late.physics.obstacles.length]).toEqual(['in-game', 900]);
  });
});

describe('removing a player', () => {
  it('tells it why, tells the others, and gives its obstacles to the host', async () => {
    const { play, until } = await openTable();
    const [host, guest, pest] = await play(3);
    const id = pest.physics.idOf(pest.physics.create('crate', { x: 50, y: 0, size: 40 }));
    await until(() => guest.physics.find(id));
    expect(() => guest.net.removePlayer(3)).toThrow(/only the host/);
    expect(() => host.net.removePlayer(1)).toThrow(/player to remove/);
    expect(() => host.net.removePlayer(3, 'a'.repeat(201))).toThrow(/200/);
    host.net.removePlayer(3, 'Too\x1b loud.');
    host.net.removePlayer(3);
    await until(() => pest.net.error && guest.net.players.length === 2);
    expect(pest.net.error).toEqual({ code: 'removed', message: 'Too loud.' });
    expect(guest.heard).toContainEqual({ type: 'playerLeft', player: 3 });
    expect(guest.physics.ownerOf(guest.physics.find(id))).toBe(1);
    expect([...host.rejected, ...guest.rejected]).toEqual([]);
  });

  it('ends the connection of one that pays no heed, and only for the host', async () => {
    const { gather, until, drain } = await openTable();
    const [host, guest, pest] = await gather(3);
    expect(() => pest.transport.removePeer(2)).toThrow(/only the host/);
    pest.transport.send(2 ** 32 - 1, Uint8Array.of(0, 0, 0, 2));
    await drain(pest, [host, guest]);
    pest.net.update = () => {};
    host.net.removePlayer(3);
    await until(() => pest.transport.state === 'closed');
    expect([pest.transport.closeReason.code, guest.net.status]).toEqual(['removed', 'connected']);
  });
});

describe('a player on another engine', () => {
  const told = { code: 'engine-mismatch', message: expect.stringMatching(/Box2D 3.* on planck/) };

  it('is told so, and the game starts without it', async () => {
    const { gather, until } = await openTable();
    const [host, odd] = await gather(2);
    host.net.startGame();
    await until(() => odd.net.status === 'handshake');
    odd.net.enablePhysics(new World());
    odd.net.markReady();
    await until(() => host.net.waitingFor.length === 1);
    host.net.enablePhysics(host.world);
    host.net.markReady();
    await until(() => odd.net.error && host.net.status === 'in-game');
    expect(odd.net.error).toEqual(told);
    expect([host.net.players, host.rejected]).toEqual([[1], [told.message]]);
  });

  it('is told so when it joins late', async () => {
    const table = await openTable();
    const [host] = await table.play(1);
    const odd = await joinLate(table, host);
    odd.net.enablePhysics(new World());
    odd.net.markReady();
    await table.until(() => odd.net.error);
    expect(odd.net.error).toEqual(told);
  });
});
