import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { field } from '../../../src/net';
import { GameClock } from '../../../src/net/session/game-clock';
import { Frame, Message } from '../../../src/net/session/protocol';
import { events } from '../processes/game';
import { openTable } from './table';

const counts = ({ heard }) => heard.filter((e) => e.type === 'count').map((e) => e.data.n);
const batch = (...frame) => Uint8Array.of(Message.batch, frame.length, ...frame);

describe('NetEventController', { timeout: 30_000 }, () => {
  it('goes through the statuses, and starts only when all are ready', async () => {
    const { seat, until, drain } = await openTable();
    const [host, guest] = [seat(), seat()];
    expect(host.net).toMatchObject({ status: 'idle', shortId: 0, roomId: '', isHost: false });
    host.net.host();
    expect(host.net.status).toBe('connecting');
    await until(() => host.net.status === 'connected');
    guest.net.join(host.net.roomId.toUpperCase());
    await until(() => guest.net.status === 'connected');
    expect(guest.net).toMatchObject({ shortId: 2, players: [1, 2], isHost: false });
    expect(() => guest.net.startGame()).toThrow(/only the host/);
    expect(() => guest.net.markReady()).toThrow(/must be 'handshake'/);
    host.net.startGame();
    await until(() => guest.net.status === 'handshake');
    host.net.markReady();
    await drain(host, [guest]);
    expect(host.net).toMatchObject({ status: 'ready', waitingFor: [2], tick: 0, locked: true });
    guest.net.markReady();
    await until(() => guest.net.tick > 5);
    expect([host.net.status, guest.net.status]).toEqual(['in-game', 'in-game']);

    guest.net.send('count', { n: 77 });
    guest.net.disconnect();
    await until(() => host.net.players.length === 1);
    expect(host.heard.slice(-2)).toMatchObject([{ data: { n: 77 } }, { type: 'playerLeft' }]);
    guest.net.host();
    await until(() => guest.net.isHost);
    expect(guest.net.tick).toBe(0);
  });

  it('starts when the player it waits for leaves', async () => {
    const { gather, until } = await openTable();
    const [host, guest] = await gather(2);
    host.net.startGame();
    await until(() => guest.net.status === 'handshake');
    host.net.markReady();
    guest.net.disconnect();
    await until(() => host.net.status === 'in-game');
    expect(host.net.players).toEqual([1]);
  });

  it('locks and unlocks the room', async () => {
    const { gather, seat, until } = await openTable();
    const [[host], late] = [await gather(1), seat()];
    host.net.setLocked(true);
    await until(() => host.net.locked);
    late.net.join(host.net.roomId);
    await until(() => late.net.error);
    expect(late.net.error.code).toBe('room-locked');
    host.net.setLocked(false);
    await until(() => !host.net.locked);
    late.net.join(host.net.roomId);
    await until(() => late.net.status === 'connected');
    expect(late.net.error).toBeUndefined();
  });

  it.each([
    [{ game: 'other 2' }, /runs "", but this is "other 2"/],
    [
      { events: { ...events, count: { fields: { n: field.bool() } } } },
      /differ in event "count"\./,
    ],
    [{ factories: {} }, /factory "crate", factory "prize"/],
  ])('tells a different game why it cannot join', async (options, message) => {
    const { gather, seat, until } = await openTable();
    const [[host], other] = [await gather(1), seat(options)];
    other.net.join(host.net.roomId);
    await until(() => other.net.error && host.rejected.length);
    expect(other.net.error).toEqual({
      code: 'game-mismatch',
      message: expect.stringMatching(message),
    });
    expect(host.net).toMatchObject({ status: 'connected', players: [1] });
  });

  it('names both versions when the protocol differs', async () => {
    const { seat, until } = await openTable();
    const [{ transport }, guest] = [seat(), seat()];
    let event;
    transport.host();
    await until(() => (event = transport.poll()));
    guest.net.join(event.roomId);
    await until(() => transport.poll()?.type === 'join');
    transport.send('all', Uint8Array.of(Message.hello, 99, 1, 2, 3));
    await until(() => guest.net.error);
    expect(guest.net.error.code).toBe('version-mismatch');
    expect(guest.net.error.message).toMatch(/protocol 99, but this game speaks 2/);
  });

  it('keeps the order of events across audiences', async () => {
    const { gather, drain } = await openTable();
    const group = await gather(3);
    ['all', 'host', 3, 'others', 2, 'all'].forEach((to, n) =>
      group[1].net.send('count', { n }, to),
    );
    await drain(group[1], group);
    expect(group.map((player) => counts(player).join())).toEqual([
      '0,1,3,5,-1',
      '0,4,5,-1',
      '0,2,3,5,-1',
    ]);
  });

  it('bounds both queues and loses nothing', async () => {
    const { gather, until } = await openTable();
    const [host, guest] = await gather(2);
    let n = 0;
    const fill = (upTo) => {
      while (n < upTo) guest.net.send('count', { n: n++ }, 'host');
    };
    host.polls = false;
    fill(65_536);
    expect(() => guest.net.send('count', { n })).toThrow(/65536 are waiting/);
    await until(() => guest.net.unsent === 0);
    fill(75_000);
    await until(() => guest.net.unsent === 0);
    for (let event; (event = host.net.poll());) host.heard.push(event);
    expect(counts(host).length).toBeLessThan(70_000);
    host.polls = true;
    await until(() => host.heard.at(-1).data?.n === 74_999);
    expect(counts(host).join()).toBe(Array.from({ length: 75_000 }, (_, i) => i).join());
    expect(() => guest.net.send('data', { bytes: new Uint8Array(65_535) })).toThrow(
      /size of "data"/,
    );
  });

  it('fails clearly if the game never polls', async () => {
    const { gather } = await openTable();
    const [{ net }] = await gather(1);
    for (let i = 0; i < 2000; i++) {
      if (net.unsent === 0) net.send('data', { bytes: new Uint8Array(16_000) });
      net.update();
    }
    expect(net.error.code).toBe('not-polled');
  });

  it('drops what only the host may send', async () => {
    const { gather, drain } = await openTable();
    const group = await gather(3);
    const [host, cheat, bystander] = group;
    expect(() => cheat.net.send('score', { points: 1 })).toThrow(/Only the host/);
    cheat.transport.send('all', batch(Frame.event, 0, 2, 10));
    cheat.transport.send('all', Uint8Array.of(Message.setup));
    cheat.transport.send('all', Uint8Array.of(Message.roster, 1, 6));
    host.transport.send('all', batch(Frame.event, 0, 2, 10));
    await drain(cheat, group);
    await drain(host, group);
    expect(bystander.rejected).toEqual(Array(3).fill(expect.stringMatching(/^2: .*only the host/)));
    expect(bystander.net).toMatchObject({ status: 'connected', players: [1, 2, 3] });
    const scores = bystander.heard.filter((event) => event.type === 'score');
    expect(scores).toEqual([{ type: 'score', from: 1, tick: 0, data: { points: 5 } }]);
  });

  it('plays on whatever bytes a client sends', async () => {
    const { play, drain } = await openTable();
    const group = await play(3);
    const [host, noisy, bystander] = group;
    host.physics.create('crate', { x: 100, y: 380, size: 40 });
    await drain(host, group);
    const tail = fc.array(fc.oneof(fc.nat(3), fc.nat(255)), { maxLength: 30, size: 'max' });
    const message = fc.oneof(
      tail.map((bytes) => Uint8Array.from(bytes)),
      fc.tuple(fc.nat(7), tail).map(([kind, bytes]) => batch(kind, ...bytes)),
    );
    // Asking for an obstacle is a client's right, so the host holds this one.
    host.physics.acquire(host.physics.find(0));
    const property = fc.asyncProperty(
      fc.array(message, { minLength: 200, maxLength: 200 }),
      async (all) => {
        for (const bytes of all) noisy.transport.send('all', bytes);
        await drain(noisy, group);
        for (const { net, physics } of [host, bystander]) {
          expect(net).toMatchObject({ status: 'in-game', players: [1, 2, 3] });
          expect(physics.obstacles.map((crate) => physics.ownerOf(crate))).toEqual([1]);
          expect(physics.find(0).x).toBeCloseTo(100, 0);
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 10, endOnFailure: true });
    expect(host.rejected.length).toBeGreaterThan(1000);
    expect(host.rejected.filter((cause) => !cause.includes('Cannot read a message'))).toEqual([]);
  });
});

it.each([200, 20, -20])('the tick closes a gap of %d and never goes back', (gap) => {
  const clock = new GameClock();
  clock.tick = 100;
  clock.hear(100 + gap);
  for (let i = 0; i < 30; i++) {
    const before = clock.tick;
    clock.advance();
    expect(clock.tick).toBeGreaterThanOrEqual(before);
  }
  expect(Math.abs(clock.tick - (130 + gap))).toBeLessThanOrEqual(3);
});
