import { once } from 'node:events';
import { type LobbyOptions, startLobby, WebSocketTransport } from 'inkframe/net';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { encodeFrame } from '../../../src/net/lobby/protocol';

export const until = <T>(check: () => T) => vi.waitUntil(check, { interval: 2, timeout: 30_000 });

export async function lobbyWith(limits: LobbyOptions['limits'] = {}, options: LobbyOptions = {}) {
  const lobby = await startLobby({ port: 0, limits, ...options });
  onTestFinished(() => lobby.close());
  return lobby;
}

export const next = async (transport: WebSocketTransport) =>
  transport.poll() ?? until(() => transport.poll());

export const ending = async (transport: WebSocketTransport) =>
  (await until(() => transport.closeReason)).code;

/** Hosts, or joins if given an id. */
export function connect(url: string, roomId?: string) {
  const transport = new WebSocketTransport(url);
  onTestFinished(() => transport.close());
  if (roomId === undefined) transport.host();
  else transport.join(roomId);
  return transport;
}

/** A host and a guest, with no events waiting. */
export async function pair(url: string) {
  const host = connect(url);
  const opened = await next(host);
  if (opened.type !== 'open') throw new Error(JSON.stringify(opened));
  const guest = connect(url, opened.roomId);
  await next(guest);
  await next(host);
  return { host, guest, roomId: opened.roomId };
}

/** A bare socket, free to break the protocol. `status` is what it is closed with. */
export async function bare(url: string, roomId?: string, options?: WebSocket.ClientOptions) {
  const socket = new WebSocket(url, options);
  onTestFinished(() => socket.terminate());
  const status = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  if (roomId) socket.send(encodeFrame({ type: 'enter', roomId: roomId.replaceAll('-', '') }));
  return { socket, status };
}
