import { readFileSync } from 'node:fs';

interface Memory {
  readonly buffer: ArrayBuffer;
}

/** A running WebAssembly module. */
export interface Instance {
  readonly exports: Record<string, unknown>;
}

// Node's types leave this global out.
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => Instance;
  Memory: new () => Memory;
};

/** Enough for a picture of 2048 × 2048. WebAssembly memory never shrinks. */
const MAX_KEPT_BYTES = 48 << 20;

/**
 * A C library as WebAssembly, which starts on first use. It starts afresh after a job that failed
 * or that grew its memory, so that no file affects the next.
 */
export class WasmCodec<Library> {
  private module: object | undefined;
  private idle: { library: Library; memory: Memory } | undefined;

  constructor(
    /** Gives the path of the .wasm file. */
    private readonly locate: () => string,
    /** Must call `instantiate` once, before it returns. */
    private readonly start: (instantiate: (imports: object) => Instance) => Library,
  ) {}

  /** The memory that is held between jobs. */
  get keptBytes(): number {
    return this.idle?.memory.buffer.byteLength ?? 0;
  }

  /** Runs a job, whose result must not be a view of the library's memory. */
  use<T>(job: (library: Library) => T): T {
    const running = this.idle ?? this.launch();
    this.idle = undefined;
    const result = job(running.library);
    if (running.memory.buffer.byteLength <= MAX_KEPT_BYTES) this.idle = running;
    return result;
  }

  private launch(): { library: Library; memory: Memory } {
    const module = (this.module ??= new WebAssembly.Module(readFileSync(this.locate())));
    let exported: unknown[] = [];
    const library = this.start((imports) => {
      const instance = new WebAssembly.Instance(module, imports);
      exported = Object.values(instance.exports);
      return instance;
    });
    const memory = exported.find((value) => value instanceof WebAssembly.Memory);
    if (!memory) throw new Error('the codec did not start');
    return { library, memory };
  }
}
