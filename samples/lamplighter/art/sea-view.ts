import { Camera2D, type Graphics, type Position, type Rect } from 'inkframe';
import { type Circle, distance, EDDIES, HARBOUR, LAND, SEA, TAU } from '../rules/chart';
import { ringOf, type Voyage } from '../rules/voyage';
import { GOLD } from '../words/languages';
import { Effects } from './effects';
import { drawBoat, drawLighthouse } from './figures';
import { grain } from './grain';
import { drawLighting } from './lighting';
import { spot } from './spot';
import type { Sprites } from './sprites';

const RIPPLE_GAP = 64;
const ARROW = [80, 0, 64, -9, 68, 0, 64, 9];

function place(
  g: Graphics,
  { x, y, rotation = 0 }: Position & { rotation?: number },
  draw: (g: Graphics) => void,
): void {
  g.push();
  g.translate(x, y);
  g.rotate(rotation);
  draw(g);
  g.pop();
}

function shows(view: Rect, { x, y }: Position, margin: number): boolean {
  return (
    x > view.x - margin &&
    y > view.y - margin &&
    x < view.x + view.width + margin &&
    y < view.y + view.height + margin
  );
}

/** Draws a voyage from above, through a camera that looks ahead of the boat. */
export class SeaView {
  readonly effects: Effects;
  private readonly camera = new Camera2D({ ...HARBOUR });
  private readonly ahead = { ...HARBOUR };
  private time = 0;

  constructor(
    private readonly sprites: Sprites,
    private readonly voyage: Voyage,
  ) {
    this.effects = new Effects(sprites);
  }

  update(dt: number): void {
    const { boat } = this.voyage;
    this.time += dt;
    this.effects.update(dt, boat);
    this.ahead.x = boat.pose.x + boat.hull.velocityX * 0.55;
    this.ahead.y = boat.pose.y + boat.hull.velocityY * 0.5 + 20;
    this.camera.follow(this.ahead, dt, { lag: 0.22 });
  }

  /** Fills a picture of this size, from (0, 0). */
  draw(g: Graphics, width: number, height: number): void {
    const { sprites, voyage, effects, camera, time } = this;
    const x = camera.x - width / 2 + effects.shake * Math.sin(time * 71);
    const y = camera.y - height / 2 + effects.shake * Math.cos(time * 53);
    const view = { x, y, width, height };
    g.push();
    g.translate(-x, -y);
    this.drawWater(g, view);
    g.particles(effects.wake);
    LAND.forEach((land, i) => {
      if (!shows(view, land, land.radius * 1.86)) return;
      g.flush();
      g.sprite(sprites.land[i], land.x, land.y, { origin: 'center' });
    });
    g.flush();
    for (const crate of voyage.waters.crates) {
      const { x, y, rotation } = crate.node ?? crate;
      g.sprite(sprites.crate, x, y, { origin: 'center', rotation });
    }
    g.particles(effects.splinters);
    g.particles(effects.spray);
    const swing = voyage.boat.hull.angularVelocity * 0.14 + 0.06 * Math.sin(time * 2) - 0.2;
    place(g, voyage.boat.pose, () => drawBoat(g, swing));
    for (const each of voyage.lighthouses) {
      if (shows(view, each, 90)) place(g, each, () => drawLighthouse(g, each.litFor >= 0));
    }
    drawLighting(g, sprites, voyage, view, time);
    this.drawGuides(g, view);
    effects.drawBright(g);
    g.flush();
    g.pop();
  }

  private drawWater(g: Graphics, view: Rect): void {
    g.rect(view.x, view.y, view.width, view.height, { color: '#1c5878' });
    // A software driver pays at each pixel for every texture of a batch, so large things go alone.
    g.flush();
    const color: [number, number, number, number] = [0.7, 0.92, 1, 0];
    const options = { color };
    for (
      let row = Math.floor(view.y / RIPPLE_GAP) - 1;
      row * RIPPLE_GAP < view.y + view.height;
      row++
    ) {
      for (
        let column = Math.floor(view.x / RIPPLE_GAP) - 2;
        column * RIPPLE_GAP < view.x + view.width;
        column++
      ) {
        const phase = this.time * 1.1 + grain(column, row) * 40;
        const x = (column + grain(row, column)) * RIPPLE_GAP + 7 * Math.cos(phase);
        color[3] = 0.22 + 0.22 * Math.sin(phase);
        g.sprite(this.sprites.ripple, x, (row + grain(column, row)) * RIPPLE_GAP, options);
      }
    }
    for (const eddy of EDDIES) if (shows(view, eddy, eddy.radius)) this.drawEddy(g, eddy);
    this.drawBoom(g);
  }

  private drawEddy(g: Graphics, { x, y, radius }: Circle): void {
    for (let i = 0; i < 14; i++) {
      const share = 1 - ((i / 14 + this.time * 0.06) % 1);
      const start = i * 2.4 + this.time * (0.8 + 0.2 * this.voyage.night);
      const stroke = [0.7, 0.95, 1, 0.4 * Math.sin(share * Math.PI)] as const;
      g.arc(x, y, radius * share, start, start + 0.9, { stroke, strokeWidth: 2.5 });
    }
  }

  /** A line of floats marks the edge of the sea. */
  private drawBoom(g: Graphics): void {
    const float = { origin: 'center', scale: 0.45, color: '#ff8a70' } as const;
    g.rect(0, 0, SEA.width, SEA.height, { stroke: '#e8d8b0', strokeWidth: 2 });
    for (let x = 0; x <= SEA.width; x += 100)
      for (const y of [0, SEA.height]) g.sprite(this.sprites.disc, x, y, float);
    for (let y = 100; y < SEA.height; y += 100)
      for (const x of [0, SEA.width]) g.sprite(this.sprites.disc, x, y, float);
  }

  private drawGuides(g: Graphics, view: Rect): void {
    const { goal, boat, cargo, price, lighthouses } = this.voyage;
    const color = cargo >= price ? GOLD : '#9db4e870';
    for (const each of lighthouses) {
      if (each.litFor >= 0 || !shows(view, each, ringOf(each))) continue;
      for (let i = 0; i < 56; i++) {
        const angle = (i / 56) * TAU + this.time * 0.1;
        const [x, y] = [Math.cos(angle) * ringOf(each), Math.sin(angle) * ringOf(each)];
        spot(g, this.sprites.disc, each.x + x, each.y + y, 3, color);
      }
    }
    if (!goal || cargo < price || distance(goal, boat.pose) < ringOf(goal)) return;
    const { x, y } = boat.pose;
    place(g, { x, y, rotation: Math.atan2(goal.y - y, goal.x - x) }, () => {
      g.translate(4 * Math.sin(this.time * 7), 0);
      g.polygon(ARROW, { color: GOLD });
    });
  }
}
