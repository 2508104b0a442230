import { HarfBuzzWasm } from './harfbuzz-wasm';

const READ_ONLY = 1;
/** The sets of a subsetting job that are kept whole: names with the licence, and every feature. */
const [NAME_IDS, NAME_LANGUAGES, FEATURES] = [4, 5, 6];
const KEEP_NOTDEF_OUTLINE = 0x40;

let subsetter: HarfBuzzWasm | undefined;

/** One face of a font file, with only the glyphs that some characters can lead to. */
export function subsetFace(
  bytes: Uint8Array,
  faceIndex: number,
  codePoints: Iterable<number>,
): Uint8Array {
  const wasm =
    subsetter ?? new HarfBuzzWasm(require.resolve('harfbuzzjs/dist/harfbuzz-subset.wasm'));
  // After a failure its memory is in an unknown state, so it is kept only on success.
  subsetter = undefined;
  const { c } = wasm;
  const data = wasm.copyIn(bytes);
  const blob = c.hb_blob_create(data, bytes.length, READ_ONLY, 0, 0);
  const face = c.hb_face_create(blob, faceIndex);
  const input = c.hb_subset_input_create_or_fail();
  c.hb_subset_input_set_flags(input, KEEP_NOTDEF_OUTLINE);
  for (const kind of [NAME_IDS, NAME_LANGUAGES, FEATURES]) {
    const set = c.hb_subset_input_set(input, kind);
    c.hb_set_clear(set);
    c.hb_set_invert(set);
  }
  const characters = c.hb_subset_input_unicode_set(input);
  for (const codePoint of codePoints) c.hb_set_add(characters, codePoint);

  const subset = c.hb_subset_or_fail(face, input);
  if (subset === 0) throw new Error('HarfBuzz could not rewrite its tables');
  const result = c.hb_face_reference_blob(subset);
  const address = c.hb_blob_get_data(result, 0);
  const file = wasm.u8.slice(address, address + c.hb_blob_get_length(result));
  c.hb_blob_destroy(result);
  c.hb_face_destroy(subset);
  c.hb_subset_input_destroy(input);
  c.hb_face_destroy(face);
  c.hb_blob_destroy(blob);
  c.free(data);
  subsetter = wasm;
  return file;
}
