import { type Graphics, SceneNode } from 'inkframe';
import { spot } from '../art/spot';
import type { Sprites } from '../art/sprites';
import { HOLD, type Voyage } from '../rules/voyage';
import { GOLD } from '../words/languages';

/** The lantern's oil, and under it the embers aboard. Bright rings mark a lighthouse's price. */
export class Gauges extends SceneNode {
  private oil = 0;
  private time = 0;

  constructor(
    private readonly sprites: Sprites,
    private readonly voyage: Voyage,
  ) {
    super({ width: 200, height: 42 });
  }

  override update(dt: number): void {
    this.time += dt;
    this.oil += (this.voyage.oil - this.oil) * (1 - Math.exp(-9 * dt));
  }

  override paint(g: Graphics): void {
    const { width, oil } = this;
    const { cargo, price } = this.voyage;
    const color = oil > 0.25 ? GOLD : ([1, 0.4 + 0.15 * Math.sin(this.time * 10), 0.3, 1] as const);
    g.push();
    if (this.mirrored) g.applyMatrix([-1, 0, 0, 1, width, 0]);
    g.rect(0, 0, width, 14, { color: '#0c1430d0', stroke: '#3a4c84', radius: 7 });
    g.rect(3, 3, (width - 6) * oil, 8, { color, radius: 4 });
    for (let i = 0; i < HOLD; i++) {
      const x = 9 + i * 26;
      g.circle(x, 32, 8, {
        color: '#0c1430b0',
        stroke: i < price ? '#e8cf9a' : '#3a4c84',
        strokeWidth: 1.5,
      });
      if (i >= cargo) continue;
      spot(g, this.sprites.glow, x, 32, 20, '#ff9a40');
      spot(g, this.sprites.disc, x, 32, 6, '#ffe0a0');
    }
    g.pop();
  }
}
