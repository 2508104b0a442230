import { once } from 'node:events';
import { connect as connectTcp } from 'node:net';
import { startLobby } from 'inkframe/net';
import { expect, test } from 'vitest';
import { encodeFrame } from '../../../src/net/lobby/protocol';
import { bare, connect, ending, lobbyWith, next, pair, until } from './players';

const bytes = (...values: number[]) => Uint8Array.from(values);
const message = (from: number, value: number) => ({ type: 'message', from, data: bytes(value) });
const data = (peer: number, size: number) =>
  encodeFrame({ type: 'data', peer, data: new Uint8Array(size) });

test('messages reach their recipients alone, in order, stamped with the sender', async () => {
  const lobby = await lobbyWith();
  const { host, guest, roomId } = await pair(lobby.url);
  const elsewhere = await pair(lobby.url);
  const third = connect(lobby.url, roomId.toLowerCase().replaceAll('-', ' '));
  expect(await next(third)).toEqual({ type: 'open', roomId, self: 3, peers: [1, 2] });
  third.send('host', bytes(201));
  third.send(2, bytes(202));
  third.send(99, bytes(203));
  for (let i = 0; i < 200; i++) third.send('all', bytes(i));
  third.send(3, bytes(204));
  expect(await next(third)).toEqual(message(3, 204));
  third.send('all', bytes(200));
  third.close();
  for (const [index, player] of [host, guest].entries()) {
    expect(await next(player)).toEqual({ type: 'join', peer: 3 });
    expect(await next(player)).toEqual(message(3, 201 + index));
    for (let i = 0; i <= 200; i++) expect(await next(player)).toEqual(message(3, i));
    expect(await next(player)).toEqual({ type: 'leave', peer: 3 });
  }
  expect(elsewhere.guest.poll()).toBeUndefined();
  expect([lobby.roomCount, lobby.playerCount]).toEqual([2, 4]);
  expect(lobby.url).toBe(`ws://127.0.0.1:${lobby.port}`);
});

test('locked, full and ended rooms refuse newcomers', async () => {
  const { url } = await lobbyWith({ playersPerRoom: 2 });
  const { host, guest, roomId } = await pair(url);
  expect(() => guest.setLocked(true)).toThrow('only its host');
  for (const locked of [true, false]) {
    host.setLocked(locked);
    expect(await next(guest)).toEqual({ type: 'lock', locked });
    expect(await ending(connect(url, roomId))).toBe(locked ? 'room-locked' : 'room-full');
  }
  host.close();
  expect([await ending(host), await ending(guest)]).toEqual(['left', 'host-left']);
  guest.join(roomId);
  expect(await ending(guest)).toBe('no-such-room');
});

test.each(['rooms', 'roomsPerAddress'])('the limit on %s holds until one ends', async (name) => {
  const { url } = await lobbyWith({ [name]: 1 });
  const { host, guest } = await pair(url);
  expect(await ending(connect(url))).toBe('lobby-full');
  host.close();
  await ending(guest);
  expect(await next(connect(url))).toMatchObject({ type: 'open' });
});

test.each([
  [false, '192.0.2.1', '192.0.2.2', 4008],
  [true, '192.0.2.1', '192.0.2.2', 4002],
  [true, '192.0.2.8, 192.0.2.1', '192.0.2.9, 192.0.2.1', 4008],
  [true, '2001:db8::1', '2001:db8:0:0:5::2', 4008],
])('guesses count by address: trustProxy %s, %s then %s', async (trustProxy, a, b, second) => {
  const { url } = await lobbyWith({ guessesPerMinute: 1 }, { trustProxy });
  const guess = async (from: string, id = '0000-0000-0000') =>
    (await bare(url, id, { headers: { 'X-Forwarded-For': from } })).status;
  const { roomId } = await pair(url);
  expect([await guess(a), await guess(b), await guess(a, roomId)]).toEqual([4002, second, 4008]);
});

test.each([
  ['text', ['hello'], 1002],
  ['noise', [bytes(9, 9, 9, 9, 9, 9)], 1002],
  ["a guest's lock", [encodeFrame({ type: 'lock', locked: true })], 1002],
  ['a forged leave', [encodeFrame({ type: 'leave', peer: 2 })], 1002],
  ['a large message', [data(0, 1001)], 1009],
  ['too many messages', Array(500).fill(data(99, 0)), 4008],
  ['too many bytes', Array(15).fill(data(99, 1000)), 4008],
])('%s drops that peer alone', async (_name, messages, expected) => {
  const { url } = await lobbyWith({
    messageBytes: 1000,
    bytesPerSecond: 2000,
    messagesPerSecond: 10,
  });
  const { host, guest, roomId } = await pair(url);
  const { socket, status } = await bare(url, roomId);
  for (const each of messages) socket.send(each);
  expect(await status).toBe(expected);
  expect(() => guest.send('host', new Uint8Array(1001))).toThrow('past the limit of 1000');
  guest.send('host', bytes(7));
  expect([await next(host), await next(host), await next(host)]).toEqual([
    { type: 'join', peer: 3 },
    { type: 'leave', peer: 3 },
    message(2, 7),
  ]);
});

test('a peer that stops reading is dropped alone', async () => {
  const lobby = await lobbyWith({
    queuedBytes: 1 << 18,
    bytesPerSecond: 1 << 30,
    silenceTimeout: 600,
  });
  const { host, guest, roomId } = await pair(lobby.url);
  const { socket } = await bare(lobby.url, roomId);
  await next(host);
  socket.pause();
  for (let sent = 0; sent < 256 && lobby.playerCount === 3; sent++) {
    host.send(3, new Uint8Array(1 << 18));
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
  expect(await next(host)).toEqual({ type: 'leave', peer: 3 });
  expect([host.state, guest.state]).toEqual(['open', 'open']);
});

test('heartbeats drop a dead peer and keep quiet ones', async () => {
  const { url } = await lobbyWith({ silenceTimeout: 0.3 });
  const { host, guest, roomId } = await pair(url);
  expect(await (await bare(url, roomId, { autoPong: false })).status).toBe(4007);
  expect([host.state, guest.state]).toEqual(['open', 'open']);
});

test('a player whose window is held keeps its place for twenty timeouts', async () => {
  const lobby = await lobbyWith({ silenceTimeout: 0.05 });
  const { socket, status } = await bare(lobby.url, undefined, { autoPong: false });
  let pings = 0;
  socket.on('ping', () => pings++);
  socket.send(encodeFrame({ type: 'host', route: '00' }));
  socket.pong('hold');
  expect(await status).toBe(4007);
  expect(pings).toBeGreaterThanOrEqual(100);
});

test.each([
  [{ joinTimeout: 0.05 }, 1],
  [{ joinTimeout: 600, pendingConnections: 1 }, 2],
])('a connection that never joins is closed under %o', async (limits, count) => {
  const { port } = await lobbyWith(limits);
  const sockets = Array.from({ length: count }, () => connectTcp(port, '127.0.0.1').resume());
  await until(() => sockets.some((socket) => socket.closed));
  for (const socket of sockets) socket.destroy();
});

test('another version is told the version of the lobby', async () => {
  const { socket } = await bare((await lobbyWith()).url);
  socket.send(bytes(0, 0, 0, 0, 2, 255));
  expect((await once(socket, 'close')).map(String)).toEqual(['4000', '1']);
});

test('web pages are refused', async () => {
  const { url } = await lobbyWith();
  await expect(bare(url, undefined, { origin: 'https://example.com' })).rejects.toThrow('403');
});

test('bad options name their cause', async () => {
  await expect(startLobby({ port: (await lobbyWith()).port })).rejects.toThrow('port is in use');
  await expect(startLobby({ port: -1 })).rejects.toThrow('port must be');
  await expect(lobbyWith({ rooms: 0 })).rejects.toThrow('limits.rooms');
});
