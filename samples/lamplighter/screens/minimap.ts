import { type Graphics, SceneNode } from 'inkframe';
import { CHART_SCALE } from '../art/land';
import { spot } from '../art/spot';
import type { Sprites } from '../art/sprites';
import { SEA } from '../rules/chart';
import type { Voyage } from '../rules/voyage';
import { GOLD } from '../words/languages';

const POINTER = [95, 0, -60, -60, -30, 0, -60, 60];

/** The whole sea. It changes corner in Arabic, but east stays east. */
export class Minimap extends SceneNode {
  constructor(
    private readonly sprites: Sprites,
    private readonly voyage: Voyage,
  ) {
    super({
      width: SEA.width * CHART_SCALE,
      height: SEA.height * CHART_SCALE,
      layout: { right: 20, bottom: 18 },
    });
  }

  override paint(g: Graphics): void {
    const { chart, glow, disc } = this.sprites;
    const { embers, lighthouses, boat } = this.voyage;
    g.sprite(chart, 0, 0, { width: this.width, height: this.height });
    g.push();
    g.scale(CHART_SCALE);
    for (const { x, y } of embers.all) spot(g, disc, x, y, 18, '#ff9a40');
    for (const { x, y, litFor } of lighthouses) {
      if (litFor < 0) g.circle(x, y, 48, { color: '#0c1430', stroke: '#dfe8ff', strokeWidth: 20 });
      else {
        spot(g, glow, x, y, 280, GOLD);
        spot(g, disc, x, y, 55, '#fff4d0');
      }
    }
    g.translate(boat.pose.x, boat.pose.y);
    g.rotate(boat.pose.rotation);
    g.polygon(POINTER);
    g.pop();
  }
}
