import { GL } from '../../platform/gl/gl';
import {
  isObjectType,
  type Parameter,
  passedParameters,
  signatureOf,
} from '../../platform/gl/signature';
import type { CallName } from '../../platform/gl/signatures';
import { InkframeError } from '../core/errors';
import { warnOnce } from '../core/warn';
import type { Gpu } from '../gpu/gpu';
import { type AnyCall, type Converter, converting, isList } from '../gpu/raw/arguments';
import { checkCount, glErrorOf, nameOf } from '../gpu/raw/checks';
import { Bridge, toInteger, toList, toNumber, toText } from './bridge';
import { OTHER_WEBGL_2_CALLS, WEBGL_1_CALLS, WEBGL_2_CALLS } from './call-names';
import type { WindowCanvas } from './canvas';
import { WEBGL_1, WEBGL_2 } from './constants';
import { getExtension, supportedExtensions } from './extensions';
import { storageMethods } from './fresh-storage';
import { type Kind, WebGLUniformLocation, WrongTypeError } from './handles';
import { parameterMethods } from './parameter-methods';
import { programMethods } from './program-methods';
import { stateMethods } from './state-methods';
import { textureMethods } from './texture-methods';

// Libraries tell the versions apart by these names, and by `instanceof`. Neither extends the other.
export class WebGLRenderingContext {}
export class WebGL2RenderingContext {}

const same: Converter = (value) => value;

function converterOf({ type, form }: Parameter, { handles, session }: Bridge): Converter {
  if (form === 'array') return (value) => (isList(value) ? value : toList(value));
  if (type === 'Location') return (value) => WebGLUniformLocation.numberOf(value, session.program);
  if (isObjectType(type))
    return (value) => handles.unwrap(type as Kind, value, form === 'optional');
  if (type === 'bool') return Boolean;
  if (type === 'string') return toText;
  return type === 'float' || type === 'double' ? toNumber : toInteger;
}

/** A part of an array of values, where a length of 0 is all the rest. */
function partOf(values: unknown, start: unknown, length: unknown): unknown {
  if (!start && !length) return values;
  const list = values as number[];
  const from = checkCount('The start of the values', toInteger(start), list.length);
  const count = checkCount('The number of values', toInteger(length), list.length - from);
  return list.slice(from, count ? from + count : undefined);
}

/** Makes a call of the table take and give WebGL's objects. `own` stands in for that of `gl`. */
function derive(bridge: Bridge, name: CallName, own: AnyCall | undefined): AnyCall {
  const signature = signatureOf(name);
  const converters = passedParameters(signature).map((one) => converterOf(one, bridge));
  const call = own ?? (bridge.gl[name] as AnyCall);
  if (/^(uniform|clearBuffer).*v$/.test(name)) {
    const ranged: AnyCall =
      converters.length === 2
        ? (a, values, start, length) => call(a, partOf(values, start, length))
        : (a, b, values, start, length) => call(a, b, partOf(values, start, length));
    return converting(ranged, [...converters, same, same]);
  }
  const method = converting(call, converters);
  if (!isObjectType(signature.result)) return method;
  return (...values) => bridge.handles.wrap(signature.result as Kind, method(...values) as number);
}

/** What a method returns after a mistake, and once the window has closed. */
function failureOf(name: string): unknown {
  if (name.startsWith('is')) return false;
  if (name === 'getError' || name === 'getVertexAttribOffset') return 0;
  if (name === 'getAttribLocation' || name === 'getFragDataLocation') return -1;
  if (name === 'getUniformBlockIndex') return GL.INVALID_INDEX;
  if (name === 'checkFramebufferStatus') return GL.FRAMEBUFFER_UNSUPPORTED;
  if (name === 'clientWaitSync') return GL.WAIT_FAILED;
  return /^(get|create|fence)/.test(name) ? null : undefined;
}

/** Where `gl` throws, WebGL sets an error and, as a browser does, says why in the console. */
function reporting({ session }: Bridge, name: string, method: AnyCall): AnyCall {
  const { gpu } = session;
  const failure = failureOf(name);
  return (...values) => {
    if (gpu.closed) return failure;
    try {
      return method(...values);
    } catch (error) {
      if (!(error instanceof InkframeError) || error instanceof WrongTypeError) throw error;
      const code = glErrorOf(error);
      session.enter();
      session.state.raise(code);
      const summary = `WebGL's ${name}() sets ${nameOf(code).replace('GL.', '')}.`;
      warnOnce(`${summary} ${error.message}`, summary);
      return failure;
    }
  };
}

function methodsOf(bridge: Bridge): Record<string, AnyCall> {
  const { gl } = bridge;
  const antialias = gl.getParameter(GL.SAMPLES) > 1;
  const methods = {
    ...stateMethods(bridge),
    ...textureMethods(bridge),
    ...storageMethods(bridge),
    ...programMethods(bridge),
    ...parameterMethods(bridge),
    getSupportedExtensions: () => supportedExtensions(bridge),
    getExtension: (name) => getExtension(bridge, methods, toText(name)),
    // The window has settled all of these, so what the user asks for changes nothing.
    getContextAttributes: () => ({
      alpha: false,
      antialias,
      depth: true,
      stencil: true,
      desynchronized: false,
      failIfMajorPerformanceCaveat: false,
      powerPreference: 'default',
      premultipliedAlpha: true,
      preserveDrawingBuffer: false,
    }),
  } as Record<string, AnyCall>;
  for (const name of [...WEBGL_1_CALLS, ...WEBGL_2_CALLS]) {
    methods[name] = derive(bridge, name, methods[name]);
  }
  for (const name in methods) methods[name] = reporting(bridge, name, methods[name]);
  return methods;
}

/** Makes a standard context, with state and objects of its own. */
export function createContext(gpu: Gpu, canvas: WindowCanvas, version: 1 | 2): object {
  const Class = version === 1 ? WebGLRenderingContext : WebGL2RenderingContext;
  const constants = version === 1 ? WEBGL_1 : WEBGL_2;
  Object.assign(Class, constants);
  Object.assign(Class.prototype, constants);
  const methods = Object.entries(methodsOf(new Bridge(gpu, version)));
  const lacking = version === 1 ? [...WEBGL_2_CALLS, ...OTHER_WEBGL_2_CALLS] : [];
  const context = {
    ...Object.fromEntries(methods.filter(([name]) => !lacking.includes(name))),
    canvas,
    drawingBufferColorSpace: 'srgb',
    unpackColorSpace: 'srgb',
    get drawingBufferWidth(): number {
      return canvas.width;
    },
    get drawingBufferHeight(): number {
      return canvas.height;
    },
    isContextLost: () => gpu.closed,
  };
  return Object.setPrototypeOf(context, Class.prototype);
}
