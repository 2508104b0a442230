import { type Instance, WasmCodec } from './wasm-codec';

interface Decoder {
  decode(file: Uint8Array): { data: Uint8ClampedArray } | null;
}

interface Encoder {
  encode(rgba: Uint8Array, width: number, height: number, settings: object): Uint8Array | null;
}

/** Emscripten's loader, which adds the library's calls to the object that it is given. */
interface Glue {
  default(settings: object): Promise<unknown>;
}

const MAX_SIDE = 16383;

const decoder = new WasmCodec<Decoder>(
  () => require.resolve('@jsquash/webp/codec/dec/webp_dec.wasm'),
  (instantiate) => start(require('@jsquash/webp/codec/dec/webp_dec.js') as Glue, instantiate),
);

const encoder = new WasmCodec<Encoder>(
  () => require.resolve('@jsquash/webp/codec/enc/webp_enc.wasm'),
  (instantiate) => start(require('@jsquash/webp/codec/enc/webp_enc.js') as Glue, instantiate),
);

/** The loader finishes before it returns if it is handed an instance at once. */
function start<Library>(glue: Glue, instantiate: (imports: object) => Instance): Library {
  const ignore = (): void => undefined;
  const library = {
    print: ignore,
    printErr: ignore,
    instantiateWasm(imports: object, receive: (instance: Instance) => void) {
      const instance = instantiate(imports);
      receive(instance);
      return instance.exports;
    },
  };
  glue.default(library).catch(ignore);
  return library as Library;
}

/** The library makes its result with a global `ImageData`, so it is lent one for each job. */
function withImageData<T>(job: () => T): T {
  const original = Object.getOwnPropertyDescriptor(globalThis, 'ImageData');
  const value = class {
    constructor(readonly data: Uint8ClampedArray) {}
  };
  Reflect.defineProperty(globalThis, 'ImageData', { value, configurable: true });
  try {
    return job();
  } finally {
    if (original) Reflect.defineProperty(globalThis, 'ImageData', original);
    else Reflect.deleteProperty(globalThis, 'ImageData');
  }
}

/** Decodes a still WebP file to straight RGBA. */
export function decodeWebp(bytes: Uint8Array): Uint8Array {
  return withImageData(() =>
    decoder.use((library) => {
      const picture = library.decode(bytes);
      if (!picture) throw new Error('its pixels are damaged');
      return new Uint8Array(picture.data.buffer);
    }),
  );
}

/** Encodes straight RGBA without loss, even of the colours of transparent pixels. */
export function encodeWebp(rgba: Uint8Array, width: number, height: number): Uint8Array {
  if (Math.max(width, height) > MAX_SIDE) {
    throw new Error(`the format allows at most ${MAX_SIDE} pixels on a side`);
  }
  const { defaultOptions } = require('@jsquash/webp/meta.js') as { defaultOptions: object };
  const settings = { ...defaultOptions, lossless: 1, exact: 1, quality: 70 };
  return withImageData(() =>
    encoder.use((library) => {
      const file = library.encode(rgba, width, height, settings);
      if (!file) throw new Error('there is not enough memory');
      return Buffer.from(file);
    }),
  );
}
