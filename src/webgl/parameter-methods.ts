import { GL } from '../../platform/gl/gl';
import { checkEnum, invalidEnum } from '../gpu/raw/checks';
import { type Bridge, type Methods, toInteger } from './bridge';
import { UNMASKED_RENDERER_WEBGL, UNMASKED_VENDOR_WEBGL, WEBGL_2 } from './constants';
import type { Kind } from './handles';

/** The longest that `clientWaitSync` may wait, in nanoseconds. */
const MAX_WAIT = 1e9;

/** The parameters that answer with an object. */
// prettier-ignore
const BINDINGS = new Map<number, Kind>(([
  ['Buffer', [
    GL.ARRAY_BUFFER_BINDING, GL.ELEMENT_ARRAY_BUFFER_BINDING, GL.COPY_READ_BUFFER_BINDING,
    GL.COPY_WRITE_BUFFER_BINDING, GL.PIXEL_PACK_BUFFER_BINDING, GL.PIXEL_UNPACK_BUFFER_BINDING,
    GL.TRANSFORM_FEEDBACK_BUFFER_BINDING, GL.UNIFORM_BUFFER_BINDING,
    GL.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
  ]],
  ['Texture', [
    GL.TEXTURE_BINDING_2D, GL.TEXTURE_BINDING_CUBE_MAP, GL.TEXTURE_BINDING_3D,
    GL.TEXTURE_BINDING_2D_ARRAY,
  ]],
  ['Framebuffer', [GL.FRAMEBUFFER_BINDING, GL.READ_FRAMEBUFFER_BINDING]],
  ['Renderbuffer', [GL.RENDERBUFFER_BINDING]],
  ['Program', [GL.CURRENT_PROGRAM]],
  ['Sampler', [GL.SAMPLER_BINDING]],
  ['TransformFeedback', [GL.TRANSFORM_FEEDBACK_BINDING]],
  ['VertexArray', [GL.VERTEX_ARRAY_BINDING]],
] as const).flatMap(([kind, names]) => names.map((name): [number, Kind] => [name, kind])));

const INTEGER_LISTS: number[] = [GL.VIEWPORT, GL.SCISSOR_BOX, GL.MAX_VIEWPORT_DIMS];
// prettier-ignore
const MASKS: number[] = [
  GL.STENCIL_WRITEMASK, GL.STENCIL_VALUE_MASK, GL.STENCIL_BACK_WRITEMASK, GL.STENCIL_BACK_VALUE_MASK,
];

/** The limits that a core context counts in components, with how many make one. */
const LIMITS = new Map<number, [name: number, components: number]>([
  [GL.MAX_VERTEX_UNIFORM_VECTORS, [GL.MAX_VERTEX_UNIFORM_COMPONENTS, 4]],
  [GL.MAX_FRAGMENT_UNIFORM_VECTORS, [GL.MAX_FRAGMENT_UNIFORM_COMPONENTS, 4]],
  [GL.MAX_VARYING_VECTORS, [GL.MAX_VERTEX_OUTPUT_COMPONENTS, 4]],
  [GL.MAX_VARYING_COMPONENTS, [GL.MAX_VERTEX_OUTPUT_COMPONENTS, 1]],
]);

/** A core context tells these of an attachment: the window's, or a framebuffer's. */
// prettier-ignore
const BITS = new Map<number, [name: number, window: number, framebuffer: number]>([
  [GL.RED_BITS, [GL.FRAMEBUFFER_ATTACHMENT_RED_SIZE, GL.BACK_LEFT, GL.COLOR_ATTACHMENT0]],
  [GL.GREEN_BITS, [GL.FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, GL.BACK_LEFT, GL.COLOR_ATTACHMENT0]],
  [GL.BLUE_BITS, [GL.FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, GL.BACK_LEFT, GL.COLOR_ATTACHMENT0]],
  [GL.ALPHA_BITS, [GL.FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, GL.BACK_LEFT, GL.COLOR_ATTACHMENT0]],
  [GL.DEPTH_BITS, [GL.FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, GL.DEPTH, GL.DEPTH_ATTACHMENT]],
  [GL.STENCIL_BITS, [GL.FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, GL.STENCIL, GL.STENCIL_ATTACHMENT]],
]);

/** The queries, which answer with WebGL's objects and typed arrays, and with null for a mistake. */
export function parameterMethods(bridge: Bridge): Methods {
  const { gl, session, handles, settings, constants, extensions, version, isDesktop } = bridge;

  function known(value: unknown): number {
    const name = toInteger(value);
    if (constants.has(name)) return name;
    throw invalidEnum('The parameter', 'one of WebGL, or of an extension that is in use', value);
  }

  /** An answer of `gl`, as WebGL gives it. */
  function reword(name: number, answer: unknown): unknown {
    const kind = BINDINGS.get(name);
    if (kind) return handles.wrap(kind, answer as number);
    if (answer !== null && MASKS.includes(name)) return (answer as number) >>> 0;
    if (!Array.isArray(answer) || name === GL.COLOR_WRITEMASK) return answer;
    return INTEGER_LISTS.includes(name) ? Int32Array.from(answer) : Float32Array.from(answer);
  }

  function ask(parameter: unknown, query: (name: number) => unknown): unknown {
    const name = known(parameter);
    return reword(
      name,
      bridge.answer(() => query(name)),
    );
  }

  const compressedFormats = (): Uint32Array =>
    Uint32Array.from(
      [...extensions.values()].flatMap((extension) =>
        Object.keys(extension).flatMap((key) =>
          /^COMPRESSED/.test(key) ? [Number(extension[key])] : [],
        ),
      ),
    );

  /** What WebGL answers itself, or undefined. */
  function ownParameter(name: number): unknown {
    switch (name) {
      case GL.VERSION:
        return `WebGL ${version}.0 (Inkframe)`;
      case GL.SHADING_LANGUAGE_VERSION:
        return `WebGL GLSL ES ${version === 1 ? '1.0' : '3.00'} (Inkframe)`;
      case GL.VENDOR:
        return 'Inkframe';
      case GL.RENDERER:
        return 'Inkframe WebGL';
      case UNMASKED_VENDOR_WEBGL:
        return gl.getString(GL.VENDOR);
      case UNMASKED_RENDERER_WEBGL:
        return gl.getString(GL.RENDERER);
      case GL.COMPRESSED_TEXTURE_FORMATS:
        return compressedFormats();
      case GL.ALIASED_LINE_WIDTH_RANGE:
        return Float32Array.of(1, 1);
      case GL.MAX_ELEMENT_INDEX:
        return 2 ** 32 - 2;
      case GL.MAX_SERVER_WAIT_TIMEOUT:
        return 0;
      case WEBGL_2.MAX_CLIENT_WAIT_TIMEOUT_WEBGL:
        return MAX_WAIT;
      default:
        return settings.get(name);
    }
  }

  function driverParameter(name: number): unknown {
    if (!isDesktop) return gl.getParameter(name);
    if (name === GL.ALIASED_POINT_SIZE_RANGE) return gl.getParameter(GL.POINT_SIZE_RANGE);
    const limit = LIMITS.get(name);
    if (limit) return gl.getParameter(limit[0]) / limit[1];
    const bits = BITS.get(name);
    if (!bits) return gl.getParameter(name);
    const point = bits[session.state.framebuffer ? 2 : 1];
    const of = (what: number): number =>
      gl.getFramebufferAttachmentParameter(GL.DRAW_FRAMEBUFFER, point, what);
    return of(GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) === GL.NONE ? 0 : of(bits[0]);
  }

  function attachmentParameter(target: number, attachment: number, name: number): unknown {
    let point = attachment;
    if (isDesktop && point === GL.BACK) point = GL.BACK_LEFT;
    if (!isDesktop && point === GL.DEPTH_STENCIL_ATTACHMENT) point = GL.DEPTH_ATTACHMENT;
    const of = (what: number): number => gl.getFramebufferAttachmentParameter(target, point, what);
    if (name !== GL.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return of(name);
    const type = of(GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);
    if (type === GL.NONE) return null;
    return handles.wrap(type === GL.TEXTURE ? 'Texture' : 'Renderbuffer', of(name));
  }

  function indexedParameter(name: number, index: number): number {
    const answer = new BigInt64Array(1);
    gl.getInteger64i_v(name, index, answer);
    return Number(answer[0]);
  }

  function sampleCounts(target: number, format: number): Int32Array {
    if (gl.supports('getInternalformativ')) {
      return Int32Array.from(gl.getInternalformativ(target, format, GL.SAMPLES));
    }
    const most = gl.getParameter(GL.MAX_SAMPLES);
    return Int32Array.from({ length: Math.log2(most) }, (_, i) => most >> i);
  }

  return {
    getParameter: (name: unknown) => ownParameter(known(name)) ?? ask(name, driverParameter),
    getIndexedParameter: (name: unknown, index: unknown) =>
      ask(name, (what) => indexedParameter(what, toInteger(index))),
    getBufferParameter: (target: unknown, name: unknown) =>
      ask(name, (what) => gl.getBufferParameter(toInteger(target), what)),
    getRenderbufferParameter: (target: unknown, name: unknown) =>
      ask(name, (what) => gl.getRenderbufferParameter(toInteger(target), what)),
    getFramebufferAttachmentParameter: (target: unknown, attachment: unknown, name: unknown) =>
      ask(name, (what) => attachmentParameter(toInteger(target), toInteger(attachment), what)),
    getTexParameter: (target: unknown, name: unknown) =>
      ask(name, (what) => gl.getTexParameter(toInteger(target), what)),
    getSamplerParameter: (sampler: unknown, name: unknown) =>
      ask(name, (what) => gl.getSamplerParameter(handles.unwrap('Sampler', sampler), what)),
    getVertexAttrib: (index: unknown, name: unknown) =>
      ask(name, (what) => gl.getVertexAttrib(toInteger(index), what)),
    getVertexAttribOffset: (index: unknown, name: unknown) =>
      gl.getVertexAttribOffset(toInteger(index), toInteger(name)),
    getQueryParameter: (query: unknown, name: unknown) =>
      ask(name, (what) => gl.getQueryParameter(handles.unwrap('Query', query), what)),
    getSyncParameter(sync: unknown, name: unknown): unknown {
      // A browser flushes between frames, and programs that poll a fence count on that.
      gl.flush();
      return ask(name, (what) => gl.getSynciv(handles.unwrap('Sync', sync), what));
    },
    getQuery(target: unknown, name: unknown): object | null {
      const answer = new Int32Array(1);
      checkEnum('The parameter', toInteger(name), [GL.CURRENT_QUERY]);
      gl.getQueryiv(toInteger(target), GL.CURRENT_QUERY, answer);
      return handles.wrap('Query', answer[0]);
    },
    getInternalformatParameter(target: unknown, format: unknown, name: unknown): unknown {
      checkEnum('The target', toInteger(target), [GL.RENDERBUFFER]);
      checkEnum('The parameter', toInteger(name), [GL.SAMPLES]);
      return bridge.answer(() => sampleCounts(GL.RENDERBUFFER, toInteger(format)));
    },
  };
}
