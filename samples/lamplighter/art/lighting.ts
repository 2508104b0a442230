import { easingFunction, type Graphics, type Rect } from 'inkframe';
import type { Voyage } from '../rules/voyage';
import { LAMP_HEIGHT } from './figures';
import { spot } from './spot';
import type { Sprites } from './sprites';

const swell = easingFunction('back-out');

/** Darkens the view but for where lamps shine, and then adds the glare of the lamps themselves. */
export function drawLighting(
  g: Graphics,
  sprites: Sprites,
  voyage: Voyage,
  view: Rect,
  time: number,
): void {
  const { lightMap, glow, disc, beam } = sprites;
  const { boat, embers, lighthouses, daylight, oil } = voyage;
  const lamps = lighthouses.filter((each) => each.litFor >= 0);
  const flame = Math.sqrt(oil) * (1 + 0.02 * Math.sin(time * 13) + 0.015 * Math.sin(time * 23));
  const shine = (): void => {
    g.scale(g.width / view.width, g.height / view.height);
    g.translate(-view.x, -view.y);
    g.blendMode = 'add';
    spot(g, glow, boat.pose.x, boat.pose.y, 90 + 400 * flame, '#ffd590');
    for (const { x, y } of embers.all) spot(g, glow, x, y, 90, '#ff903090');
    for (const { x, y, litFor } of lighthouses) {
      if (litFor < 0) spot(g, glow, x, y - 30, 170, '#8090c070');
      else spot(g, glow, x, y - 20, 520 * swell(Math.min(1, litFor)), '#ffdc98');
    }
  };
  const night = 0.7 + 0.3 * Math.min(1, oil * 3);
  const clear = [
    0.25 * night + 0.7 * daylight,
    0.3 * night + 0.5 * daylight,
    0.5 * night + 0.3 * daylight,
    1,
  ] as const;
  g.drawTo(lightMap, shine, { clear });
  g.blendMode = 'multiply';
  g.sprite(lightMap.texture, view.x, view.y, { width: view.width, height: view.height });

  g.blendMode = 'add';
  for (const { x, y, litFor } of lamps) {
    const size = swell(Math.min(1, litFor));
    g.flush();
    for (const turn of [0, Math.PI]) {
      g.sprite(beam, x, y - LAMP_HEIGHT, {
        origin: [0, 20],
        rotation: litFor * 0.8 + turn,
        scale: [3.2 * size, 2.6 * size],
        color: '#ffd080a0',
      });
    }
    g.flush();
    spot(g, glow, x, y - LAMP_HEIGHT, 70 * size, '#ffd080');
  }
  for (const { x, y, age, heading } of embers.all) {
    const size = swell(Math.min(1, age * 2)) * (1 + 0.12 * Math.sin(time * 6 + heading * 5));
    spot(g, glow, x, y, 28 * size, '#ff6a10');
    spot(g, disc, x, y, 5.5 * size, '#ffa850');
  }
  const { x, y, rotation } = boat.pose;
  spot(g, glow, x + Math.cos(rotation) * 21, y + Math.sin(rotation) * 21, 50 * flame, '#ffa85080');
  g.blendMode = 'alpha';
}
