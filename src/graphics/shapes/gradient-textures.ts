import { toByte } from '../../core/color';
import type { Gpu } from '../../gpu/gpu';
import { Texture } from '../../gpu/texture';
import { Image } from '../../image/image';
import type { Gradient } from './gradient';

const RAMP = 1024;
const DISC = 256;
const MAX_TEXTURES = 128;

/** How far u moves from offset 0 to offset 1. The outermost texels hold the end colours. */
export const LINEAR_SPAN = (RAMP - 1) / RAMP;
export const RADIAL_SPAN = (DISC - 1) / DISC / 2;

/** Blends premultiplied, as CSS does, so a fade to transparent does not pass through grey. */
function ramp({ offsets, colors }: Gradient): Image {
  const image = new Image(RAMP, 1);
  for (let x = 0, next = 0; x < RAMP; x++) {
    const offset = x / (RAMP - 1);
    while (next < offsets.length && offsets[next] <= offset) next++;
    const before = Math.max(next - 1, 0);
    const after = Math.min(next, offsets.length - 1);
    const t =
      before === after ? 0 : (offset - offsets[before]) / (offsets[after] - offsets[before]);
    const from = colors[before][3] * (1 - t);
    const to = colors[after][3] * t;
    for (let channel = 0; channel < 3; channel++) {
      const sum = colors[before][channel] * from + colors[after][channel] * to;
      image.data[4 * x + channel] = toByte(sum / (from + to || 1));
    }
    image.data[4 * x + 3] = toByte(from + to);
  }
  return image;
}

function disc(gradient: Gradient): Image {
  const colors = new Int32Array(ramp(gradient).data.buffer);
  const image = new Image(DISC, DISC);
  const pixels = new Int32Array(image.data.buffer);
  const radius = (DISC - 1) / 2;
  for (let y = 0; y < DISC; y++) {
    for (let x = 0; x < DISC; x++) {
      const offset = Math.min(1, Math.sqrt((x - radius) ** 2 + (y - radius) ** 2) / radius);
      pixels[y * DISC + x] = colors[Math.round(offset * (RAMP - 1))];
    }
  }
  return image;
}

/** Gradients as textures, which lets them share a draw call and a shader with everything else. */
export class GradientTextures {
  private readonly entries = new Map<string, { texture: Texture; used: number }>();
  private clock = 0;

  constructor(private readonly gpu: Gpu) {}

  get(gradient: Gradient): Texture {
    let entry = this.entries.get(gradient.key);
    if (!entry) {
      if (this.entries.size === MAX_TEXTURES) this.evict();
      const image = gradient.radial ? disc(gradient) : ramp(gradient);
      entry = { texture: Texture.fromImage(this.gpu, image), used: 0 };
      this.entries.set(gradient.key, entry);
    }
    entry.used = ++this.clock;
    return entry.texture;
  }

  private evict(): void {
    const [key, { texture }] = [...this.entries].reduce((a, b) => (a[1].used < b[1].used ? a : b));
    texture.dispose();
    this.entries.delete(key);
  }
}
