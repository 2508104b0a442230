import { InkframeError } from '../../src/core/errors';
import { loadFfi, type Pointer } from '../ffi';
import { GL } from './constants';
import { type Parameter, signatureOf } from './signature';
import {
  type CallName,
  COMMON_CALLS,
  DESKTOP_CALLS,
  DESKTOP_EXTENSIONS,
  ES_CALLS,
  ES_EXTENSIONS,
  SIGNATURES,
} from './signatures';

/** The kind of context: desktop OpenGL 3.3 core, or OpenGL ES 2. */
export type GlKind = 'gl' | 'gles';

/** A C function. Nothing checks its arguments, and its result is a number unless the table says otherwise. */
export type NativeCall = (...values: unknown[]) => number;

/** The types of the table that koffi knows by another name. Any other object is an integer. */
const C_TYPES: Readonly<Record<string, string>> = {
  void: 'void',
  'void*': 'void *',
  bool: 'bool',
  ubyte: 'uint8',
  short: 'int16',
  uint: 'uint32',
  float: 'float',
  double: 'double',
  uint64: 'uint64',
  intptr: 'intptr_t',
  offset: 'intptr_t',
  pixels: 'void *',
  string: 'str',
  Sync: 'void *',
};

/** Calls that differ between the two kinds of context only in the width of their numbers. */
const TWINS: Record<GlKind, Partial<Record<CallName, CallName>>> = {
  gl: { clearDepthf: 'clearDepth', depthRangef: 'depthRange' },
  gles: { clearDepth: 'clearDepthf', depthRange: 'depthRangef' },
};

const CONTEXT_NAMES: Record<GlKind, string> = { gl: 'OpenGL 3.3', gles: 'OpenGL ES 2' };

/** koffi keeps every prototype for ever, so each is made once. */
const prototypes = new Map<string, unknown>();

function cTypeOf({ type, form }: Parameter): string {
  if (form === 'value' || form === 'optional') return C_TYPES[type] ?? 'int';
  return type === 'string' ? 'str *' : 'void *';
}

/** The functions of a GL context, as C has them. The context must be current whenever it is used. */
export class Driver {
  /** Every call of the table. Each is bound when it is first read, and one that is lacking throws. */
  readonly calls = {} as Readonly<Record<CallName, NativeCall>>;
  /** Without `GL_`. */
  readonly extensions = new Set<string>();
  /** Such as 4.5. A driver may give a later version than was asked for. */
  readonly version: number;

  /** `addressOf` finds a function by its name in C. */
  constructor(
    readonly kind: GlKind,
    readonly addressOf: (name: string) => Pointer,
  ) {
    const { calls } = this;
    const lazy = Object.create(null) as object;
    for (const name of Object.keys(SIGNATURES) as CallName[]) {
      const get = (): NativeCall => {
        const value = this.load(name);
        Object.defineProperty(calls, name, { value, enumerable: true, configurable: true });
        return value;
      };
      Object.defineProperty(lazy, name, { get });
    }
    Object.setPrototypeOf(calls, lazy);

    this.version = Number(/\d+\.\d/.exec(String(calls.getString(GL.VERSION)))?.[0]);
    for (const name of this.listExtensions()) this.extensions.add(name.replace(/^GL_/, ''));
  }

  /** Whether the context has a call. */
  has(name: CallName): boolean {
    return Boolean(this.find(TWINS[this.kind][name] ?? name));
  }

  /** Makes a function at an address callable. The types are koffi's. */
  bind(address: Pointer, result: string, parameters: string[]): NativeCall {
    const koffi = loadFfi();
    const key = `${result}(${parameters.join()})`;
    if (!prototypes.has(key)) {
      prototypes.set(key, koffi.proto('__stdcall', null, result, parameters));
    }
    return koffi.decode(address, prototypes.get(key) as string);
  }

  /** Copies bytes, to or from a mapped buffer. */
  copy(bytes: Uint8Array, direction: 'to' | 'from', address: Pointer, offset = 0): void {
    if (bytes.length === 0) return;
    const mapped = new Uint8Array(loadFfi().view(address, offset + bytes.length), offset);
    if (direction === 'to') mapped.set(bytes);
    else bytes.set(mapped);
  }

  private listExtensions(): string[] {
    const { calls } = this;
    if (this.kind === 'gles') return String(calls.getString(GL.EXTENSIONS)).trim().split(' ');
    const count = new Int32Array(1);
    calls.getIntegerv(GL.NUM_EXTENSIONS, count);
    return Array.from({ length: count[0] }, (_, i) => String(calls.getStringi(GL.EXTENSIONS, i)));
  }

  private extensionsWith(name: CallName): string[] {
    const table = this.kind === 'gl' ? DESKTOP_EXTENSIONS : ES_EXTENSIONS;
    return Object.keys(table).filter((extension) => table[extension].includes(name));
  }

  /** GLX has an address for any name at all, so the version and the extensions decide. */
  private find(name: CallName): Pointer {
    const cName = `gl${name[0].toUpperCase()}${name.slice(1)}`;
    const isDesktop = this.kind === 'gl';
    if (name in COMMON_CALLS || name in (isDesktop ? DESKTOP_CALLS : ES_CALLS)) {
      return this.addressOf(cName);
    }
    const extension = this.extensionsWith(name).find((one) => this.extensions.has(one));
    return extension && this.addressOf(cName + (isDesktop ? '' : extension.split('_')[0]));
  }

  private load(asked: CallName): NativeCall {
    const name = TWINS[this.kind][asked] ?? asked;
    const address = this.find(name);
    if (address) {
      const { parameters, result } = signatureOf(name);
      return this.bind(address, C_TYPES[result] ?? 'int', parameters.map(cTypeOf));
    }
    const [extension] = this.extensionsWith(name);
    const other = this.kind === 'gl' ? 'gles' : 'gl';
    const cause = extension
      ? `this driver lacks it. It is a part of GL_${extension}`
      : `${CONTEXT_NAMES[this.kind]} lacks it. Open the window with the renderer '${other}'`;
    return () => {
      throw new InkframeError('unsupported', `Cannot call gl.${name}(): ${cause}.`);
    };
  }
}
