import {
  Border,
  easingFunction,
  Font,
  type Graphics,
  ParticleSystem,
  type Position,
} from 'inkframe';
import type { Boat } from '../rules/boat';
import { TAU } from '../rules/chart';
import type { Happening } from '../rules/voyage';
import { LAMP_HEIGHT } from './figures';
import type { Sprites } from './sprites';

const font = Font.default({
  size: 18,
  bold: true,
  effects: [new Border({ width: 2, color: '#2a1204' })],
});
const rise = easingFunction('cubic-out');
const SHAKES: Partial<Record<Happening, number>> = {
  bump: 2,
  dash: 2,
  smash: 7,
  crash: 12,
  light: 8,
};

function burst(system: ParticleSystem, { x, y }: Position, count: number): void {
  system.teleport(x, y);
  system.emit(count);
}

/** What makes a happening felt: spray, sparks, rising points and a shake. */
export class Effects {
  /** In pixels. */
  shake = 0;
  readonly wake: ParticleSystem;
  readonly spray: ParticleSystem;
  readonly splinters: ParticleSystem;
  private readonly sparks: ParticleSystem;
  private readonly fireworks: ParticleSystem;
  private readonly popups: (Position & { text: string; age: number })[] = [];

  constructor({ disc, glow, splinter }: Sprites) {
    const thrown = { spread: TAU, damping: 3, capacity: 300, lifetime: [0.4, 0.9] } as const;
    const fire = ['#fff6d8', '#ffb040', '#ff502000'];
    this.wake = new ParticleSystem({
      sprite: disc,
      spread: 2.6,
      speed: [10, 45],
      damping: 1.2,
      lifetime: [0.7, 1.5],
      sizes: [0.2, 0.42, 0.55],
      sizeVariation: 0.6,
      colors: ['#f0fcffb0', '#bfeaff38', '#bfeaff00'],
    });
    this.spray = new ParticleSystem({
      ...thrown,
      sprite: disc,
      speed: [40, 190],
      sizes: [0.3, 0.1],
      colors: ['white', '#cfeeff00'],
    });
    this.splinters = new ParticleSystem({
      ...thrown,
      sprite: splinter,
      speed: [80, 280],
      rotation: [0, TAU],
      spin: [-9, 9],
      colors: ['#e0a868', '#c58f52', '#8a5a3000'],
    });
    this.sparks = new ParticleSystem({
      ...thrown,
      sprite: glow,
      speed: [40, 190],
      sizes: [0.22, 0.08],
      colors: fire,
    });
    this.fireworks = this.sparks.clone({
      speed: [200, 900],
      lifetime: [0.8, 2],
      sizes: [0.26, 0.08],
      accelerationY: 60,
    });
  }

  show(what: Happening, { x, y }: Position, points: string | undefined): void {
    const where = { x, y: what === 'light' ? y - LAMP_HEIGHT : y };
    this.shake = Math.max(this.shake, SHAKES[what] ?? 0);
    if (what === 'ember') burst(this.sparks, where, 14);
    if (what === 'light') burst(this.fireworks, where, 110);
    if (what === 'smash') burst(this.splinters, where, 22);
    if (what === 'dash' || what === 'crash' || what === 'bump')
      burst(this.spray, where, what === 'bump' ? 6 : 28);
    if (points) this.popups.push({ ...where, text: points, age: 0 });
  }

  update(dt: number, { pose, speed }: Boat): void {
    const { wake, popups } = this;
    wake.x = pose.x - Math.cos(pose.rotation) * 20;
    wake.y = pose.y - Math.sin(pose.rotation) * 20;
    wake.direction = pose.rotation + Math.PI;
    wake.rate = speed * 0.5;
    for (const system of [wake, this.spray, this.splinters, this.sparks, this.fireworks])
      system.update(dt);
    this.shake *= Math.exp(-7 * dt);
    for (const popup of popups) popup.age += dt;
    while (popups[0]?.age > 1) popups.shift();
  }

  /** What shines by itself, and so is drawn over the darkness. */
  drawBright(g: Graphics): void {
    g.blendMode = 'add';
    g.particles(this.sparks);
    g.particles(this.fireworks);
    g.blendMode = 'alpha';
    for (const { x, y, text, age } of this.popups) {
      g.text(text, x - 60, y - 30 - 40 * rise(age), {
        font,
        width: 120,
        align: 'center',
        color: [1, 0.88, 0.55, 1 - age ** 4],
      });
    }
  }
}
