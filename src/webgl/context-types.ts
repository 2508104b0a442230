import type { Image } from '../image/image';
import type { WebGl2Calls, WebGlCalls } from './calls';
import type { WindowCanvas } from './canvas';
import type { WEBGL_1, WEBGL_2 } from './constants';

/** What a texture of WebGL can be filled from: an `Image`, or RGBA bytes shaped like `ImageData`. */
export type WebGlImage =
  Image | { width: number; height: number; data: Uint8Array | Uint8ClampedArray };

/** The members of WebGL 1 whose shapes are its own. */
export interface WebGlMembers extends WebGlCalls {
  readonly canvas: WindowCanvas;
  readonly drawingBufferWidth: number;
  readonly drawingBufferHeight: number;
  drawingBufferColorSpace: string;
  unpackColorSpace: string;
  /** True once the window has closed. */
  isContextLost(): boolean;
  getContextAttributes(): Record<string, boolean | string> | null;
  getSupportedExtensions(): string[] | null;
  getExtension<T = Record<string, unknown>>(name: string): T | null;

  createBuffer(): object;
  createFramebuffer(): object;
  createRenderbuffer(): object;
  createTexture(): object;
  deleteBuffer(object: object | null): void;
  deleteFramebuffer(object: object | null): void;
  deleteProgram(object: object | null): void;
  deleteRenderbuffer(object: object | null): void;
  deleteShader(object: object | null): void;
  deleteTexture(object: object | null): void;
  isBuffer(object: object | null): boolean;
  isFramebuffer(object: object | null): boolean;
  isProgram(object: object | null): boolean;
  isRenderbuffer(object: object | null): boolean;
  isShader(object: object | null): boolean;
  isTexture(object: object | null): boolean;

  bufferData(
    target: number,
    data: ArrayBufferView | ArrayBuffer | number,
    usage: number,
    start?: number,
    length?: number,
  ): void;
  bufferSubData(
    target: number,
    offset: number,
    data: ArrayBufferView | ArrayBuffer,
    start?: number,
    length?: number,
  ): void;
  texImage2D(
    target: number,
    level: number,
    internalFormat: number,
    format: number,
    type: number,
    image: WebGlImage,
  ): void;
  texImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | WebGlImage | number | null,
    start?: number,
  ): void;
  texSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    format: number,
    type: number,
    image: WebGlImage,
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
    pixels: ArrayBufferView | WebGlImage | number,
    start?: number,
  ): void;
  compressedTexImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    data: ArrayBufferView | number,
    start?: number,
    length?: number,
  ): void;
  compressedTexSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    data: ArrayBufferView | number,
    start?: number,
    length?: number,
  ): void;
  readPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    out: ArrayBufferView | number,
    start?: number,
  ): void;

  shaderSource(shader: object, source: string): void;
  getShaderSource(shader: object): string | null;
  getShaderInfoLog(shader: object): string | null;
  getShaderPrecisionFormat(
    shaderType: number,
    precisionType: number,
  ): { rangeMin: number; rangeMax: number; precision: number } | null;
  getAttachedShaders(program: object): object[] | null;
  getProgramInfoLog(program: object): string | null;
  getActiveAttrib(
    program: object,
    index: number,
  ): { name: string; size: number; type: number } | null;
  getActiveUniform(
    program: object,
    index: number,
  ): { name: string; size: number; type: number } | null;
  getUniformLocation(program: object, name: string): object | null;

  getParameter(name: number): unknown;
  getBufferParameter(target: number, name: number): unknown;
  getFramebufferAttachmentParameter(target: number, attachment: number, name: number): unknown;
  getProgramParameter(program: object, name: number): unknown;
  getRenderbufferParameter(target: number, name: number): unknown;
  getShaderParameter(shader: object, name: number): unknown;
  getTexParameter(target: number, name: number): unknown;
  getUniform(program: object, location: object): unknown;
  getVertexAttrib(index: number, name: number): unknown;
  getVertexAttribOffset(index: number, name: number): number;
}

/** The members of WebGL 2 whose shapes are its own. */
export interface WebGl2Members extends WebGlMembers, WebGl2Calls {
  createQuery(): object;
  createSampler(): object;
  createTransformFeedback(): object;
  createVertexArray(): object;
  deleteQuery(object: object | null): void;
  deleteSampler(object: object | null): void;
  deleteSync(object: object | null): void;
  deleteTransformFeedback(object: object | null): void;
  deleteVertexArray(object: object | null): void;
  isQuery(object: object | null): boolean;
  isSampler(object: object | null): boolean;
  isSync(object: object | null): boolean;
  isTransformFeedback(object: object | null): boolean;
  isVertexArray(object: object | null): boolean;

  getBufferSubData(
    target: number,
    offset: number,
    out: ArrayBufferView,
    start?: number,
    length?: number,
  ): void;
  texImage3D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | WebGlImage | number | null,
    start?: number,
  ): void;
  texSubImage3D(
    target: number,
    level: number,
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | WebGlImage | number,
    start?: number,
  ): void;
  compressedTexImage3D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    data: ArrayBufferView | number,
    start?: number,
    length?: number,
  ): void;
  compressedTexSubImage3D(
    target: number,
    level: number,
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    data: ArrayBufferView | number,
    start?: number,
    length?: number,
  ): void;
  invalidateFramebuffer(target: number, attachments: Iterable<number>): void;
  invalidateSubFramebuffer(
    target: number,
    attachments: Iterable<number>,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;

  transformFeedbackVaryings(program: object, names: Iterable<string>, mode: number): void;
  getTransformFeedbackVarying(
    program: object,
    index: number,
  ): { name: string; size: number; type: number } | null;
  getUniformIndices(program: object, names: Iterable<string>): number[] | null;
  getActiveUniforms(program: object, indices: Iterable<number>, name: number): unknown;
  getActiveUniformBlockName(program: object, index: number): string | null;
  getActiveUniformBlockParameter(program: object, index: number, name: number): unknown;

  getIndexedParameter(name: number, index: number): unknown;
  getInternalformatParameter(target: number, internalFormat: number, name: number): unknown;
  getQuery(target: number, name: number): object | null;
  getQueryParameter(query: object, name: number): unknown;
  getSamplerParameter(sampler: object, name: number): unknown;
  getSyncParameter(sync: object, name: number): unknown;
}

/** A standard WebGL 1 context. In a project with TypeScript's DOM library, it has that type too. */
export type WebGlContext = (typeof globalThis extends {
  WebGLRenderingContext: { prototype: infer Standard };
}
  ? Standard
  : unknown) &
  WebGlMembers &
  typeof WEBGL_1;

/** A standard WebGL 2 context. In a project with TypeScript's DOM library, it has that type too. */
export type WebGl2Context = (typeof globalThis extends {
  WebGL2RenderingContext: { prototype: infer Standard };
}
  ? Standard
  : unknown) &
  WebGl2Members &
  typeof WEBGL_2;
