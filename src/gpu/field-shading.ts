import { Kind } from './quad-record';

// A field's ramp travels in the three spare bytes of its record, so that ordinary quads carry nothing
// for it. They are, from the lowest bit: the channel, the ramp's centre, the logarithm of its width,
// and a bit that marks a field.
const CHANNELS = 4;
const CENTERS = 1024;
const WIDTHS = 512;
const IS_FIELD = CHANNELS * CENTERS * WIDTHS;
const WIDTHS_PER_HALVING = 32;

type Ramp = Readonly<Record<'channel' | 'low' | 'high', number>>;

/** The bits to add to the `Info` of a field's record. */
export function rampBits({ channel, low, high }: Ramp): number {
  const center = Math.min(CENTERS - 1, Math.round(((low + high) / 2) * CENTERS));
  const width = Math.min(WIDTHS - 1, Math.round(-Math.log2(high - low) * WIDTHS_PER_HALVING));
  return (IS_FIELD + channel + CHANNELS * (center + CENTERS * width)) << 8;
}

/** `ramp` weighs a texel's channels and adds a bias, for a coverage. It is 0 for other quads. */
export const FIELD_VARYING = 'varying vec4 ramp;';

/** Vertex code that follows `EXPAND_QUAD`, and sets `ramp`. */
export const UNPACK_FIELD = `
  ramp = vec4(0.0);
  float bits = dot(inkInfo.yzw, vec3(1.0, 256.0, 65536.0)) - ${IS_FIELD}.0;
  if (bits >= 0.0 && kind != ${Kind.Triangle}.0) {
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
