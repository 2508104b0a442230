// `npm run gl-types` writes this file from platform/gl/signatures.ts. Do not edit it.

/** The calls of WebGL 1 whose parameters are as in OpenGL. */
export interface WebGlCalls {
  activeTexture(texture: number): void;
  attachShader(program: object, shader: object): void;
  bindAttribLocation(program: object, index: number, name: string): void;
  bindBuffer(target: number, buffer: object | null): void;
  bindFramebuffer(target: number, framebuffer: object | null): void;
  bindRenderbuffer(target: number, renderbuffer: object | null): void;
  bindTexture(target: number, texture: object | null): void;
  blendColor(red: number, green: number, blue: number, alpha: number): void;
  blendEquation(mode: number): void;
  blendEquationSeparate(modeRgb: number, modeAlpha: number): void;
  blendFunc(source: number, destination: number): void;
  blendFuncSeparate(
    sourceRgb: number,
    destinationRgb: number,
    sourceAlpha: number,
    destinationAlpha: number,
  ): void;
  checkFramebufferStatus(target: number): number;
  clear(mask: number): void;
  clearColor(red: number, green: number, blue: number, alpha: number): void;
  clearDepth(depth: number): void;
  clearStencil(value: number): void;
  colorMask(red: boolean, green: boolean, blue: boolean, alpha: boolean): void;
  compileShader(shader: object): void;
  copyTexImage2D(
    target: number,
    level: number,
    internalFormat: number,
    x: number,
    y: number,
    width: number,
    height: number,
    border: number,
  ): void;
  copyTexSubImage2D(
    target: number,
    level: number,
    xOffset: number,
    yOffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  createProgram(): object;
  createShader(type: number): object;
  cullFace(mode: number): void;
  depthFunc(func: number): void;
  depthMask(flag: boolean): void;
  depthRange(near: number, far: number): void;
  detachShader(program: object, shader: object): void;
  disable(capability: number): void;
  disableVertexAttribArray(index: number): void;
  drawArrays(mode: number, first: number, count: number): void;
  drawElements(mode: number, count: number, type: number, offset: number): void;
  enable(capability: number): void;
  enableVertexAttribArray(index: number): void;
  finish(): void;
  flush(): void;
  framebufferRenderbuffer(
    target: number,
    attachment: number,
    renderbufferTarget: number,
    renderbuffer: object | null,
  ): void;
  framebufferTexture2D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: object | null,
    level: number,
  ): void;
  frontFace(mode: number): void;
  generateMipmap(target: number): void;
  getAttribLocation(program: object, name: string): number;
  getError(): number;
  hint(target: number, mode: number): void;
  isEnabled(capability: number): boolean;
  lineWidth(width: number): void;
  linkProgram(program: object): void;
  pixelStorei(pname: number, param: number | boolean): void;
  polygonOffset(factor: number, units: number): void;
  renderbufferStorage(target: number, internalFormat: number, width: number, height: number): void;
  sampleCoverage(value: number, invert: boolean): void;
  scissor(x: number, y: number, width: number, height: number): void;
  stencilFunc(func: number, ref: number, mask: number): void;
  stencilFuncSeparate(face: number, func: number, ref: number, mask: number): void;
  stencilMask(mask: number): void;
  stencilMaskSeparate(face: number, mask: number): void;
  stencilOp(fail: number, depthFail: number, pass: number): void;
  stencilOpSeparate(face: number, fail: number, depthFail: number, pass: number): void;
  texParameterf(target: number, pname: number, param: number): void;
  texParameteri(target: number, pname: number, param: number | boolean): void;
  uniform1f(location: object | null, v0: number): void;
  uniform1fv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform1i(location: object | null, v0: number): void;
  uniform1iv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform2f(location: object | null, v0: number, v1: number): void;
  uniform2fv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform2i(location: object | null, v0: number, v1: number): void;
  uniform2iv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform3f(location: object | null, v0: number, v1: number, v2: number): void;
  uniform3fv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform3i(location: object | null, v0: number, v1: number, v2: number): void;
  uniform3iv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform4f(location: object | null, v0: number, v1: number, v2: number, v3: number): void;
  uniform4fv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform4i(location: object | null, v0: number, v1: number, v2: number, v3: number): void;
  uniform4iv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix2fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix3fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix4fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  useProgram(program: object | null): void;
  validateProgram(program: object): void;
  vertexAttrib1f(index: number, x: number): void;
  vertexAttrib1fv(index: number, values: ArrayLike<number>): void;
  vertexAttrib2f(index: number, x: number, y: number): void;
  vertexAttrib2fv(index: number, values: ArrayLike<number>): void;
  vertexAttrib3f(index: number, x: number, y: number, z: number): void;
  vertexAttrib3fv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4f(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttrib4fv(index: number, values: ArrayLike<number>): void;
  vertexAttribPointer(
    index: number,
    size: number,
    type: number,
    normalized: boolean,
    stride: number,
    offset: number,
  ): void;
  viewport(x: number, y: number, width: number, height: number): void;
}

/** Those that WebGL 2 adds. */
export interface WebGl2Calls {
  beginQuery(target: number, query: object): void;
  beginTransformFeedback(primitiveMode: number): void;
  bindBufferBase(target: number, index: number, buffer: object | null): void;
  bindBufferRange(
    target: number,
    index: number,
    buffer: object | null,
    offset: number,
    size: number,
  ): void;
  bindSampler(unit: number, sampler: object | null): void;
  bindTransformFeedback(target: number, feedback: object | null): void;
  bindVertexArray(array: object | null): void;
  blitFramebuffer(
    srcX0: number,
    srcY0: number,
    srcX1: number,
    srcY1: number,
    dstX0: number,
    dstY0: number,
    dstX1: number,
    dstY1: number,
    mask: number,
    filter: number,
  ): void;
  clearBufferfi(buffer: number, drawBuffer: number, depth: number, stencil: number): void;
  clearBufferfv(
    buffer: number,
    drawBuffer: number,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  clearBufferiv(
    buffer: number,
    drawBuffer: number,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  clearBufferuiv(
    buffer: number,
    drawBuffer: number,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  clientWaitSync(sync: object, flags: number, timeout: number): number;
  copyBufferSubData(
    readTarget: number,
    writeTarget: number,
    readOffset: number,
    writeOffset: number,
    size: number,
  ): void;
  copyTexSubImage3D(
    target: number,
    level: number,
    xOffset: number,
    yOffset: number,
    zOffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  drawArraysInstanced(mode: number, first: number, count: number, instanceCount: number): void;
  drawBuffers(buffers: ArrayLike<number>): void;
  drawElementsInstanced(
    mode: number,
    count: number,
    type: number,
    offset: number,
    instanceCount: number,
  ): void;
  drawRangeElements(
    mode: number,
    start: number,
    end: number,
    count: number,
    type: number,
    offset: number,
  ): void;
  endQuery(target: number): void;
  endTransformFeedback(): void;
  fenceSync(condition: number, flags: number): object;
  framebufferTextureLayer(
    target: number,
    attachment: number,
    texture: object | null,
    level: number,
    layer: number,
  ): void;
  getFragDataLocation(program: object, name: string): number;
  getUniformBlockIndex(program: object, uniformBlockName: string): number;
  pauseTransformFeedback(): void;
  readBuffer(buffer: number): void;
  renderbufferStorageMultisample(
    target: number,
    samples: number,
    internalFormat: number,
    width: number,
    height: number,
  ): void;
  resumeTransformFeedback(): void;
  samplerParameterf(sampler: object, pname: number, param: number): void;
  samplerParameteri(sampler: object, pname: number, param: number | boolean): void;
  texStorage2D(
    target: number,
    levels: number,
    internalFormat: number,
    width: number,
    height: number,
  ): void;
  texStorage3D(
    target: number,
    levels: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
  ): void;
  uniform1ui(location: object | null, v0: number): void;
  uniform1uiv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform2ui(location: object | null, v0: number, v1: number): void;
  uniform2uiv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform3ui(location: object | null, v0: number, v1: number, v2: number): void;
  uniform3uiv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniform4ui(location: object | null, v0: number, v1: number, v2: number, v3: number): void;
  uniform4uiv(
    location: object | null,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformBlockBinding(
    program: object,
    uniformBlockIndex: number,
    uniformBlockBinding: number,
  ): void;
  uniformMatrix2x3fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix2x4fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix3x2fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix3x4fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix4x2fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  uniformMatrix4x3fv(
    location: object | null,
    transpose: boolean,
    values: ArrayLike<number>,
    start?: number,
    length?: number,
  ): void;
  vertexAttribDivisor(index: number, divisor: number): void;
  vertexAttribI4i(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttribI4iv(index: number, values: ArrayLike<number>): void;
  vertexAttribI4ui(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttribI4uiv(index: number, values: ArrayLike<number>): void;
  vertexAttribIPointer(
    index: number,
    size: number,
    type: number,
    stride: number,
    offset: number,
  ): void;
  waitSync(sync: object, flags: number, timeout: number): void;
}
