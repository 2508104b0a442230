import type { NativeCall } from '../../../platform/gl/driver';
import { GL } from '../../../platform/gl/gl';
import { ANSWERS, MAX_ANSWER_LENGTH } from './answers';
import { checkCount, invalidEnum } from './checks';
import type { Calls, Session } from './session';

/** What each parameter answers with, if that is not one integer. */
// prettier-ignore
const FLAGS = new Set<number>([
  GL.BLEND, GL.CULL_FACE, GL.DEPTH_TEST, GL.DITHER, GL.POLYGON_OFFSET_FILL, GL.SCISSOR_TEST,
  GL.STENCIL_TEST, GL.SAMPLE_ALPHA_TO_COVERAGE, GL.SAMPLE_COVERAGE, GL.SAMPLE_COVERAGE_INVERT,
  GL.RASTERIZER_DISCARD, GL.COLOR_LOGIC_OP, GL.DEPTH_CLAMP, GL.FRAMEBUFFER_SRGB, GL.LINE_SMOOTH,
  GL.MULTISAMPLE, GL.POLYGON_OFFSET_LINE, GL.POLYGON_OFFSET_POINT, GL.POLYGON_SMOOTH,
  GL.PRIMITIVE_RESTART, GL.PROGRAM_POINT_SIZE, GL.SAMPLE_ALPHA_TO_ONE, GL.SAMPLE_MASK,
  GL.TEXTURE_CUBE_MAP_SEAMLESS, GL.DEPTH_WRITEMASK, GL.DOUBLEBUFFER, GL.STEREO, GL.SHADER_COMPILER,
  GL.TRANSFORM_FEEDBACK_ACTIVE, GL.TRANSFORM_FEEDBACK_PAUSED, GL.COMPILE_STATUS, GL.LINK_STATUS,
  GL.VALIDATE_STATUS, GL.DELETE_STATUS, GL.BUFFER_MAPPED, GL.TEXTURE_IMMUTABLE_FORMAT,
  GL.QUERY_RESULT_AVAILABLE, GL.VERTEX_ATTRIB_ARRAY_ENABLED, GL.VERTEX_ATTRIB_ARRAY_NORMALIZED,
  GL.VERTEX_ATTRIB_ARRAY_INTEGER,
]);
// prettier-ignore
const FLOATS = new Set<number>([
  GL.DEPTH_CLEAR_VALUE, GL.POLYGON_OFFSET_FACTOR, GL.POLYGON_OFFSET_UNITS, GL.LINE_WIDTH,
  GL.POINT_SIZE, GL.POINT_SIZE_GRANULARITY, GL.LINE_WIDTH_GRANULARITY, GL.SAMPLE_COVERAGE_VALUE,
  GL.POINT_FADE_THRESHOLD_SIZE, GL.MAX_TEXTURE_LOD_BIAS, GL.MAX_TEXTURE_MAX_ANISOTROPY_EXT,
  GL.TEXTURE_MAX_ANISOTROPY_EXT, GL.TEXTURE_MIN_LOD, GL.TEXTURE_MAX_LOD, GL.TEXTURE_LOD_BIAS,
]);
// prettier-ignore
const VECTORS = new Map<number, number>([
  [GL.VIEWPORT, 4], [GL.SCISSOR_BOX, 4], [GL.COLOR_CLEAR_VALUE, 4], [GL.BLEND_COLOR, 4],
  [GL.DEPTH_RANGE, 2], [GL.MAX_VIEWPORT_DIMS, 2], [GL.ALIASED_LINE_WIDTH_RANGE, 2],
  [GL.ALIASED_POINT_SIZE_RANGE, 2], [GL.POINT_SIZE_RANGE, 2], [GL.LINE_WIDTH_RANGE, 2],
  [GL.TEXTURE_BORDER_COLOR, 4], [GL.TEXTURE_SWIZZLE_RGBA, 4], [GL.CURRENT_VERTEX_ATTRIB, 4],
]);
/** With the parameter that gives the length of each. */
const LISTS = new Map<number, number>([
  [GL.COMPRESSED_TEXTURE_FORMATS, GL.NUM_COMPRESSED_TEXTURE_FORMATS],
  [GL.SHADER_BINARY_FORMATS, GL.NUM_SHADER_BINARY_FORMATS],
]);
const STRINGS: number[] = [GL.VENDOR, GL.RENDERER, GL.VERSION, GL.SHADING_LANGUAGE_VERSION];
const KNOWN = new Set<number>(Object.values(GL));

/** The queries that return their answer, as WebGL's do. */
export function parameterCalls(session: Session): Calls {
  const { native, objects, driver } = session;

  /** Asks with whichever of two queries fits the parameter, which is the last of `values`. */
  function ask(integers: NativeCall, floats: NativeCall, ...values: number[]): never {
    for (const value of values) checkCount('An argument of a query', value);
    const name = values[values.length - 1];
    const length = VECTORS.get(name);
    let answer: unknown;
    if (length || FLOATS.has(name)) {
      floats(...values, ANSWERS.float.fill(0, 0, 4));
      answer = length ? [...ANSWERS.float.subarray(0, length)] : ANSWERS.float[0];
    } else {
      const integer = session.ask(integers, ...values);
      answer = FLAGS.has(name) ? integer !== 0 : integer;
    }
    // The overloads of each call give the type that goes with each parameter.
    return answer as never;
  }

  const integer = (query: NativeCall, ...values: number[]): never => ask(query, query, ...values);

  /** The stand-in for vertex array 0 stays hidden. */
  const visibleArray = (name: number): number => (objects.VertexArray.has(name) ? name : 0);

  function getParameter(name: number): unknown {
    if (!KNOWN.has(name)) throw invalidEnum('The parameter', 'a constant of GL', name);
    if (STRINGS.includes(name)) return native.getString(name);
    if (name === GL.VERTEX_ARRAY_BINDING) return visibleArray(session.integer(name));
    if (name !== GL.COLOR_WRITEMASK && !LISTS.has(name)) {
      return ask(native.getIntegerv, native.getFloatv, name);
    }
    const counter = LISTS.get(name);
    const length = counter ? session.integer(counter) : 4;
    if (length > 0) session.integer(name);
    const list = [...ANSWERS.int.subarray(0, length)];
    return counter ? list : list.map(Boolean);
  }

  return {
    getParameter: getParameter as () => never,
    getIntegerv(name, out): void {
      native.getIntegerv(name, out);
      if (name === GL.VERTEX_ARRAY_BINDING) out[0] = visibleArray(out[0]);
    },
    getSupportedExtensions: () => [...driver.extensions].map((name) => `GL_${name}`),
    getShaderParameter: (shader: number, name: number) =>
      integer(native.getShaderiv, objects.Shader.check(shader), name),
    getProgramParameter(program: number, name: number): never {
      const { deleted } = objects.Program.infoOf(program);
      if (name === GL.DELETE_STATUS) return deleted as never;
      return integer(native.getProgramiv, program, name);
    },
    getBufferParameter: (target: number, name: number) =>
      integer(native.getBufferParameteriv, target, name),
    getRenderbufferParameter: (target, name) =>
      integer(native.getRenderbufferParameteriv, target, name),
    getFramebufferAttachmentParameter: (target, attachment, name) =>
      integer(native.getFramebufferAttachmentParameteriv, target, attachment, name),
    getTexParameter: (target, name) =>
      ask(native.getTexParameteriv, native.getTexParameterfv, target, name),
    getSamplerParameter(sampler, name): never {
      const { getSamplerParameteriv, getSamplerParameterfv } = native;
      return ask(
        getSamplerParameteriv,
        getSamplerParameterfv,
        objects.Sampler.check(sampler),
        name,
      );
    },
    getVertexAttrib: (index, name) =>
      ask(native.getVertexAttribiv, native.getVertexAttribfv, index, name),
    getQueryParameter(query: number, name: number): never {
      objects.Query.check(query);
      if (name !== GL.QUERY_RESULT || !driver.has('getQueryObjectui64v')) {
        return integer(native.getQueryObjectuiv, query, name);
      }
      native.getQueryObjectui64v(query, name, ANSWERS.uint64.fill(0n, 0, 1));
      return Number(ANSWERS.uint64[0]) as never;
    },
    getInternalformativ(target, format, name): number[] {
      const values = [target, format, name].map((one) => checkCount('An argument of a query', one));
      const answers = ANSWERS.int.fill(-1);
      native.getInternalformativ(...values, MAX_ANSWER_LENGTH, answers);
      return [...answers.subarray(0, answers.indexOf(-1))];
    },
  };
}
