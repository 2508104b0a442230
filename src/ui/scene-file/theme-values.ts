import { blame, type JsonReader } from '../../core/json';
import { reloadHook } from '../../core/reload-hook';
import { RELOADABLE } from '../hidden-keys';
import { MAX_SKIN_SCALE, SKIN_PARTS, SKIN_STATES } from '../skin';
import { Theme, THEME_COLORS, THEME_SIZES, type ThemeOptions } from '../theme';
import { asset, choice, converted, either, list, named, number, objectSchema } from './property';
import { type FetchAsset, type Property, readMembers, record, schemasOf } from './property';
import type { Schema, Steps } from './property';
import { hoistNamed } from './scene-schema';
import { atlas, frame, picture } from './sprite-values';
import { color, font, texture } from './values';

const THEME_VERSION = 1;
const MAX_THEME_SIZE = 4096;
const BASES = ['default', 'light'] as const;

type ThemeMembers = ThemeOptions & { base?: (typeof BASES)[number] };

const states = record(
  {
    ...Object.fromEntries(SKIN_STATES.map((state) => [state, picture])),
    border: either('a number or [top, right, bottom, left]', {
      number: number(0),
      array: list(number(0), 4, 4),
    }),
    text: color,
  },
  ['normal'],
);

const frameOrStates: Property = {
  schema: { anyOf: [frame.schema, states.schema] },
  read: (value, fetch) => (value.optional('atlas') ? frame : states).read(value, fetch),
};

const part = named(
  'skinPart',
  either('the name of a texture, a frame, or { "normal": …, "hovered": … }', {
    string: texture,
    object: frameOrStates,
  }),
);

const MEMBERS = {
  base: choice(BASES),
  font,
  ...Object.fromEntries(THEME_COLORS.map((name) => [name, color])),
  ...Object.fromEntries(THEME_SIZES.map((name) => [name, number(0, MAX_THEME_SIZE)])),
  skin: record({
    atlas,
    scale: number(1 / MAX_SKIN_SCALE, MAX_SKIN_SCALE),
    ...Object.fromEntries(SKIN_PARTS.map((name) => [name, part])),
  }),
  sounds: record({ focus: asset('sound'), press: asset('sound') }),
};

const themeOf = ({ base = 'default', ...options }: ThemeMembers): Theme =>
  Theme[base].with(options);

/** In a scene file: the name of a theme, or its members. */
export const theme = named(
  'theme',
  either('the name of a theme, or an object', {
    string: asset('theme'),
    object: converted(record(MEMBERS), themeOf),
  }),
);

export function* readThemeFile(file: JsonReader, fetch: FetchAsset): Steps<Theme> {
  file.version(THEME_VERSION);
  file
    .object(['$schema', 'version', ...Object.keys(MEMBERS)])
    .optional('$schema')
    ?.string();
  const members = yield* readMembers(file, MEMBERS, [], fetch);
  const marked = { ...members, [RELOADABLE]: reloadHook.observer !== undefined };
  return blame(file, () => themeOf(marked as ThemeMembers));
}

/** The JSON Schema (draft 7) of theme files. */
export function themeFileSchema(): Schema {
  const head = { $schema: { type: 'string' }, version: { const: THEME_VERSION } };
  const definitions = {};
  const members = hoistNamed({ ...head, ...schemasOf(MEMBERS) }, definitions) as object;
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Inkframe theme file',
    ...objectSchema(members, ['version']),
    definitions,
  };
}
