import { expect } from 'vitest';
import { GL, type RawGl } from '../../src';

/** Links and uses a program that covers the viewport with `drawArrays(GL.TRIANGLES, 0, 3)`. */
export function useFill(gl: RawGl, fragment: string) {
  const program = gl.createProgram();
  const vertex =
    'attribute vec2 at; uniform mat4 move; void main() { gl_Position = move * vec4(at, 0., 1.); }';
  for (const [type, source] of [
    [GL.VERTEX_SHADER, vertex],
    [GL.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    expect(gl.getShaderParameter(shader, GL.COMPILE_STATUS), gl.getShaderInfoLog(shader)).toBe(
      true,
    );
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.bindAttribLocation(program, 0, 'at');
  gl.linkProgram(program);
  gl.useProgram(program);
  const setDepth = (z: number) =>
    gl.uniformMatrix4fv(gl.getUniformLocation(program, 'move'), false, [
      1,
      0,
      0,
      0,
      0,
      1,
      0,
      0,
      0,
      0,
      1,
      0,
      0,
      0,
      z,
      1,
    ]);
  setDepth(0);
  gl.bindBuffer(GL.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(GL.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), GL.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, GL.FLOAT, false, 0, 0);
  return { program, setDepth };
}

/** Binds a new framebuffer with colour, depth and stencil. */
export function bindNewFramebuffer(gl: RawGl, side: number) {
  const texture = gl.createTexture();
  gl.bindTexture(GL.TEXTURE_2D, texture);
  gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, side, side, 0, GL.RGBA, GL.UNSIGNED_BYTE, null);
  const depth = gl.createRenderbuffer();
  gl.bindRenderbuffer(GL.RENDERBUFFER, depth);
  gl.renderbufferStorage(GL.RENDERBUFFER, GL.DEPTH_STENCIL, side, side);
  gl.bindFramebuffer(GL.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0);
  gl.framebufferRenderbuffer(GL.FRAMEBUFFER, GL.DEPTH_STENCIL_ATTACHMENT, GL.RENDERBUFFER, depth);
  expect(gl.checkFramebufferStatus(GL.FRAMEBUFFER)).toBe(GL.FRAMEBUFFER_COMPLETE);
}

/** Leaves every piece of state in a way that would spoil the batch. */
export function upsetState(gl: RawGl) {
  gl.bindVertexArray(gl.createVertexArray());
  // In use, so it must outlive its deletion.
  gl.deleteProgram(useFill(gl, 'void main() { gl_FragColor = vec4(1.); }').program);
  gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  for (const capability of [
    GL.CULL_FACE,
    GL.DEPTH_TEST,
    GL.DITHER,
    GL.POLYGON_OFFSET_FILL,
    GL.SCISSOR_TEST,
    GL.STENCIL_TEST,
  ])
    gl.enable(capability);
  gl.cullFace(GL.FRONT_AND_BACK);
  gl.depthFunc(GL.NEVER);
  gl.stencilFunc(GL.NEVER, 1, 3);
  gl.scissor(1, 2, 3, 4);
  gl.colorMask(false, true, false, false);
  gl.clearColor(0.25, 0.5, 0.75, 1);
  gl.blendEquationSeparate(GL.FUNC_SUBTRACT, GL.FUNC_REVERSE_SUBTRACT);
  gl.blendFuncSeparate(GL.ZERO, GL.DST_ALPHA, GL.SRC_ALPHA, GL.ONE);
  gl.pixelStorei(GL.UNPACK_ALIGNMENT, 8);
  gl.pixelStorei(GL.PACK_ALIGNMENT, 8);
  for (let unit = 8; unit >= 0; unit--) {
    gl.activeTexture(GL.TEXTURE0 + unit);
    gl.bindTexture(GL.TEXTURE_2D, gl.createTexture());
  }
  gl.activeTexture(GL.TEXTURE0 + 3);
}

/** All that can be queried. */
export function readState(gl: RawGl) {
  const names = Object.keys(GL) as (keyof typeof GL)[];
  const queries = [
    ...names.slice(names.indexOf('BLEND'), names.indexOf('ZERO')),
    ...names.slice(names.indexOf('ACTIVE_TEXTURE')),
    ...(['PACK_ALIGNMENT', 'UNPACK_ALIGNMENT'] as const),
  ];
  const state = Object.fromEntries(queries.map((name) => [name, gl.getParameter(GL[name])]));
  for (let unit = 0; unit <= 8; unit++) {
    gl.activeTexture(GL.TEXTURE0 + unit);
    state[`unit ${unit}`] = gl.getParameter(GL.TEXTURE_BINDING_2D);
  }
  gl.activeTexture(state.ACTIVE_TEXTURE);
  expect(gl.getError()).toBe(GL.NO_ERROR);
  return state;
}
