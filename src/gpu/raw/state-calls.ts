import { GL } from '../../../platform/gl/gl';
import { PLAIN_CALLS, type PlainGlCalls } from '../../../platform/gl/plain-calls';
import { checkInteger, checkNumber, invalid } from '../../core/validate';
import { CAPABILITIES, type UserState } from '../user-state';
import { checkEnum } from './checks';

/** Fixed-function state, single uniforms and queries. */
export interface StateCalls extends PlainGlCalls {
  clearDepth(depth: number): void;
  getError(): number;
  isEnabled(capability: number): boolean;
  getParameter(
    name: (typeof GL)['VIEWPORT' | 'SCISSOR_BOX' | 'COLOR_CLEAR_VALUE' | 'BLEND_COLOR'],
  ): number[];
  getParameter(name: typeof GL.COLOR_WRITEMASK): boolean[];
  getParameter(name: typeof GL.DEPTH_WRITEMASK): boolean;
  getParameter(name: number): number;
}

const VECTORS: number[] = [GL.VIEWPORT, GL.SCISSOR_BOX, GL.COLOR_CLEAR_VALUE, GL.BLEND_COLOR];
const FLOATS: number[] = [GL.DEPTH_CLEAR_VALUE, GL.POLYGON_OFFSET_FACTOR, GL.POLYGON_OFFSET_UNITS];
/** Only known names go to the driver, which writes as many values as a name calls for. */
// prettier-ignore
const INTEGERS: number[] = [
  GL.ACTIVE_TEXTURE, GL.ARRAY_BUFFER_BINDING, GL.ELEMENT_ARRAY_BUFFER_BINDING, GL.CURRENT_PROGRAM,
  GL.TEXTURE_BINDING_2D, GL.FRAMEBUFFER_BINDING, GL.RENDERBUFFER_BINDING, GL.BLEND_EQUATION_RGB,
  GL.BLEND_EQUATION_ALPHA, GL.BLEND_SRC_RGB, GL.BLEND_DST_RGB, GL.BLEND_SRC_ALPHA,
  GL.BLEND_DST_ALPHA, GL.CULL_FACE_MODE, GL.FRONT_FACE, GL.DEPTH_FUNC, GL.STENCIL_CLEAR_VALUE,
  GL.STENCIL_FUNC, GL.STENCIL_VALUE_MASK, GL.STENCIL_FAIL, GL.STENCIL_PASS_DEPTH_FAIL,
  GL.STENCIL_PASS_DEPTH_PASS, GL.STENCIL_REF, GL.STENCIL_WRITEMASK, GL.PACK_ALIGNMENT,
  GL.UNPACK_ALIGNMENT, GL.MAX_TEXTURE_SIZE, GL.MAX_RENDERBUFFER_SIZE, GL.MAX_VERTEX_ATTRIBS,
  GL.MAX_TEXTURE_IMAGE_UNITS,
];
const ALIGNMENTS = [GL.PACK_ALIGNMENT, GL.UNPACK_ALIGNMENT];

function withCheckedTypes(gl: PlainGlCalls): PlainGlCalls {
  const calls = {} as PlainGlCalls;
  for (const name of Object.keys(PLAIN_CALLS) as (keyof PlainGlCalls)[]) {
    const types = PLAIN_CALLS[name].split(' ').filter(Boolean);
    const call = gl[name] as (...values: unknown[]) => void;
    calls[name] = (...values: unknown[]): void => {
      values.length = types.length;
      for (let i = 0; i < types.length; i++) {
        const value = values[i];
        const type = types[i] === 'bool' ? 'boolean' : 'number';
        if (typeof value !== type)
          throw invalid(`Argument ${i + 1} of gl.${name}`, `a ${type}`, value);
        if (types[i] === 'int') values[i] = (value as number) | 0;
      }
      call(...values);
    };
  }
  return calls;
}

export function stateCalls(state: UserState): StateCalls {
  const { gl } = state;
  const plain = withCheckedTypes(gl);
  const capability = (value: number): number => checkEnum('The capability', value, CAPABILITIES);

  function getParameter(name: number): number | boolean | number[] | boolean[] {
    if (INTEGERS.includes(name)) return gl.getParameter(name);
    if (FLOATS.includes(name)) return gl.getFloat(name);
    if (VECTORS.includes(name)) return gl.getVector(name);
    if (CAPABILITIES.includes(name)) return gl.isEnabled(name);
    if (name === GL.COLOR_WRITEMASK) return gl.getVector(name).map(Boolean);
    if (name === GL.DEPTH_WRITEMASK) return Boolean(gl.getParameter(name));
    if (name !== GL.VERTEX_ARRAY_BINDING) throw invalid('The parameter', 'a query of GL', name);
    return state.vertexArray === state.defaultVertexArray ? 0 : state.vertexArray;
  }

  return {
    ...plain,
    getError: () => gl.getError(),
    getParameter: getParameter as StateCalls['getParameter'],
    enable: (value) => gl.enable(capability(value)),
    disable: (value) => gl.disable(capability(value)),
    isEnabled: (value) => gl.isEnabled(capability(value)),
    clearDepth: (depth) => gl.clearDepth(checkNumber('The depth to clear to', depth)),
    viewport(x, y, width, height): void {
      plain.viewport(x, y, width, height);
      state.viewport = gl.getVector(GL.VIEWPORT);
    },
    pixelStorei(name, value): void {
      checkEnum('The pixel store setting', name, ALIGNMENTS);
      checkInteger('An alignment', value, 1, 8);
      if (value & (value - 1)) throw invalid('An alignment', '1, 2, 4 or 8', value);
      gl.pixelStorei(name, value);
    },
  };
}
