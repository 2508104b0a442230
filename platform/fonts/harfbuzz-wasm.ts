import { readFileSync } from 'node:fs';

type Fn = (...args: number[]) => number;

/** The C functions, which take and return numbers and addresses, and the memory that they use. */
export type WasmExports = Record<string, Fn> & {
  memory: WasmMemory;
  __indirect_function_table: WasmTable;
};

interface WasmTable {
  grow(count: number): number;
  set(index: number, value: Fn): void;
}

interface WasmMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

// Node's typings leave WebAssembly to the DOM library, which has no place in this package.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: WasmExports };
};

const PAGE_BYTES = 65536;
const [TYPE_SECTION, IMPORT_SECTION, MEMORY_SECTION, EXPORT_SECTION] = [1, 2, 5, 7];
/** The start of a memory section that asks for 4 pages at first, and one that asks for 2,048. */
const SMALL_MEMORY = Buffer.of(MEMORY_SECTION, 6, 1, 1, 4, 0x80, 0x80, 2);
const ROOMY_MEMORY = Buffer.of(MEMORY_SECTION, 7, 1, 1, 0x80, 0x10, 0x80, 0x80, 2);

/**
 * Makes a module start with 128 MB, which costs nothing until it is touched. Growing a memory
 * detaches its buffer, and after the first detach V8 checks every typed array of the process for it.
 */
function withRoom(module: Buffer): Buffer {
  const at = module.indexOf(SMALL_MEMORY);
  if (at < 0) return module;
  return Buffer.concat([
    module.subarray(0, at),
    ROOMY_MEMORY,
    module.subarray(at + SMALL_MEMORY.length),
  ]);
}

/** A module that exports the one function which it imports. That gives the function a C type. */
function wrapperModule(types: string, returns: boolean): Uint8Array {
  const [FUNCTION, I32, F32] = [0x60, 0x7f, 0x7d];
  const section = (id: number, ...entry: number[]): number[] => [id, entry.length + 1, 1, ...entry];
  const parameters = Array.from(types, (type) => (type === 'f' ? F32 : I32));
  const name = [1, 'f'.charCodeAt(0)];
  return Uint8Array.of(
    ...Buffer.from('\0asm\x01\0\0\0'),
    ...section(TYPE_SECTION, FUNCTION, types.length, ...parameters, ...(returns ? [1, I32] : [0])),
    ...section(IMPORT_SECTION, ...name, ...name, 0, 0),
    ...section(EXPORT_SECTION, ...name, 0, 0),
  );
}

/**
 * One of the HarfBuzz WebAssembly builds. It is instantiated here because the package's own entry
 * point uses top-level await, which `require` cannot load.
 */
export class HarfBuzzWasm {
  readonly c: WasmExports;
  /** Views of the memory. Any call that allocates may replace them, so never keep one. */
  u8 = new Uint8Array(0);
  u16 = new Uint16Array(0);
  i32 = new Int32Array(0);

  constructor(path: string) {
    const abort = (): never => {
      throw new Error('HarfBuzz stopped');
    };
    const imports = {
      wasi_snapshot_preview1: { proc_exit: abort },
      env: {
        _abort_js: abort,
        _setitimer_js: (): number => 0,
        _emscripten_runtime_keepalive_clear: (): void => undefined,
        emscripten_resize_heap: (bytes: number): number => this.grow(bytes >>> 0),
      },
    };
    this.c = new WebAssembly.Instance(
      new WebAssembly.Module(withRoom(readFileSync(path))),
      imports,
    ).exports;
    this.refreshViews();
    (this.c.__wasm_call_ctors ?? this.c._initialize)();
  }

  /** Allocates memory that the caller frees. */
  allocate(bytes: number): number {
    const address = this.c.malloc(bytes);
    if (address === 0) throw new RangeError('HarfBuzz is out of memory');
    return address;
  }

  /** Copies bytes into memory that the caller frees. */
  copyIn(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    this.u8.set(bytes, address);
    return address;
  }

  /**
   * A C function pointer to `callback`, which lasts for ever. `types` has an `i` for each integer or
   * address that it takes and an `f` for each float. It may return an integer.
   */
  callback(types: string, callback: (...args: number[]) => number | void, returns = false): number {
    const module = new WebAssembly.Module(wrapperModule(types, returns));
    return this.pointerTo(new WebAssembly.Instance(module, { f: { f: callback } }).exports.f);
  }

  /** A C function pointer to a function that a module exports. */
  pointerTo(exported: Fn): number {
    const table = this.c.__indirect_function_table;
    const index = table.grow(1);
    table.set(index, exported);
    return index;
  }

  private grow(bytes: number): number {
    const { memory } = this.c;
    try {
      memory.grow(Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES) + 16);
    } catch {
      return 0;
    }
    this.refreshViews();
    return 1;
  }

  private refreshViews(): void {
    const { buffer } = this.c.memory;
    this.u8 = new Uint8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.i32 = new Int32Array(buffer);
  }
}

/** A four-letter OpenType tag as a number. */
export function tag(name: string): number {
  let value = 0;
  for (let i = 0; i < 4; i++) value = (value << 8) | (name.charCodeAt(i) || 0x20);
  return value;
}
