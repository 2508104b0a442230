import { describe, expect, it } from 'vitest';
import { ByteWriter } from '../../../src/net/codec/bytes';
import { Frame, Message } from '../../../src/net/session/protocol';
import { openTable } from '../session/table';

const CRATE = { x: 100, y: 379, size: 40 };
const owners = (group, id) =>
  group.map(({ physics }) => physics.ownerOf(physics.find(id))).join('');
const frame = (kind, id) => new ByteWriter().uint(kind).uint(id);
const forge = ({ transport }, { bytes }) =>
  transport.send('all', new ByteWriter().uint(Message.batch).block(bytes).bytes);

async function withCrate(options?) {
  const table = await openTable();
  const group = await table.play(3, options);
  const id = group[0].physics.idOf(group[0].physics.create('crate', CRATE));
  await table.until(() => group.every(({ physics }) => physics.find(id)?.awake === false));
  return { ...table, group, id, copies: group.map(({ physics }) => physics.find(id)) };
}

describe('physics sync', { timeout: 30_000 }, () => {
  it('creates, links and removes an obstacle everywhere', async () => {
    const { play, until } = await openTable();
    const unlinked = [];
    const group = await play(3, () => ({
      link: (_, origin) => ({ x: 0, y: 0, rotation: 0, origin }),
      unlink: (obstacle) => unlinked.push(obstacle.node),
    }));
    const crate = group[1].physics.create('crate', { ...CRATE, y: 300 });
    const id = group[1].physics.idOf(crate);
    await until(() => group.every(({ physics }) => physics.find(id)?.node.y > 379));
    expect(owners(group, id)).toBe('222');
    expect(() => group[2].physics.remove(group[2].physics.find(id))).toThrow(/only the host/);
    crate.remove();
    await until(() => unlinked.length === 3);
    expect(unlinked).toMatchObject(
      Array(3).fill({ origin: { type: 'crate', data: { size: 40 } } }),
    );
    expect(group.map(({ world }) => world.obstacles.size)).toEqual([1, 1, 1]);
  });

  it('gives a contested obstacle to one player, until it lets go', async () => {
    const { group, id, copies, until, drain } = await withCrate();
    for (const i of [1, 2]) group[i].physics.acquire(copies[i]);
    for (const i of [1, 2, 0]) await drain(group[i], group);
    expect(owners(group, id)).toMatch(/^(222|333)$/);
    const winner = Number(owners(group, id)[0]) - 1;
    copies[winner].moveTo(500, 379);
    await until(() => copies.every((copy) => Math.abs(copy.x - 500) < 0.5));
    group[winner].physics.release(copies[winner]);
    await until(() => owners(group, id) === '111');
    group[0].physics.give(copies[0], 3);
    await until(() => owners(group, id) === '333');
    group[2].net.disablePhysics();
    await until(() => owners(group.slice(0, 2), id) === '11');
    expect(() => group[2].physics.create('crate', CRATE)).toThrow(/physics was disabled/);
  });

  it('lets the host refuse a transfer', async () => {
    const { group, id, copies, drain } = await withCrate(() => ({
      allowTransfer: (_, to) => to === 3,
    }));
    for (const [i, expected] of [
      [1, '111'],
      [2, '333'],
    ]) {
      group[i].physics.acquire(copies[i]);
      for (const sender of [i, 0]) await drain(group[sender], group);
      expect(owners(group, id)).toBe(expected);
    }
  });

  it('eases a small error away in even steps', async () => {
    const { copies, until } = await withCrate();
    const seen = new Set();
    copies[0].moveTo(160, copies[0].y);
    await until(() => seen.add(Math.round(copies[1].x)).has(160));
    const path = [...seen];
    expect(path[1]).toBe(110);
    expect(Math.max(...path.slice(1).map((x, i) => x - path[i]))).toBeLessThanOrEqual(10);
  });

  it('lets no client move, take, remove or make what is not its own', async () => {
    const { group, id, copies, until, drain } = await withCrate();
    const cheat = group[1];
    copies[1].moveTo(300, 379);
    forge(cheat, frame(Frame.snapshot, id).uint(1).float32(6).float32(7).float32(0));
    forge(cheat, frame(Frame.owner, id).uint(2).uint(1));
    forge(cheat, frame(Frame.remove, id));
    forge(cheat, frame(Frame.create, 2 ** 28).block(Uint8Array.of(1)));
    forge(cheat, frame(Frame.create, 5).block(new Uint8Array(10)));
    for (const i of [1, 0]) await drain(group[i], group);
    for (const i of [0, 2])
      expect([copies[i].x, copies[i].awake]).toEqual([expect.closeTo(100, 1), false]);
    expect(owners(group, id)).toBe('111');
    expect(group.map(({ physics }) => physics.obstacles.length)).toEqual([1, 1, 1]);
    expect(group[0].rejected).toHaveLength(3);
    await until(() => Math.abs(copies[1].x - 100) < 0.5);
  });

  it('survives data that a factory cannot build', async () => {
    const { group, drain } = await withCrate();
    expect(() => group[1].physics.create('crate', { ...CRATE, size: 0 })).toThrow(/width/);
    forge(group[1], frame(Frame.create, 2 ** 28 + 9).block(new Uint8Array(10)));
    await drain(group[1], group);
    expect(group[0].rejected).toEqual([expect.stringMatching(/^2: .*width/)]);
    expect(group[0].physics.obstacles).toHaveLength(1);
  });

  it("reports the game's own bug from update, and loses no event to it", async () => {
    const { play, until } = await openTable();
    const link = () => {
      throw new Error('no texture');
    };
    const [host, guest] = await play(2, ({ net }) => (net.isHost ? {} : { link }));
    host.physics.create('crate', CRATE);
    host.net.send('count', { n: 5 }, 'others');
    const heard = () => guest.heard.at(-1).data?.n === 5;
    await expect(until(heard)).rejects.toThrow('no texture');
    await until(heard);
  });
});
