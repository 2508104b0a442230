// One player of a three-player game, as a process: `player.ts URL [ROOM]`. It reports to its parent.
import { NetEventController, WebSocketTransport } from '../../../src/net';
import { events, factories, makeWorld } from './game';

const [url, room] = process.argv.slice(2);
const net = new NetEventController({ transport: new WebSocketTransport(url), events, factories });
let world;
const heard = {};
const left = [];
let [steps, sent] = [0, 0];

function play() {
  const { physics, shortId } = net;
  if (++steps <= 40 && steps % 10 === 0) {
    // Everyone throws crates into one heap, so that bodies of different owners collide.
    const crate = physics.create('crate', { x: 150 * shortId, y: 300 - steps, size: 40 });
    crate.setVelocity((2 - shortId) * 220, 0);
    crate.angularVelocity = shortId * 3;
  }
  const wanted = steps === 70 && shortId === 2 && physics.find(0);
  if (wanted) physics.acquire(wanted);
  for (let i = 0; i < 10 && sent < 1000; i++) net.send('count', { n: sent++ });
}

function step() {
  if (net.isHost && net.status === 'connected' && net.players.length === 3) net.startGame();
  if (net.status === 'handshake') {
    net.enablePhysics(world);
    net.markReady();
  }
  if (net.status === 'in-game') play();
  world.step(1 / 60);
  net.update();
  for (let event; (event = net.poll());) {
    if (event.type === 'count') (heard[event.from] ??= []).push(event.data.n);
    if (event.type === 'playerLeft') left.push(event.player);
  }
}

process.on('message', () => {
  const { status, error, roomId, shortId, players, tick, physics } = net;
  const crates = (physics?.obstacles ?? []).map((crate) => {
    const { x, y, rotation } = crate;
    return { id: physics.idOf(crate), owner: physics.ownerOf(crate), x, y, rotation };
  });
  crates.sort((a, b) => a.id - b.id);
  process.send({ status, error, roomId, shortId, players, tick, crates, heard, left });
});
process.on('disconnect', () => process.exit());
void makeWorld().then((made) => {
  world = made;
  if (room) net.join(room);
  else net.host();
  setInterval(step, 1000 / 60);
});
