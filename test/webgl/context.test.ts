import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { GameWindow, GL, Image } from '../../src';
import { BLUE, failure, GREEN, paint, RED, rgbAt } from '../support/drawing';
import { readState, upsetState } from '../support/raw-gl';

const DOM = readFileSync(
  createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts'),
  'utf8',
);

/** The members of an interface of TypeScript's DOM library, with the values of its constants. */
function standard(name: string): Map<string, number | undefined> {
  const [, bases, body] = new RegExp(
    `^interface ${name}(?: extends (.*))? \\{([^]*?)^\\}`,
    'm',
  ).exec(DOM)!;
  const members = [...body.matchAll(/^ {4}(?:readonly )?(\w+)[(:](?: (-?\d\w*);)?/gm)];
  return new Map([
    ...(bases?.split(', ').flatMap((base) => [...standard(base)]) ?? []),
    ...members.map(([, key, value]) => [key, value ? Number(value) : undefined] as const),
  ]);
}

function expectMembers(object: object, name: string, others: string[] = []) {
  const members = standard(name);
  const found = [];
  for (const key in object) found.push(key);
  expect(found.sort()).toEqual([...new Set([...members.keys(), ...others])].sort());
  for (const [key, value] of members) {
    const member = object[key as keyof object];
    if (value !== undefined) expect(member, key).toBe(value);
    else if (!/^(canvas|drawingBuffer.*|unpackColorSpace)$/.test(key)) {
      expect(member, key).toBeTypeOf('function');
    }
  }
  return members.size;
}

let window: GameWindow;
let gl;

function open(renderer: 'gl' | 'gles', kind: 'webgl' | 'webgl2') {
  beforeEach(() => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    window = new GameWindow({ renderer, width: 16, height: 16, pixelScale: 1 });
    gl = window.getContext(kind);
  });
  afterEach(() => {
    const error = gl.getError();
    window.dispose();
    expect(error).toBe(0);
  });
}

function compile(type: number, source: string) {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}

/** Uses a program that covers the viewport, where the varying `uv` runs from 0 to 1. */
function use(fragment: string) {
  const is300 = fragment.startsWith('#version 300');
  const head = is300 ? '#version 300 es\nin vec2 at; out' : 'attribute vec2 at; varying';
  const vertex = `${head} vec2 uv; void main() { uv = at * .5 + .5; gl_Position = vec4(at, 0., 1.); }`;
  const program = gl.createProgram();
  for (const shader of [compile(gl.VERTEX_SHADER, vertex), compile(gl.FRAGMENT_SHADER, fragment)]) {
    expect(gl.getShaderParameter(shader, gl.COMPILE_STATUS), gl.getShaderInfoLog(shader)).toBe(
      true,
    );
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.bindAttribLocation(program, 0, 'at');
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  return program;
}

/** Draws, and returns the colours at the top and at the bottom. */
function draw() {
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const image = window.readPixels();
  return [rgbAt(image, 1, 1), rgbAt(image, 1, 14)];
}

function useTexture(expression = 'texture2D(texture, uv)') {
  use(
    `precision mediump float; varying vec2 uv; uniform sampler2D texture; void main() { gl_FragColor = ${expression}; }`,
  );
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
}

describe.each([
  ['gl', 'webgl2', 'WebGL2RenderingContext', 780],
  ['gl', 'webgl', 'WebGLRenderingContext', 430],
  ['gles', 'webgl', 'WebGLRenderingContext', 430],
] as const)('on %s, the context %s', (renderer, kind, name, least) => {
  open(renderer, kind);

  test('has the members of the standard and of its extensions, and no others', () => {
    expect(expectMembers(gl, name)).toBeGreaterThan(least);
    expect(gl.constructor.name).toBe(name);
    const extensions = gl
      .getSupportedExtensions()
      .filter((one) => DOM.includes(`interface ${one} `));
    expect(extensions.length).toBeGreaterThan(6);
    for (const extension of extensions) expectMembers(gl.getExtension(extension), extension);
    expect(gl.getExtension('NO_such_thing')).toBeNull();
    expect(gl.canvas.getContext(kind)).toBe(gl);
    gl.canvas.width = 5;
    expect([gl.canvas.width, gl.drawingBufferHeight]).toEqual([16, 16]);
  });

  test('answers every limit and binding, in the standard’s types', () => {
    const isAsked = /^MAX_(?!ELEMENTS)|_BITS$|_RANGE$|^(?!VERTEX_ATTRIB|UNIFORM_BLOCK).*_BINDING/;
    for (const key of standard(name).keys()) {
      if (!isAsked.test(key)) continue;
      const value = gl.getParameter(gl[key]);
      expect(gl.getError(), key).toBe(0);
      expect(value === null, key).toBe(key.includes('_BINDING') && !key.startsWith('MAX'));
    }
    expect(gl.getParameter(gl.VIEWPORT)).toEqual(Int32Array.of(0, 0, 16, 16));
    expect(gl.getParameter(gl.DEPTH_RANGE)).toEqual(Float32Array.of(0, 1));
    expect(gl.getParameter(gl.DEPTH_BITS)).toBe(24);
    expect(gl.getParameter(gl.VERSION)).toMatch(kind === 'webgl' ? /^WebGL 1\.0/ : /^WebGL 2\.0/);
    const program = use(
      'precision highp float; uniform vec4 round[2]; uniform bool on; void main() { gl_FragColor = on ? round[0] : round[1]; }',
    );
    expect(gl.getParameter(gl.CURRENT_PROGRAM)).toBe(program);
    expect(gl.getVertexAttrib(0, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING)).toBe(
      gl.getParameter(gl.ARRAY_BUFFER_BINDING),
    );
    const names = [0, 1].map((index) => gl.getActiveUniform(program, index).name);
    expect(names.sort()).toEqual(['on', 'round[0]']);
    gl.uniform4fv(gl.getUniformLocation(program, 'round'), [1, 2, 3, 4, 5, 6, 7, 8]);
    const read = (uniform: string) =>
      gl.getUniform(program, gl.getUniformLocation(program, uniform));
    expect([read('round[1]'), read('on')]).toEqual([Float32Array.of(5, 6, 7, 8), false]);
  });

  test('a mistake sets the standard’s error, and only a wrong type throws', () => {
    const errorOf = (call: () => unknown) => (call(), gl.getError());
    expect(errorOf(() => gl.drawArrays(gl.TRIANGLES, 0, 3))).toBe(gl.INVALID_OPERATION);
    expect(errorOf(() => gl.enable(GL.DEPTH_CLAMP))).toBe(gl.INVALID_ENUM);
    expect(errorOf(() => gl.getParameter(GL.POLYGON_MODE))).toBe(gl.INVALID_ENUM);
    const first = use('uniform lowp vec4 c; void main() { gl_FragColor = c; }');
    const location = gl.getUniformLocation(first, 'c');
    expect(errorOf(() => gl.drawArrays(gl.TRIANGLES, 0, 4))).toBe(gl.INVALID_OPERATION);
    expect(errorOf(() => gl.drawArrays(gl.TRIANGLES, -1, 3))).toBe(gl.INVALID_VALUE);
    expect(errorOf(() => gl.uniform4fv(location, [1, 2]))).toBe(gl.INVALID_VALUE);
    expect(errorOf(() => gl.uniform4fv(null, [1, 2, 3, 4]))).toBe(gl.NO_ERROR);
    useTexture();
    expect(errorOf(() => gl.uniform4f(location, 0, 0, 0, 0))).toBe(gl.INVALID_OPERATION);
    const short = new Uint8Array(3);
    expect(errorOf(() => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, short))).toBe(
      gl.INVALID_OPERATION,
    );
    const buffer = gl.createBuffer();
    gl.deleteBuffer(buffer);
    gl.createBuffer();
    expect(errorOf(() => gl.bindBuffer(gl.ARRAY_BUFFER, buffer))).toBe(gl.INVALID_OPERATION);
    expect(() => gl.bindBuffer(gl.ARRAY_BUFFER, first)).toThrow(
      failure('invalid-argument', /WebGLBuffer/),
    );
    const broken = compile(
      gl.FRAGMENT_SHADER,
      '#ifdef GL_ES\n/* é\n*/ void main() { oops; }\n#endif',
    );
    expect(gl.getShaderInfoLog(broken)).toMatch(/0:3\b.*oops/);
  });

  test('uploads images and arrays under the pixel-store flags', () => {
    useTexture();
    const image = paint(3, 2, (_, y) => (y ? '#0000ff80' : 'red'));
    const upload = (format: number, type = gl.UNSIGNED_BYTE) =>
      gl.texImage2D(gl.TEXTURE_2D, 0, format, format, type, image);
    upload(gl.RGB);
    expect(draw()).toEqual([BLUE, RED]);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    upload(gl.RGB, gl.UNSIGNED_SHORT_5_6_5);
    expect(draw()).toEqual([RED, BLUE]);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    upload(gl.RGBA);
    expect(draw()).toEqual([RED, [0, 0, 128]]);
    const rows = Uint8Array.of(200, 51, 0, 0, 100, 255);
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.LUMINANCE_ALPHA,
      1,
      2,
      0,
      gl.LUMINANCE_ALPHA,
      gl.UNSIGNED_BYTE,
      rows,
    );
    expect(draw()).toEqual([
      [40, 40, 40],
      [100, 100, 100],
    ]);
    expect(rows[0]).toBe(200);
    upload(gl.RGBA);
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      0,
      0,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      new Image(1, 1).fillWith(() => 'lime'),
    );
    expect(draw()).toEqual([RED, GREEN]);
  });

  test('keeps its state apart from that of gl and of Graphics', () => {
    useTexture();
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RGBA,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      paint(1, 1, () => 'lime'),
    );
    gl.blendColor(1, 1, 1, 1);
    expect(window.gl.getParameter(GL.BLEND_COLOR)).toEqual([0, 0, 0, 0]);
    upsetState(window.gl);
    const before = readState(window.gl);
    window.gl.depthFunc(0);
    window.render((g) => g.text('Hi', 0, 0));
    expect(draw()).toEqual([GREEN, GREEN]);
    expect([gl.getError(), window.gl.getError()]).toEqual([0, GL.INVALID_ENUM]);
    expect(readState(window.gl)).toEqual(before);
  });

  test('a renderbuffer starts at the far depth, whatever the state', () => {
    useTexture('vec4(0., 1., 0., 1.)');
    const { FRAMEBUFFER, RENDERBUFFER, TEXTURE_2D, RGBA, UNSIGNED_BYTE } = gl;
    gl.texImage2D(TEXTURE_2D, 0, RGBA, 16, 16, 0, RGBA, UNSIGNED_BYTE, null);
    gl.bindFramebuffer(FRAMEBUFFER, gl.createFramebuffer());
    const texture = gl.getParameter(gl.TEXTURE_BINDING_2D);
    gl.framebufferTexture2D(FRAMEBUFFER, gl.COLOR_ATTACHMENT0, TEXTURE_2D, texture, 0);
    gl.enable(gl.DEPTH_TEST);
    gl.depthMask(false);
    gl.clearDepth(0);
    const depth = gl.createRenderbuffer();
    gl.bindRenderbuffer(RENDERBUFFER, depth);
    gl.renderbufferStorage(RENDERBUFFER, gl.DEPTH_STENCIL, 16, 16);
    gl.framebufferRenderbuffer(FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, RENDERBUFFER, depth);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const pixel = new Uint8Array(4);
    gl.readPixels(1, 1, 1, 1, RGBA, UNSIGNED_BYTE, pixel);
    expect([...pixel]).toEqual([...GREEN, 255]);
    expect(gl.getParameter(gl.DEPTH_CLEAR_VALUE)).toBe(0);
  });

  test('starts each frame with a clear depth buffer, and is lost with its window', () => {
    const program = use('uniform lowp vec4 c; void main() { gl_FragColor = c; }');
    gl.enable(gl.DEPTH_TEST);
    for (const color of [RED, BLUE]) {
      gl.uniform4fv(gl.getUniformLocation(program, 'c'), [...color, 1]);
      expect(draw()).toEqual([color, color]);
      window.present();
    }
    window.dispose();
    expect([gl.isContextLost(), gl.createBuffer()]).toEqual([true, null]);
  });
});

describe.each(['gl', 'gles'] as const)('the extensions of WebGL 1 on %s', (renderer) => {
  open(renderer, 'webgl');

  test('give floats, instances and the macros of shaders', () => {
    gl.getExtension('OES_texture_float');
    gl.getExtension('OES_standard_derivatives');
    useTexture(
      'texture2D(texture, uv) / 100.\n#ifndef GL_OES_standard_derivatives\n* 0.\n#endif\n',
    );
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RGBA,
      1,
      1,
      0,
      gl.RGBA,
      gl.FLOAT,
      Float32Array.of(20, 0, 0, 0),
    );
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    gl.getExtension('ANGLE_instanced_arrays').drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 3);
    expect(rgbAt(window.readPixels(), 1, 1)).toEqual([153, 0, 0]);
    if (renderer === 'gl') return;
    expect(gl.canvas.getContext('webgl2')).toBeNull();
    expect(() => window.getContext('webgl2')).toThrow(failure('unsupported', /OpenGL 3\.3/));
  });
});

describe('WebGL 2', () => {
  open('gl', 'webgl2');

  test('GLSL ES 3.00 becomes plain GLSL 3.30, with the functions that that lacks', () => {
    use(`#version 300 es
      #if defined(GL_ES) && __VERSION__ == 300 && \\
          GL_FRAGMENT_PRECISION_HIGH
      precision highp float; precision lowp sampler3D;
      uniform float packed; out vec4 color;
      void main() {
        bool a = packHalf2x16(vec2(packed + 1.5, -65504.)) == 0xfbff3e00u && packHalf2x16(vec2(6e-8, 1e9)) == 0x7c000001u;
        bool b = unpackHalf2x16(0xc0000200u) == vec2(1. / 32768., -2.) && gl_MaxVaryingVectors >= 15;
        bool c = packSnorm2x16(vec2(-1, 1)) == 0x7fff8001u && unpackSnorm2x16(0x7fff8000u) == vec2(-1, 1)
          && unpackUnorm2x16(packUnorm2x16(vec2(0, 2))) == vec2(0, 1);
        color = vec4(a, b, c, 1);
      }
      #endif`);
    expect(draw()[0]).toEqual([255, 255, 255]);
    const other = compile(gl.VERTEX_SHADER, '#version 330 core\nvoid main() {}');
    expect(gl.getShaderInfoLog(other)).toMatch(/not a part of WebGL 2/);
  });

  test('texStorage clears every level and layer, and takes any format', () => {
    use(`#version 300 es
      precision highp float; uniform highp sampler2DArray depths; out vec4 c;
      void main() { c = vec4(texelFetch(depths, ivec3(1, 1, 2), 1).r, 0, 0, 1); }`);
    for (const format of [gl.RGBA8UI, gl.R32I, gl.RGB9_E5, gl.SRGB8_ALPHA8]) {
      gl.bindTexture(gl.TEXTURE_CUBE_MAP, gl.createTexture());
      gl.texStorage2D(gl.TEXTURE_CUBE_MAP, 2, format, 4, 4);
    }
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, gl.createTexture());
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 3, gl.DEPTH_COMPONENT24, 4, 4, 3);
    expect(draw()[0]).toEqual(RED);
  });

  test('reads a uniform block from a range, and restarts at the largest index', () => {
    const program = use(
      '#version 300 es\nprecision highp float; uniform Look { vec4 tint; }; out vec4 c; void main() { c = tint; }',
    );
    const block = gl.getUniformBlockIndex(program, 'Look');
    expect(gl.getActiveUniformBlockParameter(program, block, gl.UNIFORM_BLOCK_DATA_SIZE)).toBe(16);
    expect(
      gl.getActiveUniforms(program, gl.getUniformIndices(program, ['tint']), gl.UNIFORM_OFFSET),
    ).toEqual([0]);
    const buffer = gl.createBuffer();
    gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, buffer);
    gl.bufferData(gl.UNIFORM_BUFFER, Float32Array.of(1, 1, 0, 1, 0, 1, 1), gl.STATIC_DRAW, 2, 4);
    expect(gl.getIndexedParameter(gl.UNIFORM_BUFFER_BINDING, 0)).toBe(buffer);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, Uint16Array.of(0, 0xffff, 0, 1, 2), gl.STATIC_DRAW);
    gl.drawElements(gl.TRIANGLE_STRIP, 5, gl.UNSIGNED_SHORT, 0);
    expect(rgbAt(window.readPixels(), 1, 1)).toEqual(GREEN);
    const sync = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.finish();
    expect(gl.getSyncParameter(sync, gl.SYNC_STATUS)).toBe(gl.SIGNALED);
    expect([...gl.getInternalformatParameter(gl.RENDERBUFFER, gl.RGBA8, gl.SAMPLES)]).toContain(4);
  });
});
