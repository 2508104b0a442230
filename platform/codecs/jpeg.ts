import { WasmCodec } from './wasm-codec';

/** The TurboJPEG calls that the package's build of libjpeg-turbo exports. */
interface Exports {
  memory: { readonly buffer: ArrayBuffer };
  malloc(length: number): number;
  free(address: number): void;
  tjInitDecompress(): number;
  tjDestroy(handle: number): void;
  tjDecompress2(
    handle: number,
    file: number,
    length: number,
    pixels: number,
    width: number,
    pitch: number,
    height: number,
    layout: number,
    flags: number,
  ): number;
}

const LAYOUTS = { rgba: 7, cmyk: 11 };
const MESSAGE_BYTES = 200;

// The package's own wrapper refuses CMYK and unusual sampling, so only its binary is used.
export const jpegCodec = new WasmCodec(
  () => require.resolve('@cwasm/jpeg-turbo/jpeg-turbo.wasm'),
  (instantiate) => {
    const heap = (): Buffer => Buffer.from(calls.memory.buffer);
    const lastMessage = (): string =>
      heap()
        .toString('latin1', messageAt, messageAt + MESSAGE_BYTES)
        .split('\0')[0];
    const fail = (): never => {
      throw new Error(lastMessage());
    };
    const calls = instantiate({
      // The library leaves by `longjmp` on a fatal error.
      env: { setjmp: () => 0, longjmp: fail },
      wasi_snapshot_preview1: {
        environ_sizes_get(count: number, size: number) {
          for (const address of [count, size]) heap().writeUInt32LE(0, address);
          return 0;
        },
        environ_get: () => 0,
        proc_exit: fail,
        fd_close: fail,
        fd_seek: fail,
        fd_write: fail,
      },
    }).exports as unknown as Exports;
    // The call that gives the last message is not exported. Its buffer lies after the constants, and
    // starts with these words.
    const messageAt: number = heap().lastIndexOf('No error\0');
    return { calls, heap, lastMessage };
  },
);

/** Decodes a Huffman-coded JPEG file of a known size, to four bytes a pixel. */
export function decodeJpeg(
  bytes: Uint8Array,
  width: number,
  height: number,
  layout: keyof typeof LAYOUTS,
): Uint8Array {
  return jpegCodec.use(({ calls, heap, lastMessage }) => {
    const length = width * height * 4;
    const handle = calls.tjInitDecompress();
    const file = calls.malloc(bytes.length) >>> 0;
    const pixels = calls.malloc(length) >>> 0;
    if (!handle || !file || !pixels) throw new Error('there is not enough memory to decode it');
    heap().set(bytes, file);
    const target = [pixels, width, width * 4, height, LAYOUTS[layout]] as const;
    const status = calls.tjDecompress2(handle, file, bytes.length, ...target, 0);
    // Any other message is a warning, such as of stray bytes, and the picture is whole.
    if (status !== 0 && lastMessage().startsWith('tj')) throw new Error(lastMessage());
    const data = new Uint8Array(calls.memory.buffer, pixels, length).slice();
    calls.free(pixels);
    calls.free(file);
    calls.tjDestroy(handle);
    return data;
  });
}
