import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { GameWindow, GL, type RawGl } from '../../src';
import { BLACK, BLUE, failure, GREEN, paint, RED, RENDERERS, rgbAt } from '../support/drawing';
import { bindNewFramebuffer, useFill } from '../support/raw-gl';

let window: GameWindow;
let gl: RawGl;

function open(renderer: 'gl' | 'gles') {
  beforeEach(() => {
    window = new GameWindow({ renderer, width: 64, height: 64, pixelScale: 1 });
    gl = window.gl;
    gl.clear(GL.COLOR_BUFFER_BIT);
  });
  afterEach(() => {
    const error = gl.getError();
    window.dispose();
    expect(error).toBe(GL.NO_ERROR);
  });
}

function link(stages: [number, string][], beforeLink?: (program: number) => void) {
  const program = gl.createProgram();
  for (const [type, source] of stages) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    expect(gl.getShaderParameter(shader, GL.COMPILE_STATUS), gl.getShaderInfoLog(shader)).toBe(
      true,
    );
    gl.attachShader(program, shader);
  }
  beforeLink?.(program);
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

function store(target: number, data: ArrayBufferView | number) {
  const buffer = gl.createBuffer();
  gl.bindBuffer(target, buffer);
  gl.bufferData(target, data, GL.DYNAMIC_DRAW);
  return buffer;
}

const pixelAt = (x: number, y: number) => rgbAt(window.readPixels(), x, y);
const FILL_RED = 'void main() { gl_FragColor = vec4(1., 0., 0., 1.); }';
const CORE = '#version 330 core\n';

describe.each(RENDERERS)('gl on %s', (renderer) => {
  open(renderer);

  test('draws instances, and refuses one past its buffer', () => {
    const program = link([
      [
        GL.VERTEX_SHADER,
        'attribute float y; attribute float x; void main() { gl_Position = vec4(x, y, 0., 1.); gl_PointSize = 8.; }',
      ],
      [GL.FRAGMENT_SHADER, FILL_RED],
    ]);
    for (const [name, values] of Object.entries({ y: [0], x: [-0.5, 0.5] })) {
      const location = gl.getAttribLocation(program, name);
      store(GL.ARRAY_BUFFER, new Float32Array(values));
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 1, GL.FLOAT, GL.FALSE, 0, 0);
      gl.vertexAttribDivisor(location, values.length - 1);
    }
    gl.drawArraysInstanced(GL.POINTS, 0, 1, 2);
    expect([16, 32, 48].map((x) => pixelAt(x, 32))).toEqual([RED, BLACK, RED]);
    expect(() => gl.drawArraysInstanced(GL.POINTS, 0, 1, 3)).toThrow(/instance 2 is past/);
  });

  test('a mapped buffer keeps what is not overwritten, and its indices are checked', () => {
    useFill(gl, FILL_RED);
    const target = GL.ELEMENT_ARRAY_BUFFER;
    store(target, new Uint16Array([0, 1, 900]));
    const draw = () => gl.drawElements(GL.TRIANGLES, 3, GL.UNSIGNED_SHORT, 0);
    expect(draw).toThrow(/vertex 900/);
    const indices = new Uint16Array(gl.mapBuffer(target, GL.WRITE_ONLY)!);
    indices[2] = 2;
    expect(draw).toThrow(/mapped/);
    expect(gl.unmapBuffer(target)).toBe(true);
    expect(indices).toHaveLength(0);
    draw();
    expect(pixelAt(5, 5)).toEqual(RED);
    expect([...new Uint16Array(gl.mapBufferRange(target, 2, 4, GL.MAP_READ_BIT)!)]).toEqual([1, 2]);
  });

  test('answers queries, and writes no more than the array holds', () => {
    expect(gl.getString(GL.VERSION)).toMatch(renderer === 'gl' ? /^[34]\.\d/ : /OpenGL ES 2/);
    expect(gl.getParameter(GL.VENDOR)).toBe(gl.getString(GL.VENDOR));
    gl.viewport(1, 2, 3, 4);
    const memory = new Int32Array(4);
    gl.getIntegerv(GL.VIEWPORT, memory.subarray(0, 2));
    expect([...memory]).toEqual([1, 2, 0, 0]);
    gl.viewport(0, 0, 10, 10);
    useFill(gl, FILL_RED);
    const query = gl.createQuery();
    gl.beginQuery(GL.ANY_SAMPLES_PASSED, query);
    gl.drawArrays(GL.TRIANGLES, 0, 3);
    gl.endQuery(GL.ANY_SAMPLES_PASSED);
    expect(gl.getQueryParameter(query, GL.QUERY_RESULT)).toBe(1);
  });

  test('counts the rows that the pixel store skips', () => {
    gl.bindTexture(GL.TEXTURE_CUBE_MAP, gl.createTexture());
    gl.pixelStorei(GL.UNPACK_ROW_LENGTH, 10);
    gl.pixelStorei(GL.UNPACK_SKIP_ROWS, 3);
    const face = GL.TEXTURE_CUBE_MAP_NEGATIVE_Y;
    const upload = (length: number) =>
      gl.texImage2D(face, 0, GL.RGBA, 2, 2, 0, GL.RGBA, GL.FLOAT, new Uint8Array(length));
    expect(() => upload(671)).toThrow(/672 bytes/);
    upload(672);
  });

  test('a switch to Graphics and back asks the driver nothing', () => {
    useFill(gl, FILL_RED);
    const frame = () =>
      window.render((g) => {
        gl.enable(GL.BLEND);
        gl.viewport(0, 0, 9, 9);
        gl.drawArrays(GL.TRIANGLES, 0, 3);
        g.rect(0, 0, 4, 4);
        gl.drawArrays(GL.TRIANGLES, 0, 3);
      });
    frame();
    // The driver's own functions cannot be watched, but the table that they are read from can.
    const { driver } = window.gpu;
    const asked = vi.fn();
    const queries = Object.keys(driver.calls).filter((name) => /^(get|is)/.test(name));
    expect(queries).toContain('getIntegerv');
    for (const name of queries)
      vi.spyOn(driver.calls, name as 'getError').mockImplementation(asked);
    const framework = vi.spyOn(window.gpu.gl, 'getParameter');
    frame();
    expect(asked).not.toHaveBeenCalled();
    expect(framework).not.toHaveBeenCalled();
    vi.restoreAllMocks();
  });

  test('a size or an index that is too large for a plain call is an error of GL', () => {
    gl.bindRenderbuffer(GL.RENDERBUFFER, gl.createRenderbuffer());
    gl.renderbufferStorage(GL.RENDERBUFFER, GL.RGBA4, 1e6, 1);
    expect(gl.getError()).toBe(GL.INVALID_VALUE);
    gl.vertexAttrib4f(99, 0, 0, 0, 1);
    expect(gl.getError()).toBe(GL.INVALID_VALUE);
  });

  test('a rejected setting is not the one that is put back', () => {
    gl.depthFunc(GL.GREATER);
    gl.depthFunc(GL.RGBA);
    gl.blendFunc(GL.RGBA, GL.ONE);
    expect(gl.getError()).toBe(GL.INVALID_ENUM);
    window.render((g) => g.rect(0, 0, 4, 4));
    expect(gl.getParameter(GL.DEPTH_FUNC)).toBe(GL.GREATER);
    expect(gl.getParameter(GL.BLEND_SRC_RGB)).toBe(GL.ONE);
  });

  test('a uniform that is no array takes the first of several values', () => {
    const { program } = useFill(gl, 'uniform vec4 c; void main() { gl_FragColor = c; }');
    gl.uniform4fv(gl.getUniformLocation(program, 'c'), [0, 0, 1, 1, 1, 1, 1, 1]);
    gl.drawArrays(GL.TRIANGLES, 0, 3);
    expect(pixelAt(5, 5)).toEqual(BLUE);
  });

  test.each([
    '#extension GL_EXT_shader_texture_lod : require\n',
    '#extension GL_NO_such_thing : enable\n',
    '// A comment\r\n#ifdef GL_ES\r\n#extension GL_NO_such_thing : enable\r\n#endif\r\n#extension all : warn /* a\n*/',
  ])('a shader may start with %j', (head) => {
    useFill(gl, head + FILL_RED);
    const g = window.graphics;
    const effect = 'vec4 effect(vec4 c, vec2 uv, vec2 p) { return vec4(0., 1., 0., 1.); }';
    window.render(() => {
      g.shader = g.createShader({ fragment: head + effect });
      g.rect(0, 0, 9, 9);
    });
    expect(pixelAt(5, 5)).toEqual(GREEN);
    const line = head.split('\n').length + 1;
    expect(() => g.createShader({ fragment: `${head}${effect}\nfloat x = y;` })).toThrow(
      `line ${line}`,
    );
  });

  test('getProcAddress calls a function by its prototype', () => {
    gl.getProcAddress('glClearColor', 'void (GLfloat r, GLfloat g, GLfloat b, GLfloat a)')!(
      0,
      0,
      1,
      1,
    );
    const color = new Float32Array(4);
    gl.getProcAddress('glGetFloatv', 'void (GLenum, GLfloat *)')!(GL.COLOR_CLEAR_VALUE, color);
    expect([...color]).toEqual([0, 0, 1, 1]);
    expect(gl.getProcAddress('glClear')).toBeTypeOf('bigint');
    expect(() => gl.getProcAddress('glClear', 'void (long)')).toThrow(/prototype/);
    expect(() => gl.getProcAddress('glClear', 'void (GLbitfield)')!('x')).toThrow(
      failure('invalid-argument', /glClear/),
    );
  });

  test('keeps a log of messages', () => {
    gl.enable(GL.DEBUG_OUTPUT);
    const { DEBUG_SOURCE_APPLICATION, DEBUG_TYPE_MARKER, DEBUG_SEVERITY_HIGH } = GL;
    gl.debugMessageInsert(
      DEBUG_SOURCE_APPLICATION,
      DEBUG_TYPE_MARKER,
      7,
      DEBUG_SEVERITY_HIGH,
      'né',
    );
    expect(gl.getDebugMessageLog()).toMatchObject([{ id: 7, message: 'né' }]);
  });
});

describe('OpenGL 3.3', () => {
  open('gl');

  test('a triangle, with the calls and the clean-up of a first tutorial', () => {
    for (const name of [GL.VENDOR, GL.VERSION, GL.SHADING_LANGUAGE_VERSION]) {
      expect(gl.getString(name)).toMatch(/\w/);
    }
    const arrays = gl.genVertexArrays(1);
    gl.bindVertexArray(arrays[0]);
    const buffers = gl.genBuffers(1);
    gl.bindBuffer(GL.ARRAY_BUFFER, buffers[0]);
    gl.bufferData(GL.ARRAY_BUFFER, Float32Array.of(-1, -1, 0, 1, -1, 0, 0, 1, 0), GL.STATIC_DRAW);
    const program = link([
      [
        GL.VERTEX_SHADER,
        `${CORE}layout(location = 0) in vec3 p; void main() { gl_Position = vec4(p, 1); }`,
      ],
      [GL.FRAGMENT_SHADER, `${CORE}out vec3 color; void main() { color = vec3(1, 0, 0); }`],
    ]);
    const shaders = gl.getAttachedShaders(program);
    const answer = new Int32Array(1);
    gl.getShaderiv(shaders[0], GL.COMPILE_STATUS, answer);
    expect(answer[0]).toBe(GL.TRUE);
    gl.getShaderiv(shaders[0], GL.INFO_LOG_LENGTH, answer);
    expect(answer[0]).toBe(0);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 3, GL.FLOAT, GL.FALSE, 0, 0);
    const draw = (mode: number) => {
      gl.polygonMode(GL.FRONT_AND_BACK, mode);
      gl.clearColor(0, 0, 1, 1);
      gl.clear(GL.COLOR_BUFFER_BIT);
      gl.drawArrays(GL.TRIANGLES, 0, 3);
      return [pixelAt(32, 32), pixelAt(2, 2)];
    };
    expect(draw(GL.LINE)).toEqual([BLUE, BLUE]);
    expect(draw(GL.FILL)).toEqual([RED, BLUE]);
    gl.disableVertexAttribArray(0);
    for (const shader of shaders) gl.deleteShader(shader);
    expect(gl.getShaderParameter(shaders[0], GL.DELETE_STATUS)).toBe(true);
    for (const shader of shaders) gl.detachShader(program, shader);
    gl.deleteProgram(program);
    gl.deleteBuffers(buffers);
    gl.deleteVertexArrays(arrays);
    expect([gl.isShader(shaders[0]), gl.isBuffer(buffers[0])]).toEqual([false, false]);
  });

  test('a geometry shader grows a point, in the colour of a uniform block', () => {
    const program = link([
      [GL.VERTEX_SHADER, `${CORE}void main() {}`],
      [
        GL.GEOMETRY_SHADER,
        `${CORE}layout(points) in; layout(triangle_strip, max_vertices = 4) out;
        void main() { for (int i = 0; i < 4; i++) { gl_Position = vec4(i % 2, i / 2, 0, 1); EmitVertex(); } }`,
      ],
      [
        GL.FRAGMENT_SHADER,
        `${CORE}uniform Look { vec4 tint; }; out vec4 c; void main() { c = tint; }`,
      ],
    ]);
    gl.uniformBlockBinding(program, gl.getUniformBlockIndex(program, 'Look'), 3);
    gl.bindBufferBase(GL.UNIFORM_BUFFER, 3, store(GL.UNIFORM_BUFFER, Float32Array.of(0, 1, 0, 1)));
    gl.drawArrays(GL.POINTS, 0, 1);
    expect([pixelAt(48, 16), pixelAt(16, 16)]).toEqual([GREEN, BLACK]);
  });

  test('transform feedback leaves out what Graphics draws meanwhile', () => {
    link(
      [
        [
          GL.VERTEX_SHADER,
          `${CORE}out float square; void main() { square = gl_VertexID * gl_VertexID; }`,
        ],
      ],
      (program) => gl.transformFeedbackVaryings(program, ['square'], GL.INTERLEAVED_ATTRIBS),
    );
    gl.bindBufferBase(GL.TRANSFORM_FEEDBACK_BUFFER, 0, store(GL.ARRAY_BUFFER, 16));
    gl.enable(GL.RASTERIZER_DISCARD);
    gl.beginTransformFeedback(GL.POINTS);
    gl.drawArrays(GL.POINTS, 1, 2);
    window.render((g) => g.rect(0, 0, 9, 9, { color: 'red' }));
    gl.drawArrays(GL.POINTS, 3, 2);
    gl.endTransformFeedback();
    const sync = gl.fenceSync(GL.SYNC_GPU_COMMANDS_COMPLETE, 0);
    expect(gl.clientWaitSync(sync, 0, GL.TIMEOUT_IGNORED)).not.toBe(GL.WAIT_FAILED);
    const squares = new Float32Array(4);
    gl.getBufferSubData(GL.ARRAY_BUFFER, 0, squares);
    expect([...squares]).toEqual([1, 4, 9, 16]);
    expect(pixelAt(5, 5)).toEqual(RED);
  });

  test('indices that the GPU has written are checked, apart from the one that restarts', () => {
    useFill(gl, FILL_RED);
    store(GL.ELEMENT_ARRAY_BUFFER, Uint8Array.of(0, 1, 2, 0));
    const draw = () => gl.drawElements(GL.TRIANGLE_STRIP, 4, GL.UNSIGNED_BYTE, 0);
    draw();
    store(GL.COPY_READ_BUFFER, Uint8Array.of(77));
    gl.copyBufferSubData(GL.COPY_READ_BUFFER, GL.ELEMENT_ARRAY_BUFFER, 0, 3, 1);
    expect(draw).toThrow(/vertex 77/);
    gl.enable(GL.PRIMITIVE_RESTART);
    gl.primitiveRestartIndex(77);
    draw();
    const type = GL.UNSIGNED_BYTE;
    expect(() => gl.drawElementsBaseVertex(GL.TRIANGLES, 3, type, 0, -1)).toThrow(/before/);
    expect(() => gl.multiDrawElements(GL.TRIANGLES, [3, 3], type, [0, 2])).toThrow(/overrun/);
  });

  test('a draw is refused while a uniform block reaches past its buffer', () => {
    const { UNIFORM_BUFFER } = GL;
    const blocks =
      'uniform Look { vec4 tint; float alpha; }; layout(std140) uniform Idle { mat4 m; };';
    const program = link([
      [
        GL.VERTEX_SHADER,
        `${CORE}void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 9.; }`,
      ],
      [GL.FRAGMENT_SHADER, `${CORE}${blocks} out vec4 c; void main() { c = tint * alpha; }`],
    ]);
    const draw = () => gl.drawArrays(GL.POINTS, 0, 1);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    draw();
    expect(warn.mock.calls.join()).toMatch(/block Look has no buffer/);
    const buffer = store(UNIFORM_BUFFER, Float32Array.of(0, 1, 0, 1, 1));
    gl.bindBufferBase(UNIFORM_BUFFER, 0, buffer);
    draw();
    expect(pixelAt(32, 32)).toEqual(GREEN);
    gl.bindBufferRange(UNIFORM_BUFFER, 2, buffer, 2 ** 29, 32);
    gl.uniformBlockBinding(program, gl.getUniformBlockIndex(program, 'Look'), 2);
    expect(draw).toThrow(/Look takes 32 bytes, but its buffer gives it 0/);
    gl.bindBufferRange(UNIFORM_BUFFER, 2, buffer, 0, 32);
    gl.mapBuffer(UNIFORM_BUFFER, GL.WRITE_ONLY);
    expect(draw).toThrow(/is mapped/);
    gl.bufferData(UNIFORM_BUFFER, 16, GL.STATIC_DRAW);
    expect(draw).toThrow(/gives it 16/);
    gl.deleteBuffer(buffer);
    draw();
  });

  test('a draw is refused while a storage block reaches past its buffer', ({ skip }) => {
    skip(window.gpu.driver.version < 4.3);
    const STORAGE_BUFFER = 0x90d2;
    useFill(gl, FILL_RED);
    gl.bindBufferRange(STORAGE_BUFFER, 0, store(STORAGE_BUFFER, 16), 2 ** 29, 16);
    expect(() => gl.drawArrays(GL.POINTS, 0, 1)).toThrow(/past its buffer of 16 bytes/);
    gl.bindBufferBase(STORAGE_BUFFER, 0, null);
    gl.drawArrays(GL.POINTS, 0, 1);
  });

  test('the pixel store leads the driver no further than the pixels', () => {
    const { TEXTURE_1D_ARRAY: ROWS, RGBA, UNSIGNED_BYTE } = GL;
    const bytes = Uint8Array.from({ length: 16 }, (_, i) => i + 1);
    gl.bindTexture(ROWS, gl.createTexture());
    gl.texImage2D(ROWS, 0, GL.RGBA8, 2, 2, 0, RGBA, UNSIGNED_BYTE, bytes);
    gl.pixelStorei(GL.PACK_IMAGE_HEIGHT, 8);
    const read = new Uint8Array(256);
    gl.getTexImage(ROWS, 0, RGBA, UNSIGNED_BYTE, read.subarray(0, 16));
    expect([...read]).toEqual([...bytes, ...new Uint8Array(240)]);
    expect(gl.getParameter(GL.PACK_IMAGE_HEIGHT)).toBe(8);

    const upload = () => gl.texImage2D(ROWS, 0, GL.RGBA8, 1, 1, 0, RGBA, GL.FLOAT, read);
    gl.pixelStorei(GL.UNPACK_SWAP_BYTES, 1);
    upload();
    gl.pixelStorei(GL.UNPACK_SKIP_ROWS, 4);
    expect(upload).toThrow(/swap the bytes/);
  });

  test('survives what would crash Mesa', () => {
    const { TEXTURE_2D } = GL;
    gl.bindTexture(TEXTURE_2D, gl.createTexture());
    gl.compressedTexImage2D(TEXTURE_2D, 0, GL.COMPRESSED_RED_RGTC1, 4, 4, 0, new Uint8Array(8));
    const copy = () => gl.copyTexImage2D(TEXTURE_2D, 3, GL.RGB, 0, 0, 64, 64, 0);
    copy();
    gl.pixelStorei(GL.UNPACK_SKIP_ROWS, 1_000_000);
    gl.generateMipmap(TEXTURE_2D);
    const width = new Int32Array(1);
    gl.getTexLevelParameteriv(TEXTURE_2D, 2, GL.TEXTURE_WIDTH, width);
    expect([width[0], gl.getTexParameter(TEXTURE_2D, GL.TEXTURE_MAX_LEVEL)]).toEqual([1, 1000]);
    gl.readBuffer(GL.NONE);
    expect(copy).toThrow(/no buffer to read/);
    gl.texParameteri(TEXTURE_2D, GL.TEXTURE_BASE_LEVEL, 999);
    expect(gl.getTexParameter(TEXTURE_2D, GL.TEXTURE_BASE_LEVEL)).toBe(14);
    gl.texParameterfv(TEXTURE_2D, GL.TEXTURE_BASE_LEVEL, [1e9]);
    expect(gl.getTexParameter(TEXTURE_2D, GL.TEXTURE_BASE_LEVEL)).toBe(14);
  });

  test('pixels go through pixel buffers and a 3D texture', () => {
    const bytes = Uint8Array.from({ length: 32 }, (_, i) => i);
    const { RGBA, UNSIGNED_BYTE, TEXTURE_3D } = GL;
    gl.bindTexture(TEXTURE_3D, gl.createTexture());
    const upload = (offset: number) =>
      gl.texImage3D(TEXTURE_3D, 0, GL.RGBA8, 2, 2, 2, 0, RGBA, UNSIGNED_BYTE, offset);
    expect(() => upload(0)).toThrow(/no pixel buffer/);
    store(GL.PIXEL_UNPACK_BUFFER, bytes);
    expect(() => upload(4)).toThrow(/overrun/);
    upload(0);
    const read = new Uint8Array(32);
    expect(() => gl.getTexImage(TEXTURE_3D, 0, RGBA, GL.FLOAT, read)).toThrow(/128 bytes/);
    gl.getTexImage(TEXTURE_3D, 0, RGBA, UNSIGNED_BYTE, read);
    expect(read).toEqual(bytes);
  });

  test('Graphics is right under the state that only OpenGL 3 has, and puts it back', () => {
    const draw = () => {
      window.render((g) => {
        const stripes = paint(3, 3, (_, y) => ['red', 'lime', '#00f8'][y]);
        g.sprite(g.createTexture(stripes), 0, 0, { width: 30, height: 30 });
        g.text('Hi', 30, 30);
      });
      return window.readPixels().data;
    };
    const expected = draw();
    window.render(() => {});
    const capabilities = [GL.RASTERIZER_DISCARD, GL.COLOR_LOGIC_OP, GL.CLIP_DISTANCE0];
    for (const capability of [...capabilities, GL.PRIMITIVE_RESTART]) gl.enable(capability);
    gl.logicOp(GL.CLEAR);
    gl.polygonMode(GL.FRONT_AND_BACK, GL.POINT);
    gl.drawBuffer(GL.NONE);
    gl.readBuffer(GL.NONE);
    gl.enablei(GL.BLEND, 2);
    gl.colorMaski(0, false, true, false, false);
    gl.pixelStorei(GL.UNPACK_ROW_LENGTH, 1);
    gl.pixelStorei(GL.PACK_SKIP_ROWS, 100);
    gl.vertexAttrib2fv(1, [5, 6]);
    const buffers = [GL.PIXEL_PACK_BUFFER, GL.PIXEL_UNPACK_BUFFER].map((target) =>
      store(target, 4),
    );
    const sampler = gl.createSampler();
    gl.bindSampler(0, sampler);
    bindNewFramebufferToRead();
    const query = gl.createQuery();
    gl.beginQuery(GL.SAMPLES_PASSED, query);
    gl.endQuery(GL.SAMPLES_PASSED);
    gl.beginConditionalRender(query, GL.QUERY_WAIT);

    expect(draw()).toEqual(expected);
    gl.endConditionalRender();
    for (const capability of capabilities) expect(gl.getParameter(capability)).toBeTruthy();
    expect([0, 2].map((index) => gl.isEnabledi(GL.BLEND, index))).toEqual([false, true]);
    expect(gl.getParameter(GL.COLOR_WRITEMASK)).toEqual([false, true, false, false]);
    expect(gl.getVertexAttrib(1, GL.CURRENT_VERTEX_ATTRIB)).toEqual([5, 6, 0, 1]);
    const names = [GL.POLYGON_MODE, GL.DRAW_BUFFER, GL.PACK_SKIP_ROWS, GL.SAMPLER_BINDING];
    expect(names.map((name) => gl.getParameter(name))).toEqual([GL.POINT, GL.NONE, 100, sampler]);
    expect(gl.getParameter(GL.PIXEL_UNPACK_BUFFER_BINDING)).toBe(buffers[1]);
    expect(gl.getParameter(GL.READ_FRAMEBUFFER_BINDING)).toBeGreaterThan(0);

    function bindNewFramebufferToRead() {
      gl.bindBuffer(GL.PIXEL_UNPACK_BUFFER, null);
      bindNewFramebuffer(gl, 8);
      gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, null);
      gl.bindBuffer(GL.PIXEL_UNPACK_BUFFER, buffers[1]);
    }
  });
});
