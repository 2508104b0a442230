// Two windows that share one physics world through an embedded lobby: drag a crate in either.
import { type ChildProcess, fork } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Application, Font, type Graphics, type Position } from 'inkframe';
import {
  defineFactory,
  field,
  type Lobby,
  NetEventController,
  startLobby,
  WebSocketTransport,
} from 'inkframe/net';
import { type Obstacle, World } from 'inkframe/physics';

const [WIDTH, HEIGHT, FLOOR] = [620, 420, 372];
const COLORS = [
  { face: '#e0a458', plank: '#a8692e' },
  { face: '#62c6c0', plank: '#2b8088' },
];
const title = Font.default({ size: 22, bold: true });
const small = Font.default({ size: 14 });

const place = { x: field.float32(0, WIDTH), y: field.float32(0, HEIGHT) };
const events = { ping: { fields: place } };
const factories = {
  crate: defineFactory({
    fields: { ...place, size: field.int(20, 80), rotation: field.float32(-4, 4) },
    create: ({ size, ...pose }) => ({ shape: 'box', width: size, height: size, ...pose }),
  }),
};

// The second window is this same program, told where to join.
const [lobbyUrl, roomId] = process.env.NET_CRATES_ROOM?.split(' ') ?? [];

class NetCrates extends Application {
  private world!: World;
  private net!: NetEventController<typeof events, typeof factories>;
  private lobby: Lobby | undefined;
  private guest: ChildProcess | undefined;
  private grabbed: Obstacle | undefined;
  private pings: (Position & { player: number; age: number })[] = [];

  override async onStartup(): Promise<void> {
    this.world = await World.create();
    // The walls never move, so each player makes its own.
    const points = [0, -2000, 0, FLOOR, WIDTH, FLOOR, WIDTH, -2000];
    this.world.add({ shape: 'chain', points, closed: true });

    if (!roomId) this.lobby = await startLobby({ port: 0 });
    const transport = new WebSocketTransport(this.lobby?.url ?? lobbyUrl);
    const net = (this.net = new NetEventController({ transport, events, factories }));
    if (roomId) {
      process.once('disconnect', () => this.quit());
      net.join(roomId);
    } else {
      net.host();
      await this.until(() => net.status === 'connected');
      const guest = (this.guest = this.openSecondWindow());
      await this.until(() => net.players.length === 2 || !guest.connected);
      net.startGame();
    }
    await this.until(() => net.status === 'handshake');
    net.enablePhysics(this.world);
    net.markReady();
    await this.until(() => net.status === 'in-game');
    if (net.isHost) this.stackCrates();
  }

  override preUpdate(): void {
    const { mouse, net } = this;
    if (net.status !== 'in-game' || !net.physics) return;
    const x = Math.min(Math.max(mouse.x, 20), WIDTH - 20);
    const y = Math.min(Math.max(mouse.y, 0), FLOOR - 20);
    if (mouse.wasPressed()) {
      net.send('ping', { x, y });
      [this.grabbed] = this.world.queryPoint(mouse.x, mouse.y);
      if (this.grabbed) net.physics.acquire(this.grabbed);
      else if (this.world.obstacles.size < 200) {
        net.physics.create('crate', { x, y, size: 40, rotation: 0 });
      }
    }
    if (this.grabbed && !mouse.isDown()) {
      net.physics.release(this.grabbed);
      this.grabbed = undefined;
    }
  }

  override fixedUpdate(step: number): void {
    const { grabbed, mouse, net } = this;
    if (grabbed && net.physics?.owns(grabbed)) {
      grabbed.setVelocity((mouse.x - grabbed.x) * 12, (mouse.y - grabbed.y) * 12);
      grabbed.angularVelocity *= 0.9;
    }
    this.world.step(step);
    net.update();
    for (let event; (event = net.poll());) {
      if (event.type === 'ping') this.pings.push({ ...event.data, player: event.from, age: 0 });
    }
    this.pings = this.pings.filter((ping) => (ping.age += step) < 0.4);
  }

  override draw(g: Graphics): void {
    const { net } = this;
    g.rect(0, FLOOR, WIDTH, HEIGHT - FLOOR, { color: '#2a3550' });
    for (const crate of net.physics?.obstacles ?? []) this.drawCrate(g, crate);
    for (const { x, y, player, age } of this.pings) {
      g.circle(x, y, 24 * (1 - age / 0.4), { color: `${colorsOf(player).face}80` });
    }
    g.text(roomId ? 'Guest' : 'Host', 20, 16, { font: title, color: colorsOf(net.shortId).face });
    const state = net.error?.message ?? `Players: ${net.players.length} · tick ${net.tick}`;
    g.text(state, 120, 22, { font: small, color: '#9fb0d0', width: WIDTH - 140, align: 'right' });
    const hint = 'Drag a crate, or click to make one. A crate has the colour of its owner.';
    g.text(hint, 0, FLOOR + 15, { font: small, color: '#c8d3ea', width: WIDTH, align: 'center' });
  }

  override async onShutdown(): Promise<void> {
    this.guest?.kill();
    this.net?.dispose();
    await this.lobby?.close();
    if (roomId && process.connected) process.disconnect();
  }

  private drawCrate(g: Graphics, crate: Obstacle): void {
    if (crate.options.shape !== 'box') return;
    const { face, plank } = colorsOf(this.net.physics?.ownerOf(crate));
    const half = crate.options.width / 2;
    const inner = half - 6;
    g.push();
    g.translate(crate.x, crate.y);
    g.rotate(crate.rotation);
    g.rect(-half, -half, half * 2, half * 2, { color: face });
    g.rect(-inner, -inner, inner * 2, inner * 2, { color: plank });
    g.line(-inner, -inner, inner, inner, { color: face, width: 5 });
    g.line(-inner, inner, inner, -inner, { color: face, width: 5 });
    g.pop();
  }

  private stackCrates(): void {
    const { physics, players } = this.net;
    for (let row = 0; row < 5; row++) {
      for (let column = 0; column < 5 - row; column++) {
        const [x, y] = [90 + column * 50 + row * 25, FLOOR - 23 - row * 45];
        physics?.create('crate', { x, y, size: 44, rotation: 0 });
      }
    }
    for (let i = 0; i < 4; i++) {
      const data = { x: 440 + (i % 2) * 70, y: 230 - i * 62, size: 56 - i * 6, rotation: 0.3 + i };
      physics?.create('crate', data);
    }
    // A game may hand out obstacles: this one, out of the others' way, is the guest's.
    const gift = physics?.create('crate', { x: 580, y: FLOOR - 25, size: 50, rotation: 0 });
    if (gift && players[1]) physics?.give(gift, players[1]);
  }

  /** A process has one window. The channel to the child closes, and ends it, if this one dies. */
  private openSecondWindow(): ChildProcess {
    const room = `${this.lobby?.url} ${this.net.roomId}`;
    const env = { ...process.env, INKFRAME_FRAMES: '', INKFRAME_SCREENSHOT: '' };
    return fork(__filename, { env: { ...env, NET_CRATES_ROOM: room } });
  }

  private async until(done: () => boolean): Promise<void> {
    for (this.net.update(); !done(); this.net.update()) {
      if (this.net.error) throw new Error(this.net.error.message);
      if (this.net.status === 'idle') throw new Error('The window was closed while connecting.');
      await sleep(16);
    }
  }
}

function colorsOf(player = 1): (typeof COLORS)[number] {
  return COLORS[player > 1 ? 1 : 0];
}

void new NetCrates({
  title: roomId ? 'Net crates: guest' : 'Net crates: host',
  width: WIDTH,
  height: HEIGHT,
  position: { x: roomId ? WIDTH + 30 : 10, y: 80 },
  clearColor: '#141b2d',
  fixedStep: 1 / 60,
}).run();
