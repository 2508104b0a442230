import { GL, type Gl } from '../../../platform/gl/gl';

/** How what is drawn combines with what is there. */
export type BlendMode = 'alpha' | 'add' | 'subtract' | 'multiply' | 'screen' | 'replace' | 'erase';

const { ZERO, ONE, DST_COLOR, ONE_MINUS_SRC_ALPHA, ONE_MINUS_SRC_COLOR } = GL;

/** For premultiplied colours: the factors of source and destination colour, then of their alpha. */
const FACTORS: Readonly<Record<BlendMode, readonly number[]>> = {
  alpha: [ONE, ONE_MINUS_SRC_ALPHA, ONE, ONE_MINUS_SRC_ALPHA],
  add: [ONE, ONE, ZERO, ONE],
  subtract: [ONE, ONE, ZERO, ONE],
  multiply: [DST_COLOR, ONE_MINUS_SRC_ALPHA, ZERO, ONE],
  screen: [ONE, ONE_MINUS_SRC_COLOR, ONE, ONE_MINUS_SRC_ALPHA],
  replace: [ONE, ZERO, ONE, ZERO],
  erase: [ZERO, ONE_MINUS_SRC_ALPHA, ZERO, ONE_MINUS_SRC_ALPHA],
};

export const BLEND_MODES = Object.keys(FACTORS) as BlendMode[];

export function beginBlending(gl: Gl, mode: BlendMode): void {
  const factors = FACTORS[mode];
  gl.enable(GL.BLEND);
  gl.blendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
  if (mode === 'subtract') gl.blendEquation(GL.FUNC_REVERSE_SUBTRACT);
}

export function endBlending(gl: Gl, mode: BlendMode): void {
  if (mode === 'subtract') gl.blendEquation(GL.FUNC_ADD);
}
