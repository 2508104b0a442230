import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { WebSocketTransport } from 'inkframe/net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type WebSocket, WebSocketServer } from 'ws';
import { announceHold } from '../../src/core/thread-hold';
import { encodeFrame } from '../../src/net/lobby/protocol';
import { connect, ending, pair, until } from './lobby/players';

async function fakeLobby(answer: (socket: WebSocket) => void) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  server.on('connection', (socket) => socket.once('message', () => answer(socket)));
  await once(server, 'listening');
  return `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test.skipIf(process.platform === 'win32').each([
  ['SIGTERM', 'lobby-closed'],
  ['SIGKILL', 'connection-lost'],
] as const)('when `inkframe lobby` gets %s, everyone learns %s', async (signal, code) => {
  const child = spawn(process.execPath, ['tools/inkframe.js', 'lobby', '--port', '0']);
  onTestFinished(() => void child.kill('SIGKILL'));
  const [url] = /ws:\S+/.exec(String(await once(child.stdout, 'data')))!;
  const { host, guest } = await pair(url);
  const exited = once(child, 'exit');
  child.kill(signal);
  expect([await ending(host), await ending(guest)]).toEqual([code, code]);
  expect((await exited)[0]).toBe(signal === 'SIGTERM' ? 0 : null);
  expect(await ending(connect(url))).toBe('unreachable');
});

test('a player tells the lobby when the window system holds its thread', async () => {
  const onPong = vi.fn();
  connect(await fakeLobby((socket) => (socket.once('pong', onPong), announceHold())));
  await until(() => onPong.mock.calls.length > 0);
  expect(String(onPong.mock.calls[0][0])).toBe('hold');
});

test('a lobby that falls silent times out', async () => {
  const limits = { maxMessageBytes: 64, timeoutMs: 50 };
  const welcome = encodeFrame({
    type: 'welcome',
    roomId: '0'.repeat(12),
    self: 1,
    peers: [],
    ...limits,
  });
  const transport = connect(await fakeLobby((socket) => socket.send(welcome)));
  expect(await ending(transport)).toBe('timed-out');
  expect(transport.poll()).toMatchObject({ type: 'open' });
});

test('a version mismatch names both versions', async () => {
  const transport = connect(await fakeLobby((socket) => socket.close(4000, '7')));
  expect(await ending(transport)).toBe('version-mismatch');
  expect(transport.closeReason?.message).toContain('version 1 and the lobby has 7');
});

test('a server that is no lobby is given up', async () => {
  expect(await ending(connect(await fakeLobby((socket) => socket.send('hi'))))).toBe('malformed');
});

test('misuse throws, but a mistyped id is an event', async () => {
  expect(() => new WebSocketTransport('localhost:7420')).toThrow("The lobby's URL must be");
  const transport = new WebSocketTransport(await fakeLobby(() => {}));
  expect(() => transport.send('all', new Uint8Array(1))).toThrow('in no room yet');
  transport.join('oops');
  expect(transport.poll()).toMatchObject({ reason: { code: 'no-such-room' } });
  transport.host();
  expect(() => transport.host()).toThrow('already connecting');
  transport.close();
  expect(await ending(transport)).toBe('left');
});
