import { loadFfi, type Pointer } from '../ffi';
import type { Gl } from './gl';
import { PLAIN_CALLS, type PlainGlCalls } from './plain-calls';

const LOG_BYTES = 16384;
const NAME_BYTES = 1024;
const PROGRAM_POINT_SIZE = 0x8642;

/** Binds {@link Gl} to the current desktop OpenGL context. */
export function bindDesktopGl(addressOf: (name: string) => Pointer): Gl {
  const koffi = loadFfi();
  const integer = new Int32Array(1);

  /** `parameters` lists C types. GL's enums, names and sizes are all 32-bit integers. */
  function bind<Result = void>(
    name: string,
    parameters: string,
    result = 'void',
  ): (...values: unknown[]) => Result {
    const address = addressOf(name);
    if (!address) throw new Error(`the driver lacks ${name}`);
    const types = parameters ? parameters.split(' ') : [];
    return koffi.decode(address, koffi.proto('__stdcall', null, result, types));
  }

  function creator(name: string): () => number {
    const generate = bind(name, 'int void*');
    return () => (generate(1, integer), integer[0]);
  }

  function deleter(name: string): (object: number) => void {
    const remove = bind(name, 'int void*');
    return (object) => remove(1, integer.fill(object));
  }

  function query(name: string): (object: number, parameter: number) => number {
    const get = bind(name, 'int int void*');
    return (object, parameter) => (get(object, parameter, integer), integer[0]);
  }

  function log(name: string): (object: number) => string {
    const get = bind(name, 'int int void* void*');
    return (object) => {
      const text = Buffer.alloc(LOG_BYTES);
      get(object, LOG_BYTES, integer, text);
      return text.toString('utf8', 0, integer[0]);
    };
  }

  function variable(name: string): Gl['getActiveUniform'] {
    const get = bind(name, 'int int int void* void* void* void*');
    return (program, index) => {
      const text = Buffer.alloc(NAME_BYTES);
      const size = new Int32Array(1);
      const type = new Int32Array(1);
      get(program, index, NAME_BYTES, integer, size, type, text);
      return { name: text.toString('utf8', 0, integer[0]), size: size[0], type: type[0] };
    };
  }

  function matrix(side: number): Gl['uniformMatrix4fv'] {
    const set = bind(`glUniformMatrix${side}fv`, 'int int bool void*');
    return (location, transpose, values) =>
      set(location, values.length / side ** 2, transpose, values);
  }

  const plain = {} as PlainGlCalls;
  for (const [name, parameters] of Object.entries(PLAIN_CALLS)) {
    plain[name as keyof PlainGlCalls] = bind(
      `gl${name[0].toUpperCase()}${name.slice(1)}`,
      parameters,
    );
  }
  // GLES always obeys gl_PointSize.
  plain.enable(PROGRAM_POINT_SIZE);

  const floats = new Float32Array(4);
  const getFloats = bind('glGetFloatv', 'int void*');
  const bufferSubData = bind('glBufferSubData', 'int intptr_t intptr_t void*');
  const getInteger = bind('glGetIntegerv', 'int void*');
  const bufferData = bind('glBufferData', 'int intptr_t void* int');
  const shaderSource = bind('glShaderSource', 'int int str* void*');

  return {
    ...plain,
    getError: bind('glGetError', '', 'int'),
    getParameter: (name) => (getInteger(name, integer), integer[0]),
    getVector: (name) => (getFloats(name, floats), [...floats]),
    getFloat: (name) => (getFloats(name, floats), floats[0]),
    isEnabled: bind('glIsEnabled', 'int', 'bool'),
    clearDepth: bind('glClearDepth', 'double'),
    drawArrays: bind('glDrawArrays', 'int int int'),
    drawElements: bind('glDrawElements', 'int int int intptr_t'),
    readPixels: bind('glReadPixels', 'int int int int int int void*'),

    createBuffer: creator('glGenBuffers'),
    bindBuffer: bind('glBindBuffer', 'int int'),
    bufferData: (target, data, usage, length) => bufferData(target, length, data, usage),
    bufferSubData: (target, offset, data) => bufferSubData(target, offset, data.length, data),
    deleteBuffer: deleter('glDeleteBuffers'),

    createFramebuffer: creator('glGenFramebuffers'),
    deleteFramebuffer: deleter('glDeleteFramebuffers'),
    bindFramebuffer: bind('glBindFramebuffer', 'int int'),
    checkFramebufferStatus: bind('glCheckFramebufferStatus', 'int', 'int'),
    framebufferTexture2D: bind('glFramebufferTexture2D', 'int int int int int'),
    framebufferRenderbuffer: bind('glFramebufferRenderbuffer', 'int int int int'),
    createRenderbuffer: creator('glGenRenderbuffers'),
    deleteRenderbuffer: deleter('glDeleteRenderbuffers'),
    bindRenderbuffer: bind('glBindRenderbuffer', 'int int'),

    deleteVertexArray: deleter('glDeleteVertexArrays'),
    disableVertexAttribArray: bind('glDisableVertexAttribArray', 'int'),
    createVertexArray: creator('glGenVertexArrays'),
    bindVertexArray: bind('glBindVertexArray', 'int'),
    enableVertexAttribArray: bind('glEnableVertexAttribArray', 'int'),
    vertexAttribPointer: bind('glVertexAttribPointer', 'int int int bool int intptr_t'),

    createTexture: creator('glGenTextures'),
    deleteTexture: deleter('glDeleteTextures'),
    bindTexture: bind('glBindTexture', 'int int'),
    texImage2D: bind('glTexImage2D', 'int int int int int int int int void*'),
    texSubImage2D: bind('glTexSubImage2D', 'int int int int int int int int void*'),

    createShader: bind('glCreateShader', 'int', 'int'),
    deleteShader: bind('glDeleteShader', 'int'),
    shaderSource: (shader, source) => shaderSource(shader, 1, [source], null),
    compileShader: bind('glCompileShader', 'int'),
    getShaderParameter: query('glGetShaderiv'),
    getShaderInfoLog: log('glGetShaderInfoLog'),
    createProgram: bind('glCreateProgram', '', 'int'),
    deleteProgram: bind('glDeleteProgram', 'int'),
    attachShader: bind('glAttachShader', 'int int'),
    bindAttribLocation: bind('glBindAttribLocation', 'int int str'),
    linkProgram: bind('glLinkProgram', 'int'),
    getProgramParameter: query('glGetProgramiv'),
    getProgramInfoLog: log('glGetProgramInfoLog'),
    getActiveUniform: variable('glGetActiveUniform'),
    getActiveAttrib: variable('glGetActiveAttrib'),
    useProgram: bind('glUseProgram', 'int'),
    getAttribLocation: bind('glGetAttribLocation', 'int str', 'int'),
    uniformMatrix2fv: matrix(2),
    uniformMatrix3fv: matrix(3),
    uniformMatrix4fv: matrix(4),
    getUniformLocation: bind('glGetUniformLocation', 'int str', 'int'),
  };
}
