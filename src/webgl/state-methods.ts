import { GL } from '../../platform/gl/gl';
import { checkEnum, invalidEnum, refusal } from '../gpu/raw/checks';
import { invalid } from '../core/validate';
import { type Bridge, bytesFrom, type Methods, toInteger, toList } from './bridge';
import { type Kind, OBJECT_CLASSES } from './handles';

// prettier-ignore
const CAPABILITIES = [
  GL.BLEND, GL.CULL_FACE, GL.DEPTH_TEST, GL.DITHER, GL.POLYGON_OFFSET_FILL, GL.SCISSOR_TEST,
  GL.STENCIL_TEST, GL.SAMPLE_ALPHA_TO_COVERAGE, GL.SAMPLE_COVERAGE,
];
const HINTS = [GL.DONT_CARE, GL.FASTEST, GL.NICEST];
const COPY_TARGETS: number[] = [GL.COPY_READ_BUFFER, GL.COPY_WRITE_BUFFER];

/** Making, deleting and recognising each kind of object. */
function objectMethods(bridge: Bridge): Methods {
  const { gl, handles } = bridge;
  const methods: Methods = {};
  for (const kind of Object.keys(OBJECT_CLASSES) as Kind[]) {
    methods[`is${kind}`] = (object: unknown) => gl[`is${kind}`](handles.find(kind, object));
    methods[`delete${kind}`] = (object: unknown) => gl[`delete${kind}`](handles.find(kind, object));
    if (kind === 'Program' || kind === 'Shader' || kind === 'Sync') continue;
    methods[`create${kind}`] = () => handles.wrap(kind, gl[`create${kind}`]());
  }
  return methods;
}

function bufferMethods({ gl, session, constants }: Bridge): Methods {
  return {
    bindBuffer(target: number, object: number): void {
      if (!constants.has(target)) throw invalidEnum('The target', 'one of WebGL', target);
      const first = session.objects.Buffer.get(object)?.target;
      const isMixed = (first === GL.ELEMENT_ARRAY_BUFFER) !== (target === GL.ELEMENT_ARRAY_BUFFER);
      if (first && isMixed && !COPY_TARGETS.includes(target)) {
        throw refusal('bind the buffer', 'one buffer holds either indices or other data');
      }
      gl.bindBuffer(target, object);
    },
    bufferData(target: unknown, data: unknown, usage: unknown, start: unknown, length: unknown) {
      const source = typeof data === 'object' ? bytesFrom(data, start, length) : toInteger(data);
      gl.bufferData(toInteger(target), source, toInteger(usage));
    },
    bufferSubData: (target: unknown, at: unknown, data: unknown, start: unknown, length: unknown) =>
      gl.bufferSubData(toInteger(target), toInteger(at), bytesFrom(data, start, length)),
    getBufferSubData: (
      target: unknown,
      at: unknown,
      to: unknown,
      start: unknown,
      length: unknown,
    ) => gl.getBufferSubData(toInteger(target), toInteger(at), bytesFrom(to, start, length)),
  };
}

/** Draws. In WebGL 2, the largest index of each type always restarts a primitive. */
function drawMethods({ gl, session, version }: Bridge): Methods {
  let restart = -1;

  /** Some drivers also restart a draw with no indices, so that gets an index that it cannot reach. */
  function prepare(mode: number, type: number = GL.UNSIGNED_INT): void {
    if (mode < 0 || mode > GL.TRIANGLE_FAN) throw invalidEnum('The mode', 'a primitive', mode);
    if (!session.program) throw refusal('draw', 'no program is in use');
    if (version === 1) return;
    const index =
      type === GL.UNSIGNED_BYTE ? 0xff : type === GL.UNSIGNED_SHORT ? 0xffff : 2 ** 32 - 1;
    if (index !== restart) gl.primitiveRestartIndex((restart = index));
  }

  return {
    drawArrays(mode: number, first: number, count: number): void {
      prepare(mode);
      gl.drawArrays(mode, first, count);
    },
    drawArraysInstanced(mode: number, first: number, count: number, instances: number): void {
      prepare(mode);
      gl.drawArraysInstanced(mode, first, count, instances);
    },
    drawElements(mode: number, count: number, type: number, offset: number): void {
      prepare(mode, type);
      gl.drawElements(mode, count, type, offset);
    },
    drawElementsInstanced(
      mode: number,
      count: number,
      type: number,
      at: number,
      instances: number,
    ) {
      prepare(mode, type);
      gl.drawElementsInstanced(mode, count, type, at, instances);
    },
    drawRangeElements(...values: Parameters<typeof gl.drawRangeElements>): void {
      prepare(values[0], values[4]);
      gl.drawRangeElements(...values);
    },
  };
}

function framebufferMethods({ gl, session, handles, isDesktop }: Bridge): Methods {
  /** WebGL always encodes for an sRGB attachment, and never for the window, which may count as one. */
  function followEncoding(): void {
    if (!isDesktop) return;
    if (session.state.framebuffer) gl.enable(GL.FRAMEBUFFER_SRGB);
    else gl.disable(GL.FRAMEBUFFER_SRGB);
  }

  /** Invalidating is only a hint, so nothing is done but the checks. */
  function invalidateFramebuffer(target: unknown, attachments: unknown): void {
    const targets = [GL.FRAMEBUFFER, GL.READ_FRAMEBUFFER, GL.DRAW_FRAMEBUFFER];
    checkEnum('The target', toInteger(target), targets);
    toList(attachments);
  }

  return {
    bindFramebuffer(target: number, object: number): void {
      gl.bindFramebuffer(target, object);
      followEncoding();
    },
    deleteFramebuffer(object: unknown): void {
      gl.deleteFramebuffer(handles.find('Framebuffer', object));
      followEncoding();
    },
    invalidateFramebuffer,
    invalidateSubFramebuffer: invalidateFramebuffer,
  };
}

/** Objects, buffers, draws and fixed-function state, where WebGL differs from the driver. */
export function stateMethods(bridge: Bridge): Methods {
  const { gl, version, settings, isDesktop } = bridge;
  const capabilities = version === 2 ? [...CAPABILITIES, GL.RASTERIZER_DISCARD] : CAPABILITIES;
  const known = (capability: number): number =>
    checkEnum('The capability', capability, capabilities);

  settings.set(GL.LINE_WIDTH, 1).set(GL.GENERATE_MIPMAP_HINT, GL.DONT_CARE);
  gl.enable(GL.DITHER);
  if (version === 2) {
    gl.enable(GL.TEXTURE_CUBE_MAP_SEAMLESS);
    gl.enable(GL.PRIMITIVE_RESTART);
  }

  return {
    ...objectMethods(bridge),
    ...bufferMethods(bridge),
    ...drawMethods(bridge),
    ...framebufferMethods(bridge),
    enable: (capability: number) => gl.enable(known(capability)),
    disable: (capability: number) => gl.disable(known(capability)),
    isEnabled: (capability: number) => gl.isEnabled(known(capability)),
    /** Lines are one pixel wide, as in browsers. */
    lineWidth(width: number): void {
      if (!(width > 0)) throw invalid('The width of lines', 'above 0', width);
      settings.set(GL.LINE_WIDTH, width);
    },
    depthRange(near: number, far: number): void {
      if (near > far) throw refusal('set the depth range', 'its near end is past its far end');
      gl.depthRange(near, far);
    },
    hint(target: number, mode: number): void {
      checkEnum('The hint', mode, HINTS);
      if (target !== GL.GENERATE_MIPMAP_HINT || !isDesktop) gl.hint(target, mode);
      if (target === GL.GENERATE_MIPMAP_HINT) settings.set(target, mode);
    },
  };
}
