import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { InkframeError, messageOf } from '../../core/errors';
import { OptionNames } from '../../core/option-names';
import {
  checkBoolean,
  checkInteger,
  checkString,
  describeValue,
  invalid,
} from '../../core/validate';
import { clientAddress } from './client-address';
import { Connection } from './connection';
import { type LobbyLimits, resolveLimits } from './limits';
import { loadWs } from './load-ws';
import { PendingSockets } from './pending-sockets';
import { BEATS_PER_TIMEOUT, DATA_HEADER_BYTES, PROTOCOL_VERSION } from './protocol';
import { RoomDirectory } from './room-directory';
import { WriteBatch } from './write-batch';

/** How long a dropped player has to read the reason. */
const LINGER_SECONDS = 5;
const SHUTDOWN_SECONDS = 1;

/** Options of {@link startLobby}. */
export interface LobbyOptions {
  /** The address to listen on. Default `'127.0.0.1'`; `'0.0.0.0'` lets other machines in. */
  host?: string;
  /** Default 7420. With 0, the system picks a free one. */
  port?: number;
  /** Takes players' addresses from `X-Forwarded-For`. Only for a lobby that a proxy alone reaches. */
  trustProxy?: boolean;
  limits?: Partial<LobbyLimits>;
}

const LOBBY_OPTIONS = new OptionNames<LobbyOptions>('startLobby()', {
  host: true,
  port: true,
  trustProxy: true,
  limits: true,
});

/** A running lobby. It keeps the process alive until it is closed. */
export interface Lobby {
  /** What a `WebSocketTransport` on this machine connects to. */
  readonly url: string;
  readonly port: number;
  readonly roomCount: number;
  readonly playerCount: number;
  /** Tells every player `'lobby-closed'`, and frees the port. */
  close(): Promise<void>;
}

/**
 * Starts a server that holds rooms and relays their messages.
 * @example
 * const lobby = await startLobby();
 * new WebSocketTransport(lobby.url).host();
 */
export async function startLobby(options: LobbyOptions = {}): Promise<Lobby> {
  LOBBY_OPTIONS.check(options);
  const { host = '127.0.0.1', port = 7420, trustProxy = false } = options;
  // Node takes an empty host to mean every interface.
  if (!checkString('host', host).trim()) throw invalid('host', 'an address', host);
  checkBoolean('trustProxy', trustProxy);
  checkInteger('port', port, 0, 65535);
  const limits = resolveLimits(options.limits);
  const directory = new RoomDirectory(limits);
  const pending = new PendingSockets(limits.pendingConnections);
  const batch = new WriteBatch();
  const connections = new Set<Connection>();
  const upgrader = new (loadWs().WebSocketServer)({
    noServer: true,
    clientTracking: false,
    autoPong: false,
    maxPayload: limits.messageBytes + DATA_HEADER_BYTES,
    // Browsers always name an origin: no web page gets to use a lobby on the player's machine.
    verifyClient: ({ origin }, answer) => answer(origin === undefined, 403),
  });

  const server = createServer((_request, response) => {
    response.writeHead(200, { 'Content-Type': 'text/plain', Connection: 'close' });
    response.end(`Inkframe lobby, protocol ${PROTOCOL_VERSION}\n`);
  });
  server.on('connection', (socket) => {
    pending.add(socket, limits.joinTimeout);
    socket.once('close', () => pending.delete(socket));
  });
  server.on('upgrade', (request, socket, head) => {
    upgrader.handleUpgrade(request, socket, head, (webSocket) => {
      const connection: Connection = new Connection(webSocket, {
        address: clientAddress(request, trustProxy),
        limits,
        directory,
        beforeWrite: (bytes) => batch.include(socket, bytes),
        onSeated: () => pending.delete(socket),
        onDropped: () => {
          connections.delete(connection);
          pending.add(socket, LINGER_SECONDS);
        },
      });
      connections.add(connection);
    });
  });

  const bound = await listen(server, host, port);
  // A failed accept, as when file descriptors run out, must not end the games under way.
  server.on('error', (error) => process.emitWarning(error));
  const heartbeat = setInterval(
    () => connections.forEach((connection) => connection.beat()),
    (limits.silenceTimeout * 1000) / BEATS_PER_TIMEOUT,
  );

  let closed: Promise<void> | undefined;
  return {
    url: localUrl(bound),
    port: bound.port,
    get roomCount(): number {
      return directory.rooms.size;
    },
    get playerCount(): number {
      return [...directory.rooms.values()].reduce((sum, room) => sum + room.size, 0);
    },
    close: () =>
      (closed ??= new Promise((resolve) => {
        clearInterval(heartbeat);
        upgrader.close();
        server.close(() => resolve());
        for (const connection of connections) connection.drop('lobby-closed');
        pending.hurry(SHUTDOWN_SECONDS);
      })),
  };
}

async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen({ host, port, backlog: 1024 }), 'listening');
    return server.address() as AddressInfo;
  } catch (cause) {
    const inUse = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const problem = inUse
      ? 'the port is in use. Stop the other server, or choose another port'
      : `${messageOf(cause)}. Choose an address of this machine and a port above 1023`;
    const place = `${describeValue(host)}, port ${port}`;
    throw new InkframeError('io', `Cannot start a lobby on ${place}: ${problem}.`, { cause });
  }
}

function localUrl({ address, port }: AddressInfo): string {
  const host = address === '0.0.0.0' ? '127.0.0.1' : address === '::' ? '::1' : address;
  return `ws://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
