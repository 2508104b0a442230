import { GL } from '../../../platform/gl/gl';
import type { Scope, Setting } from '../user-state';
import type { Calls, Session } from './session';

// prettier-ignore
const FACTORS: number[] = [
  GL.ZERO, GL.ONE, GL.SRC_COLOR, GL.ONE_MINUS_SRC_COLOR, GL.SRC_ALPHA, GL.ONE_MINUS_SRC_ALPHA,
  GL.DST_ALPHA, GL.ONE_MINUS_DST_ALPHA, GL.DST_COLOR, GL.ONE_MINUS_DST_COLOR,
];
const EQUATIONS: number[] = [GL.FUNC_ADD, GL.FUNC_SUBTRACT, GL.FUNC_REVERSE_SUBTRACT];
// prettier-ignore
const OPERATIONS: number[] = [
  GL.KEEP, GL.ZERO, GL.REPLACE, GL.INCR, GL.DECR, GL.INVERT, GL.INCR_WRAP, GL.DECR_WRAP,
];
const FACES: number[] = [GL.FRONT, GL.BACK, GL.FRONT_AND_BACK];

const isComparison = (value: number): boolean => value >= GL.NEVER && value <= GL.ALWAYS;
const isOperation = (value: number): boolean => OPERATIONS.includes(value);
const isArea = (_x: number, _y: number, width: number, height: number): boolean =>
  width >= 0 && height >= 0;
const always = (): boolean => true;

/** How many uncommon values of each setting are remembered as right. */
const MAX_ACCEPTED = 256;

type Setter = (a: number, b: number, c: number, d: number) => void;
type Test = (a: number, b: number, c: number, d: number) => boolean;

/**
 * Fixed-function state. A call that the driver rejects must not be noted. Common values are known
 * to be right, and about any other the driver is asked.
 */
export function stateCalls({ native, state, gpu }: Session): Calls {
  function set(setting: Setting, send: Setter, isKnown: Test): (...values: number[]) => void {
    const accepted = new Set<string>();
    return (a, b = 0, c = 0, d = 0) => {
      if (isKnown(a, b, c, d) || accepted.has(`${a} ${b} ${c} ${d}`)) send(a, b, c, d);
      else if (!state.accepts(() => send(a, b, c, d))) return;
      else if (accepted.size < MAX_ACCEPTED) accepted.add(`${a} ${b} ${c} ${d}`);
      setting.note(a, b, c, d);
    };
  }

  function tracked(
    scope: Scope,
    resting: number[],
    send: Setter,
    isKnown: Test = () => false,
  ): (...values: number[]) => void {
    return set(state.track(scope, resting, send), send, isKnown);
  }

  /** State that front and back faces each have. */
  function sided(
    resting: number[],
    send: Setter,
    isValid: Test,
  ): (face: number, a: number, b?: number, c?: number) => void {
    const [front, back] = [GL.FRONT, GL.BACK].map((face) =>
      state.track('changed', resting, (a, b, c) => send(face, a, b, c)),
    );
    return (face, a, b = 0, c = 0) => {
      send(face, a, b, c);
      if (!FACES.includes(face) || !isValid(a, b, c, 0)) return;
      if (face !== GL.BACK) front.note(a, b, c);
      if (face !== GL.FRONT) back.note(a, b, c);
    };
  }

  const blendFunc = tracked(
    'changed',
    [GL.ONE, GL.ZERO, GL.ONE, GL.ZERO],
    native.blendFuncSeparate,
    (a, b, c, d) =>
      FACTORS.includes(a) && FACTORS.includes(b) && FACTORS.includes(c) && FACTORS.includes(d),
  );
  const blendEquation = tracked(
    'changed',
    [GL.FUNC_ADD, GL.FUNC_ADD],
    (rgb, alpha) => native.blendEquationSeparate(rgb, alpha),
    (rgb, alpha) => EQUATIONS.includes(rgb) && EQUATIONS.includes(alpha),
  );
  const stencilFunc = sided([GL.ALWAYS, 0, 0xffffffff], native.stencilFuncSeparate, isComparison);
  const stencilOp = sided(
    [GL.KEEP, GL.KEEP, GL.KEEP],
    native.stencilOpSeparate,
    (a, b, c) => isOperation(a) && isOperation(b) && isOperation(c),
  );
  const stencilMask = sided(
    [0xffffffff],
    (face, mask) => native.stencilMaskSeparate(face, mask),
    always,
  );
  const depthMask = tracked('changed', [1], (on) => native.depthMask(Boolean(on)), always);
  const clearDepth = tracked('assumed', [1], (depth) => native.clearDepth(depth), always);
  const depthRange = tracked(
    'assumed',
    [0, 1],
    (near, far) => native.depthRange(near, far),
    (near, far) => near <= far,
  );
  const coverage = tracked('ignored', [1, 0], (v, not) => native.sampleCoverage(v, !!not), always);
  const wholeWindow = [0, 0, gpu.screen.width, gpu.screen.height];
  state.scissorBox = state.track('changed', wholeWindow, native.scissor);

  return {
    getError: () => state.takeError(),
    viewport(x, y, width, height): void {
      native.viewport(x, y, width, height);
      if (!isArea(x, y, width, height)) return;
      const viewport = (state.viewport ??= [0, 0, 0, 0]);
      viewport[0] = x;
      viewport[1] = y;
      viewport[2] = width;
      viewport[3] = height;
    },
    scissor: set(state.scissorBox, native.scissor, isArea),

    clearColor: tracked('changed', [0, 0, 0, 0], native.clearColor, always),
    clearStencil: tracked('changed', [0], (value) => native.clearStencil(value), always),
    clearDepth,
    clearDepthf: clearDepth,

    blendColor: tracked('ignored', [0, 0, 0, 0], native.blendColor, always),
    blendFunc: (source, destination) => blendFunc(source, destination, source, destination),
    blendFuncSeparate: blendFunc,
    blendEquation: (mode) => blendEquation(mode, mode),
    blendEquationSeparate: blendEquation,

    depthFunc: tracked('changed', [GL.LESS], (test) => native.depthFunc(test), isComparison),
    depthMask: (on) => depthMask(Number(on)),
    depthRange,
    depthRangef: depthRange,
    polygonOffset: tracked('ignored', [0, 0], (a, b) => native.polygonOffset(a, b), always),
    sampleCoverage: (value, invert) => coverage(value, Number(invert)),

    stencilFunc: (test, reference, mask) => stencilFunc(GL.FRONT_AND_BACK, test, reference, mask),
    stencilFuncSeparate: stencilFunc,
    stencilOp: (fail, depthFail, pass) => stencilOp(GL.FRONT_AND_BACK, fail, depthFail, pass),
    stencilOpSeparate: stencilOp,
    stencilMask: (mask) => stencilMask(GL.FRONT_AND_BACK, mask),
    stencilMaskSeparate: stencilMask,

    cullFace: tracked(
      'changed',
      [GL.BACK],
      (face) => native.cullFace(face),
      (face) => FACES.includes(face),
    ),
    frontFace: tracked(
      'changed',
      [GL.CCW],
      (winding) => native.frontFace(winding),
      (winding) => winding === GL.CW || winding === GL.CCW,
    ),
    lineWidth: tracked('assumed', [1], (width) => native.lineWidth(width)),
    polygonMode: tracked('assumed', [GL.FRONT_AND_BACK, GL.FILL], (face, mode) =>
      native.polygonMode(face, mode),
    ),
    provokingVertex: tracked('ignored', [GL.LAST_VERTEX_CONVENTION], (mode) =>
      native.provokingVertex(mode),
    ),
    clampColor: tracked('assumed', [GL.CLAMP_READ_COLOR, GL.FIXED_ONLY], (target, clamp) =>
      native.clampColor(target, clamp),
    ),
  };
}
