// A field's ramp travels in the vertex's slot, so that ordinary quads carry nothing for it. The
// slot is then negative, and the 24 bits that a float holds exactly are, from the lowest: the
// texture, the channel, the ramp's centre, and the logarithm of its width.
const TEXTURES = 8;
const CHANNELS = 4;
const CENTERS = 1024;
const WIDTHS = 512;
const WIDTHS_PER_HALVING = 32;

type Ramp = Readonly<Record<'channel' | 'low' | 'high', number>>;

/** The slot for the vertices of a field whose texture is in `slot`. */
export function fieldSlot(slot: number, { channel, low, high }: Ramp): number {
  const center = Math.min(CENTERS - 1, Math.round(((low + high) / 2) * CENTERS));
  const width = Math.min(WIDTHS - 1, Math.round(-Math.log2(high - low) * WIDTHS_PER_HALVING));
  return -(slot + TEXTURES * (channel + CHANNELS * (center + CENTERS * width)));
}

/** `ramp` weighs a texel's channels and adds a bias, for a coverage. It is 0 for other quads. */
export const FIELD_VARYING = 'varying vec4 ramp;';

/** Vertex code that takes `slot` apart, into `source.z` and `ramp`. */
export const UNPACK_FIELD = `
  ramp = vec4(0.0);
  if (slot < 0.0) {
    float bits = -slot - 1.0;
    source.z = mod(bits, ${TEXTURES}.0) + 1.0;
    bits = floor(bits / ${TEXTURES}.0);
    float channel = mod(bits, ${CHANNELS}.0);
    bits = floor(bits / ${CHANNELS}.0);
    float center = mod(bits, ${CENTERS}.0) / ${CENTERS}.0;
    float slope = exp2(floor(bits / ${CENTERS}.0) / ${WIDTHS_PER_HALVING}.0);
    ramp = vec4(vec3(equal(vec3(channel), vec3(0.0, 1.0, 2.0))) * slope, 0.5 - center * slope);
  }`;

/** Fragment code that turns the `texel` of a field into coverage. */
export const SHADE_FIELD = `
  if (ramp.r + ramp.g + ramp.b > 0.5) {
    texel = vec4(smoothstep(0.0, 1.0, dot(texel.rgb, ramp.rgb) + ramp.a));
  }`;
