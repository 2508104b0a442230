import { type Graphics, SceneNode, Gradient, type Texture } from 'inkframe';
import { drawLighthouse, LAMP_HEIGHT } from './figures';
import { grain } from './grain';
import { spot } from './spot';
import type { Sprites } from './sprites';

const [WIDTH, HEIGHT, HORIZON] = [960, 540, 372];
const TOWER = { x: 760, y: 348, scale: 2.3 };
const LAMP_Y = TOWER.y - LAMP_HEIGHT * TOWER.scale;

/** The part of the title picture that stands still. */
export function paintVista(g: Graphics): Texture {
  const target = g.createRenderTarget(WIDTH, HEIGHT, { pixelScale: 2 });
  g.drawTo(target, () => {
    const sky = Gradient.linear(0, 0, 0, HORIZON, [
      '#060a20',
      [0.5, '#16204e'],
      [0.82, '#45356e'],
      '#b0607a',
    ]);
    g.rect(0, 0, WIDTH, HORIZON, { color: sky });
    for (let i = 0; i < 170; i++) {
      const y = grain(i, 2) * 300;
      g.circle(grain(i, 1) * WIDTH, y, 0.5 + grain(i, 3) ** 4, {
        color: [1, 1, 1, 0.85 - y / 360],
      });
    }
    g.circle(880, 74, 90, {
      color: Gradient.radial(880, 74, 90, ['#cfdcff50', [0.4, '#cfdcff18'], 'transparent']),
    });
    g.circle(880, 74, 22, { color: '#f2f0e4' });
    for (const [x, y, size] of [
      [873, 67, 5],
      [888, 80, 4],
      [875, 84, 2.5],
    ])
      g.circle(x, y, size, { color: '#d9d9d6' });
    g.polygon([-10, 373, 40, 346, 95, 338, 150, 354, 215, 349, 290, 373], { color: '#2b2757' });
    g.polygon([400, 373, 450, 358, 490, 352, 530, 362, 580, 373], { color: '#2b2757' });
    const sea = Gradient.linear(0, HORIZON, 0, HEIGHT, ['#4b3a6e', [0.2, '#1b2552'], '#060b20']);
    g.rect(0, HORIZON, WIDTH, HEIGHT - HORIZON, { color: sea });
    g.push();
    g.translate(TOWER.x, TOWER.y);
    g.scale(TOWER.scale);
    g.tint = '#c4b4cc';
    drawLighthouse(g, true);
    g.pop();
    g.polygon(
      [
        620, 424, 660, 392, 684, 386, 706, 350, 750, 344, 822, 347, 850, 372, 900, 380, 960, 366,
        960, 432, 780, 436,
      ],
      { color: '#0b1028' },
    );
    g.polygon([660, 392, 684, 386, 706, 350, 750, 344, 822, 347, 790, 356, 728, 362, 700, 398], {
      color: '#1f2446',
    });
  });
  return target.texture;
}

/** The picture behind the menus, which turns round with the layout. */
export class Vista extends SceneNode {
  constructor(
    private readonly sprites: Sprites,
    private readonly clock: { elapsedTime: number },
  ) {
    super({ layout: { left: 0, right: 0, top: 0, bottom: 0 } });
  }

  override paint(g: Graphics): void {
    const { vista, glow, beam } = this.sprites;
    const time = this.clock.elapsedTime;
    g.push();
    g.translate(WIDTH / 2, 0);
    g.scale(this.mirrored ? -1 : 1, 1);
    g.translate(-WIDTH / 2, 0);
    g.sprite(vista, 0, 0, { width: WIDTH, height: HEIGHT });
    g.blendMode = 'add';
    for (let i = 0; i < 150; i++) {
      const depth = grain(i, 5);
      const warm = i % 3 === 0;
      const x = warm ? TOWER.x + (grain(i, 4) - 0.5) * (50 + 90 * depth) : grain(i, 4) * WIDTH;
      const top = x > 590 ? 440 : HORIZON + 4;
      const shine = 0.5 + 0.5 * Math.sin(time * 1.4 + i);
      const color = warm
        ? ([1, 0.7, 0.3, 0.7 * shine] as const)
        : ([0.5, 0.55, 1, 0.4 * shine] as const);
      const scale = [0.4 + depth * 0.7, 0.04] as const;
      g.sprite(glow, x + 6 * Math.sin(time + i), top + depth * (HEIGHT - top), {
        origin: 'center',
        scale,
        color,
      });
    }
    this.paintBoat(g, time);
    g.flush();
    const sweep = Math.cos(time * 0.5);
    for (const side of [-1, 0.45]) {
      const scale = [6 * sweep * side, 4.5] as const;
      g.sprite(beam, TOWER.x, LAMP_Y, { origin: [0, 20], scale, color: '#ffcf8078' });
    }
    g.flush();
    spot(g, glow, TOWER.x, LAMP_Y, 150 - 40 * Math.abs(sweep), '#ffa850b0');
    spot(g, glow, TOWER.x, LAMP_Y, 42, '#fff4d0');
    for (let i = 0; i < 26; i++) {
      const age = (time * 0.06 + grain(i, 7)) % 1;
      const x = 400 + grain(i, 8) * 540 + 14 * Math.sin(time * 0.8 + i);
      spot(g, glow, x, 520 - age * 280, 4 + 6 * grain(i, 9), [
        1,
        0.65,
        0.25,
        Math.sin(age * Math.PI),
      ]);
    }
    g.pop();
  }

  private paintBoat(g: Graphics, time: number): void {
    g.push();
    g.blendMode = 'alpha';
    g.translate(520, 452 + 2 * Math.sin(time * 1.3));
    g.rotate(0.04 * Math.sin(time * 1.1));
    g.polygon([2, -92, 2, -18, -44, -18], { color: '#a99cba' });
    g.polygon([7, -80, 40, -18, 7, -18], { color: '#f0c9a0' });
    g.line(4, -96, 4, -10, { color: '#241a2c', width: 2.5 });
    g.polygon([-50, -12, 56, -15, 38, 5, -40, 5], { color: '#4a2a30' });
    g.line(-50, -12, 56, -15, { color: '#c07c48', width: 2.5 });
    g.blendMode = 'add';
    spot(g, this.sprites.glow, 52, -23, 60, '#ff9a40b0');
    spot(g, this.sprites.disc, 52, -23, 5, '#fff4d0');
    g.pop();
  }
}
