import { HarfBuzzWasm, tag } from './harfbuzz-wasm';

const READ_ONLY = 1;
const DROPPED_TABLES = 3;
const RETAIN_GLYPH_IDS = 0x2;
const KEEP_NOTDEF_OUTLINE = 0x40;
/** Only outlines are wanted, and these tables would take most of the time. */
const UNUSED_TABLES = ['GSUB', 'GPOS', 'GDEF', 'BASE', 'MATH', 'STAT', 'COLR', 'CPAL'];

let instancer: HarfBuzzWasm | undefined;

/**
 * A static font with the outlines of a variable one at `coordinates`, for a rasteriser that cannot
 * set axes. It has the glyphs from `first` up to `end` under their old ids, and those of ASCII,
 * from which automatic hinting takes its heights.
 */
export function staticOutlines(
  bytes: Uint8Array,
  faceIndex: number,
  coordinates: Readonly<Record<string, number>>,
  first: number,
  end: number,
): Uint8Array {
  const wasm =
    instancer ?? new HarfBuzzWasm(require.resolve('harfbuzzjs/dist/harfbuzz-subset.wasm'));
  // After a failure its memory is in an unknown state, so it is kept only on success.
  instancer = undefined;
  const { c } = wasm;
  const data = wasm.copyIn(bytes);
  const blob = c.hb_blob_create(data, bytes.length, READ_ONLY, 0, 0);
  const face = c.hb_face_create(blob, faceIndex);
  const input = c.hb_subset_input_create_or_fail();
  c.hb_subset_input_set_flags(input, RETAIN_GLYPH_IDS | KEEP_NOTDEF_OUTLINE);
  const dropped = c.hb_subset_input_set(input, DROPPED_TABLES);
  for (const name of UNUSED_TABLES) c.hb_set_add(dropped, tag(name));
  const glyphs = c.hb_subset_input_glyph_set(input);
  for (let id = first; id < end; id++) c.hb_set_add(glyphs, id);
  const characters = c.hb_subset_input_unicode_set(input);
  for (let codePoint = 0x20; codePoint < 0x7f; codePoint++) c.hb_set_add(characters, codePoint);
  for (const [name, value] of Object.entries(coordinates)) {
    c.hb_subset_input_pin_axis_location(input, face, tag(name), value);
  }

  const instance = c.hb_subset_or_fail(face, input);
  if (instance === 0) throw new Error('its axes cannot be applied');
  const result = c.hb_face_reference_blob(instance);
  const address = c.hb_blob_get_data(result, 0);
  const file = wasm.u8.slice(address, address + c.hb_blob_get_length(result));
  c.hb_blob_destroy(result);
  c.hb_face_destroy(instance);
  c.hb_subset_input_destroy(input);
  c.hb_face_destroy(face);
  c.hb_blob_destroy(blob);
  c.free(data);
  instancer = wasm;
  return file;
}
