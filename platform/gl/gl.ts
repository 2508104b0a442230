import type { GlCalls } from './calls';
import { GL } from './constants';
import type { Driver, GlKind } from './driver';

export { GL };
export type { GlKind };

/** A uniform or attribute that a program uses. `size` is the length of an array. */
export interface ActiveVariable {
  name: string;
  type: number;
  size: number;
}

/** The calls that go straight to the driver. To use another regular call of the table, list it here. */
// prettier-ignore
const DIRECT_CALLS = [
  'activeTexture', 'attachShader', 'bindAttribLocation', 'bindBuffer', 'bindFramebuffer',
  'bindRenderbuffer', 'bindTexture', 'bindVertexArray', 'blendEquation', 'blendFuncSeparate',
  'blitFramebuffer', 'checkFramebufferStatus', 'clear', 'clearColor', 'clearStencil', 'colorMask',
  'compileShader', 'createProgram', 'createShader', 'cullFace', 'deleteProgram', 'deleteShader',
  'depthFunc', 'depthMask', 'disable', 'disableVertexAttribArray', 'drawArrays',
  'drawArraysInstanced', 'drawElements', 'drawElementsInstanced', 'enable',
  'enableVertexAttribArray', 'finish', 'flush', 'framebufferRenderbuffer', 'framebufferTexture2D',
  'frontFace', 'generateMipmap', 'getAttribLocation', 'getError', 'getUniformLocation', 'isEnabled',
  'linkProgram', 'pixelStorei', 'polygonMode', 'readPixels', 'renderbufferStorage',
  'renderbufferStorageMultisample', 'scissor', 'stencilFunc', 'stencilMask', 'stencilOp',
  'texImage2D', 'texParameteri', 'texSubImage2D', 'uniform1f', 'uniform1i', 'uniform2f',
  'uniform2i', 'uniform3f', 'uniform3i', 'uniform4f', 'uniform4i', 'useProgram', 'vertexAttrib4f',
  'vertexAttribDivisor', 'vertexAttribPointer', 'viewport',
] as const;

/**
 * The GL calls that Inkframe makes, shaped like WebGL's, with objects as plain numbers (0 is none).
 * Nothing is checked at this level: src/gpu makes sure that arrays are as long as the driver expects.
 * A call that the context lacks throws, and `Driver.has` tells beforehand. On GLES, an instanced
 * draw needs one attribute with no divisor.
 */
export interface Gl extends Pick<GlCalls, (typeof DIRECT_CALLS)[number]> {
  /** A parameter that is one integer. */
  getParameter(name: number): number;

  createBuffer(): number;
  /** Replaces the bound buffer's content with the first `length` bytes of `data`. */
  bufferData(target: number, data: Uint8Array, usage: number, length: number): void;
  bufferSubData(target: number, offset: number, data: Uint8Array): void;
  deleteBuffer(buffer: number): void;
  createVertexArray(): number;
  deleteVertexArray(array: number): void;

  createTexture(): number;
  deleteTexture(texture: number): void;
  createFramebuffer(): number;
  deleteFramebuffer(framebuffer: number): void;
  createRenderbuffer(): number;
  deleteRenderbuffer(renderbuffer: number): void;
  drawBuffers(attachments: Uint32Array): void;

  shaderSource(shader: number, source: string): void;
  getShaderParameter(shader: number, name: number): number;
  getShaderInfoLog(shader: number): string;
  getProgramParameter(program: number, name: number): number;
  getProgramInfoLog(program: number): string;
  getActiveUniform(program: number, index: number): ActiveVariable;
  getActiveAttrib(program: number, index: number): ActiveVariable;
  uniformMatrix2fv(location: number, transpose: boolean, values: Float32Array): void;
  uniformMatrix3fv(location: number, transpose: boolean, values: Float32Array): void;
  uniformMatrix4fv(location: number, transpose: boolean, values: Float32Array): void;
}

/** A live context that draws in one window. */
export interface GlContext {
  readonly driver: Driver;
  /** Shows the back buffer, whose content is undefined afterwards. */
  swap(): void;
  /** Frees the context with all of its objects. Must come before the window is destroyed. */
  dispose(): void;
}

const LOG_BYTES = 16384;
const NAME_BYTES = 1024;

/** Binds {@link Gl} to a context of either kind. */
export function bindGl({ calls }: Driver): Gl {
  const integer = new Int32Array(1);
  type Call = (typeof calls)[keyof typeof calls];

  const creator = (generate: Call) => (): number => (generate(1, integer), integer[0]);
  const deleter = (remove: Call) => (object: number) => void remove(1, integer.fill(object));
  const query = (get: Call) => (object: number, name: number) => {
    get(object, name, integer);
    return integer[0];
  };
  const log = (get: Call) => (object: number) => {
    const text = Buffer.alloc(LOG_BYTES);
    get(object, LOG_BYTES, integer, text);
    return text.toString('utf8', 0, integer[0]);
  };
  const variable = (get: Call) => (program: number, index: number) => {
    const text = Buffer.alloc(NAME_BYTES);
    const size = new Int32Array(1);
    const type = new Int32Array(1);
    get(program, index, NAME_BYTES, integer, size, type, text);
    return { name: text.toString('utf8', 0, integer[0]), size: size[0], type: type[0] };
  };
  const matrix = (set: Call, size: number): Gl['uniformMatrix4fv'] => {
    return (location, transpose, values) => set(location, values.length / size, transpose, values);
  };

  const { bufferData, bufferSubData, getIntegerv } = calls;
  const direct = Object.fromEntries(DIRECT_CALLS.map((name) => [name, calls[name]]));
  return {
    ...(direct as unknown as Pick<Gl, (typeof DIRECT_CALLS)[number]>),
    getParameter: (name) => (getIntegerv(name, integer), integer[0]),

    createBuffer: creator(calls.genBuffers),
    bufferData: (target, data, usage, length) => bufferData(target, length, data, usage),
    bufferSubData: (target, offset, data) => bufferSubData(target, offset, data.length, data),
    deleteBuffer: deleter(calls.deleteBuffers),
    createVertexArray: creator(calls.genVertexArrays),
    deleteVertexArray: deleter(calls.deleteVertexArrays),

    createTexture: creator(calls.genTextures),
    deleteTexture: deleter(calls.deleteTextures),
    createFramebuffer: creator(calls.genFramebuffers),
    deleteFramebuffer: deleter(calls.deleteFramebuffers),
    createRenderbuffer: creator(calls.genRenderbuffers),
    deleteRenderbuffer: deleter(calls.deleteRenderbuffers),
    drawBuffers: (attachments) => calls.drawBuffers(attachments.length, attachments),

    shaderSource: (shader, source) => calls.shaderSource(shader, 1, [source], null),
    getShaderParameter: query(calls.getShaderiv),
    getShaderInfoLog: log(calls.getShaderInfoLog),
    getProgramParameter: query(calls.getProgramiv),
    getProgramInfoLog: log(calls.getProgramInfoLog),
    getActiveUniform: variable(calls.getActiveUniform),
    getActiveAttrib: variable(calls.getActiveAttrib),
    uniformMatrix2fv: matrix(calls.uniformMatrix2fv, 4),
    uniformMatrix3fv: matrix(calls.uniformMatrix3fv, 9),
    uniformMatrix4fv: matrix(calls.uniformMatrix4fv, 16),
  };
}
