/** The GL calls that take only numbers and flags, and touch no memory of the caller's. */
export interface PlainGlCalls {
  enable(capability: number): void;
  disable(capability: number): void;
  viewport(x: number, y: number, width: number, height: number): void;
  scissor(x: number, y: number, width: number, height: number): void;
  clear(mask: number): void;
  clearColor(r: number, g: number, b: number, a: number): void;
  clearStencil(value: number): void;
  colorMask(r: boolean, g: boolean, b: boolean, a: boolean): void;
  blendColor(r: number, g: number, b: number, a: number): void;
  blendEquation(mode: number): void;
  blendEquationSeparate(rgb: number, alpha: number): void;
  blendFunc(source: number, destination: number): void;
  blendFuncSeparate(
    sourceRgb: number,
    destinationRgb: number,
    sourceAlpha: number,
    destinationAlpha: number,
  ): void;
  depthFunc(test: number): void;
  depthMask(write: boolean): void;
  polygonOffset(factor: number, units: number): void;
  stencilFunc(test: number, reference: number, mask: number): void;
  stencilFuncSeparate(face: number, test: number, reference: number, mask: number): void;
  stencilOp(fail: number, depthFail: number, pass: number): void;
  stencilOpSeparate(face: number, fail: number, depthFail: number, pass: number): void;
  stencilMask(mask: number): void;
  stencilMaskSeparate(face: number, mask: number): void;
  cullFace(face: number): void;
  frontFace(winding: number): void;
  activeTexture(unit: number): void;
  texParameteri(target: number, name: number, value: number): void;
  generateMipmap(target: number): void;
  pixelStorei(name: number, value: number): void;
  renderbufferStorage(target: number, format: number, width: number, height: number): void;
  vertexAttrib4f(index: number, x: number, y: number, z: number, w: number): void;
  flush(): void;
  finish(): void;
  uniform1f(location: number, x: number): void;
  uniform2f(location: number, x: number, y: number): void;
  uniform3f(location: number, x: number, y: number, z: number): void;
  uniform4f(location: number, x: number, y: number, z: number, w: number): void;
  uniform1i(location: number, x: number): void;
  uniform2i(location: number, x: number, y: number): void;
  uniform3i(location: number, x: number, y: number, z: number): void;
  uniform4i(location: number, x: number, y: number, z: number, w: number): void;
}

/** Their parameters, as C types. */
export const PLAIN_CALLS: Readonly<Record<keyof PlainGlCalls, string>> = {
  enable: 'int',
  disable: 'int',
  viewport: 'int int int int',
  scissor: 'int int int int',
  clear: 'int',
  clearColor: 'float float float float',
  clearStencil: 'int',
  colorMask: 'bool bool bool bool',
  blendColor: 'float float float float',
  blendEquation: 'int',
  blendEquationSeparate: 'int int',
  blendFunc: 'int int',
  blendFuncSeparate: 'int int int int',
  depthFunc: 'int',
  depthMask: 'bool',
  polygonOffset: 'float float',
  stencilFunc: 'int int int',
  stencilFuncSeparate: 'int int int int',
  stencilOp: 'int int int',
  stencilOpSeparate: 'int int int int',
  stencilMask: 'int',
  stencilMaskSeparate: 'int int',
  cullFace: 'int',
  frontFace: 'int',
  activeTexture: 'int',
  texParameteri: 'int int int',
  generateMipmap: 'int',
  pixelStorei: 'int int',
  renderbufferStorage: 'int int int int',
  vertexAttrib4f: 'int float float float float',
  flush: '',
  finish: '',
  uniform1f: 'int float',
  uniform2f: 'int float float',
  uniform3f: 'int float float float',
  uniform4f: 'int float float float float',
  uniform1i: 'int int',
  uniform2i: 'int int int',
  uniform3i: 'int int int int',
  uniform4i: 'int int int int int',
};
