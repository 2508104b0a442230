import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { HarfBuzzWasm } from '../../../platform/fonts/harfbuzz-wasm';

it('HarfBuzz takes a large font without replacing its memory, and still grows for more', () => {
  const wasm = new HarfBuzzWasm(
    createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz.wasm'),
  );
  const { buffer } = wasm.u8;
  wasm.allocate(100 << 20);
  expect(wasm.u8.buffer === buffer).toBe(true);
  const address = wasm.allocate(100 << 20);
  expect(wasm.u8.length).toBeGreaterThanOrEqual(address + (100 << 20));
});
