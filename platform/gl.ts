/** The kind of context: desktop OpenGL 3.3 core, or OpenGL ES 2. */
export type GlKind = 'gl' | 'gles';

/** The constants that both kinds of context share. */
export const GL = {
  TRIANGLES: 0x0004,
  ONE: 1,
  ONE_MINUS_SRC_ALPHA: 0x0303,
  DITHER: 0x0bd0,
  BLEND: 0x0be2,
  MAX_TEXTURE_SIZE: 0x0d33,
  TEXTURE_2D: 0x0de1,
  UNSIGNED_BYTE: 0x1401,
  UNSIGNED_INT: 0x1405,
  FLOAT: 0x1406,
  RGBA: 0x1908,
  NEAREST: 0x2600,
  LINEAR: 0x2601,
  TEXTURE_MAG_FILTER: 0x2800,
  TEXTURE_MIN_FILTER: 0x2801,
  TEXTURE_WRAP_S: 0x2802,
  TEXTURE_WRAP_T: 0x2803,
  COLOR_BUFFER_BIT: 0x4000,
  CLAMP_TO_EDGE: 0x812f,
  TEXTURE0: 0x84c0,
  ARRAY_BUFFER: 0x8892,
  ELEMENT_ARRAY_BUFFER: 0x8893,
  STREAM_DRAW: 0x88e0,
  STATIC_DRAW: 0x88e4,
  FRAGMENT_SHADER: 0x8b30,
  VERTEX_SHADER: 0x8b31,
  COMPILE_STATUS: 0x8b81,
  LINK_STATUS: 0x8b82,
} as const;

/**
 * The GL calls that Inkframe makes, shaped like WebGL's, with objects as plain numbers (0 is none).
 * Nothing is checked at this level: src/gpu makes sure that arrays are as long as the driver expects.
 */
export interface Gl {
  getError(): number;
  /** A parameter that is one integer. */
  getParameter(name: number): number;
  enable(capability: number): void;
  disable(capability: number): void;
  blendFunc(source: number, destination: number): void;
  viewport(x: number, y: number, width: number, height: number): void;
  clearColor(r: number, g: number, b: number, a: number): void;
  clear(mask: number): void;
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

  createVertexArray(): number;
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
  activeTexture(unit: number): void;
  bindTexture(target: number, texture: number): void;
  texParameteri(target: number, name: number, value: number): void;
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
  useProgram(program: number): void;
  /** −1 where the program has no such uniform. */
  getUniformLocation(program: number, name: string): number;
  uniform1i(location: number, value: number): void;
  uniform2f(location: number, x: number, y: number): void;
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
