import type { PlainGlCalls } from './plain-calls';

export { GL } from './constants';

/** The kind of context: desktop OpenGL 3.3 core, or OpenGL ES 2. */
export type GlKind = 'gl' | 'gles';

/** A uniform or attribute that a program uses. `size` is the length of an array. */
export interface ActiveVariable {
  name: string;
  type: number;
  size: number;
}

/**
 * The GL calls that Inkframe makes, shaped like WebGL's, with objects as plain numbers (0 is none).
 * Nothing is checked at this level: src/gpu makes sure that arrays are as long as the driver expects.
 */
export interface Gl extends PlainGlCalls {
  getError(): number;
  /** A parameter that is one integer. */
  getParameter(name: number): number;
  /** A parameter that is four numbers or flags. */
  getVector(name: number): number[];
  getFloat(name: number): number;
  isEnabled(capability: number): boolean;
  clearDepth(depth: number): void;
  drawArrays(mode: number, first: number, count: number): void;
  drawElements(mode: number, count: number, type: number, offset: number): void;
  readPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Uint8Array,
  ): void;

  createBuffer(): number;
  bindBuffer(target: number, buffer: number): void;
  /** Replaces the bound buffer's content with the first `length` bytes of `data`. */
  bufferData(target: number, data: Uint8Array, usage: number, length: number): void;
  bufferSubData(target: number, offset: number, data: Uint8Array): void;
  deleteBuffer(buffer: number): void;

  createFramebuffer(): number;
  deleteFramebuffer(framebuffer: number): void;
  bindFramebuffer(target: number, framebuffer: number): void;
  checkFramebufferStatus(target: number): number;
  framebufferTexture2D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: number,
    level: number,
  ): void;
  framebufferRenderbuffer(
    target: number,
    attachment: number,
    renderbufferTarget: number,
    renderbuffer: number,
  ): void;
  createRenderbuffer(): number;
  deleteRenderbuffer(renderbuffer: number): void;
  bindRenderbuffer(target: number, renderbuffer: number): void;

  createVertexArray(): number;
  deleteVertexArray(array: number): void;
  disableVertexAttribArray(index: number): void;
  bindVertexArray(array: number): void;
  enableVertexAttribArray(index: number): void;
  vertexAttribPointer(
    index: number,
    size: number,
    type: number,
    normalized: boolean,
    stride: number,
    offset: number,
  ): void;

  createTexture(): number;
  deleteTexture(texture: number): void;
  bindTexture(target: number, texture: number): void;
  texImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: Uint8Array | null,
  ): void;
  texSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Uint8Array,
  ): void;

  createShader(type: number): number;
  deleteShader(shader: number): void;
  shaderSource(shader: number, source: string): void;
  compileShader(shader: number): void;
  getShaderParameter(shader: number, name: number): number;
  getShaderInfoLog(shader: number): string;
  createProgram(): number;
  deleteProgram(program: number): void;
  attachShader(program: number, shader: number): void;
  bindAttribLocation(program: number, index: number, name: string): void;
  linkProgram(program: number): void;
  getProgramParameter(program: number, name: number): number;
  getProgramInfoLog(program: number): string;
  getActiveUniform(program: number, index: number): ActiveVariable;
  getActiveAttrib(program: number, index: number): ActiveVariable;
  useProgram(program: number): void;
  /** −1 where the program has no such uniform. */
  getUniformLocation(program: number, name: string): number;
  getAttribLocation(program: number, name: string): number;
  uniformMatrix2fv(location: number, transpose: boolean, values: Float32Array): void;
  uniformMatrix3fv(location: number, transpose: boolean, values: Float32Array): void;
  uniformMatrix4fv(location: number, transpose: boolean, values: Float32Array): void;
}

/** A live context that draws in one window. */
export interface GlContext {
  readonly kind: GlKind;
  readonly gl: Gl;
  /** Shows the back buffer, whose content is undefined afterwards. */
  swap(): void;
  /** Frees the context with all of its objects. Must come before the window is destroyed. */
  dispose(): void;
}
