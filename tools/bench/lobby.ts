// Loads a lobby, in a process of its own, over loopback: npx ts-node tools/bench/lobby.ts
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { startLobby, WebSocketTransport } from 'inkframe/net';

const ROOMS = 200;
const PLAYERS = 4;
const PER_SECOND = 20;
const MESSAGE_BYTES = 64;
const WARM_UP_SECONDS = 2;
const SECONDS = 10;
const GIVE_UP_SECONDS = 90;

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function serve(): Promise<void> {
  const lobby = await startLobby({ port: 0, limits: { roomsPerAddress: ROOMS } });
  const idle = process.memoryUsage.rss();
  process.on('message', () =>
    process.send?.([cpuSeconds(), idle, process.resourceUsage().maxRSS * 1024]),
  );
  process.on('disconnect', () => void lobby.close());
  process.send?.(lobby.url);
}

async function fillRoom(url: string): Promise<WebSocketTransport[]> {
  const players = Array.from({ length: PLAYERS }, () => new WebSocketTransport(url));
  let roomId = '';
  for (const player of players) {
    if (roomId) player.join(roomId);
    else player.host();
    while (player.state === 'connecting') await sleep(1);
    const event = player.poll();
    if (event?.type !== 'open') throw new Error(player.closeReason?.message);
    roomId = event.roomId;
  }
  return players;
}

/** Each player sends to the rest of its room. Returns every delivery's time, in milliseconds. */
async function play(players: WebSocketTransport[], seconds: number): Promise<Float64Array> {
  const total = players.length * PER_SECOND * seconds;
  const times = new Float64Array(total * (PLAYERS - 1));
  const message = Buffer.alloc(MESSAGE_BYTES);
  const start = performance.now();
  let sent = 0;
  let received = 0;
  while (received < times.length) {
    const due = Math.min(total, ((performance.now() - start) / 1000 / seconds) * total);
    for (; sent < due; sent++) {
      message.writeDoubleBE(performance.now());
      players[sent % players.length].send('all', message);
    }
    await sleep(1);
    for (const player of players) {
      for (let event = player.poll(); event; event = player.poll()) {
        if (event.type === 'close') throw new Error(event.reason.message);
        if (event.type !== 'message') continue;
        const sentAt = new DataView(event.data.buffer, event.data.byteOffset).getFloat64(0);
        times[received++] = performance.now() - sentAt;
      }
    }
  }
  return times;
}

async function measure(): Promise<void> {
  setTimeout(() => {
    throw new Error(`Messages were still missing after ${GIVE_UP_SECONDS} s.`);
  }, GIVE_UP_SECONDS * 1000).unref();
  const execArgv = ['--require', require.resolve('../run/commonjs-loader')];
  const lobby = fork(__filename, ['serve'], { execArgv });
  const [url] = (await once(lobby, 'message')) as [string];
  const players = (await Promise.all(Array.from({ length: ROOMS }, () => fillRoom(url)))).flat();
  await play(players, WARM_UP_SECONDS);
  const usage = async (): Promise<number[]> => {
    lobby.send('usage');
    const [answer] = (await once(lobby, 'message')) as [number[]];
    return [cpuSeconds(), ...answer];
  };
  const before = await usage();
  const start = performance.now();
  const times = await play(players, SECONDS);
  const elapsed = (performance.now() - start) / 1000;
  const [playersCpu, lobbyCpu, ...memory] = await usage();
  lobby.disconnect();

  times.sort();
  const at = (share: number): string => times[Math.ceil(times.length * share) - 1].toFixed(1);
  const [idle, peak] = memory.map((bytes) => Math.round(bytes / 2 ** 20));
  console.log(`${ROOMS} rooms of ${PLAYERS} players, ${PER_SECOND} messages a second each`);
  console.log(`${times.length} deliveries in ${elapsed.toFixed(1)} s`);
  console.log(
    `Send to poll: median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms, most ${at(1)} ms`,
  );
  const load = (seconds: number): string => `${Math.round((seconds / elapsed) * 100)}%`;
  console.log(
    `Of one core: lobby ${load(lobbyCpu - before[1])}, players ${load(playersCpu - before[0])}`,
  );
  console.log(`Lobby's resident memory: ${idle} MiB empty, ${peak} MiB at its peak`);
}

void (process.argv[2] === 'serve' ? serve() : measure());
