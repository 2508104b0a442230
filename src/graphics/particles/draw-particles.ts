import { invalid } from '../../core/validate';
import { POOL, RECIPE } from '../hidden-keys';
import { Field } from './particle-pool';
import { ParticleSystem } from './particle-system';
import type { Quad } from '../batch/quad';
import { AtlasFrame } from '../sprites/atlas-frame';
import { drawAtlasFrame, selectFrame } from '../sprites/frame-quad';

/** Draws a system's particles, each with the frame, size and colour of its age. */
export function drawParticles(quad: Quad, system: ParticleSystem): void {
  if (!(system instanceof ParticleSystem)) {
    throw invalid('The particles to draw', 'a ParticleSystem', system);
  }
  const { data, count } = system[POOL];
  const { sprite, sizes, colors, origin, alignToMotion, insert } = system[RECIPE];
  const lastSize = sizes.length - 1;
  const lastColor = colors.length / 4 - 1;

  for (let i = 0; i < count; i++) {
    const at = (insert === 'bottom' ? count - 1 - i : i) * Field.Words;
    const life = data[at + Field.Age] / data[at + Field.Lifetime];

    const size = (life * lastSize) | 0;
    const growth = (sizes[Math.min(size + 1, lastSize)] - sizes[size]) * (life * lastSize - size);
    const scale = (sizes[size] + growth) * data[at + Field.Size];

    const color = (life * lastColor) | 0;
    const next = Math.min(color + 1, lastColor);
    const mix = life * lastColor - color;
    let packed = 0;
    for (let channel = 0; channel < 4; channel++) {
      const from = colors[color * 4 + channel];
      packed |= (from + (colors[next * 4 + channel] - from) * mix + 0.5) << (channel * 8);
    }

    const frame = sprite[(life * sprite.length) | 0];
    quad.x = data[at + Field.X];
    quad.y = data[at + Field.Y];
    quad.rotation = data[at + Field.Rotation];
    if (alignToMotion)
      quad.rotation += Math.atan2(data[at + Field.SpeedY], data[at + Field.SpeedX]);
    quad.left = -(origin ? origin[0] : frame.width / 2) * scale;
    quad.top = -(origin ? origin[1] : frame.height / 2) * scale;
    quad.right = quad.left + frame.width * scale;
    quad.bottom = quad.top + frame.height * scale;
    quad.color = packed;
    if (frame instanceof AtlasFrame) drawAtlasFrame(quad, frame);
    else {
      selectFrame(quad, frame.texture, frame);
      quad.draw(frame.texture);
    }
  }
}
