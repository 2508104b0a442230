import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { NetEventController, startLobby, WebSocketTransport } from '../../../src/net';
import { events, factories, makeWorld } from '../processes/game';

/** A real lobby, and players in this process whose steps the test drives. */
export async function openTable() {
  const lobby = await startLobby({
    port: 0,
    limits: { messagesPerSecond: 1e6, bytesPerSecond: 1e9 },
  });
  const players = [];
  onTestFinished(async () => {
    for (const { net, world } of players) {
      net.dispose();
      world?.dispose();
    }
    await lobby.close();
  });

  function seat(options = {}) {
    const transport = new WebSocketTransport(lobby.url);
    const rejected = [];
    const onRejected = (from, cause) => rejected.push(`${from}: ${cause}`);
    const net = new NetEventController({ transport, events, factories, onRejected, ...options });
    const player = { net, transport, rejected, world: undefined, heard: [], polls: true };
    players.push(player);
    return player;
  }

  async function until(done) {
    const deadline = Date.now() + 15_000;
    while (!done()) {
      if (Date.now() > deadline) throw new Error(`Never happened: ${done}`);
      for (const player of players) {
        player.world ??= await makeWorld();
        player.world.step(1 / 60);
        player.net.update();
        for (let event; player.polls && (event = player.net.poll());) player.heard.push(event);
      }
      await sleep(1);
    }
  }

  async function gather(count) {
    const group = [seat()];
    group[0].net.host();
    await until(() => group[0].net.status === 'connected');
    while (group.length < count) {
      group.push(seat());
      group.at(-1).net.join(group[0].net.roomId);
      await until(() => group.every(({ net }) => net.players.length === group.length));
    }
    return group;
  }

  async function play(count, physicsOptions = () => ({})) {
    const group = await gather(count);
    group[0].net.startGame();
    await until(() => group.every(({ net }) => net.status === 'handshake'));
    for (const player of group) {
      player.physics = player.net.enablePhysics(player.world, physicsOptions(player));
      player.net.markReady();
    }
    await until(() => group.every(({ net }) => net.status === 'in-game'));
    return group;
  }

  let marks = 0;
  /** Waits until everyone has handled whatever `sender` sent so far. */
  function drain(sender, group) {
    const n = --marks;
    sender.net.send('count', { n });
    return until(() => group.every(({ heard }) => heard.some((event) => event.data?.n === n)));
  }

  return { seat, until, gather, play, drain };
}
