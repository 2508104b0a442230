import { type Color, type Rgba, toRgba } from '../core/color';
import { InkframeError } from '../core/errors';
import { suggest } from '../core/suggest';
import { checkNumber, invalid } from '../core/validate';
import type { TextStyle } from '../text/api/block-types';
import { defaultFont, type Font, strikeOf } from '../text/api/font';

const COLORS = {
  text: '#eef1f8',
  mutedText: '#9aa4bd',
  panel: '#1b2030',
  control: '#2e364e',
  field: '#11151f',
  border: '#3b4562',
  accent: '#4a6cf0',
  accentText: '#ffffff',
  focus: '#a9bfff',
  selection: '#4a6cf073',
  shadow: '#00000059',
};
const SIZES = { radius: 8, borderWidth: 1, controlHeight: 38, padding: 14, spacing: 10 };
const MAX_SIZE = 4096;

/** The colours of a theme. */
export type ColorName = keyof typeof COLORS;
/** The sizes of a theme. */
export type SizeName = keyof typeof SIZES;

/** @internal */
export const THEME_COLORS = Object.keys(COLORS) as ColorName[];
/** @internal */
export const THEME_SIZES = Object.keys(SIZES) as SizeName[];

/** What a {@link Theme} changes from the default. */
export type ThemeOptions = { font?: Font } & { [Name in ColorName]?: Color } & {
  [Name in SizeName]?: number;
};

/**
 * The look of widgets. It never changes: {@link Theme.with} makes a variation. Hovered, pressed
 * and disabled looks are worked out from these colours.
 *
 * @example
 * scene.theme = new Theme({ accent: 'tomato', radius: 2 });
 */
export class Theme {
  /** Dark slate with a blue accent. */
  static readonly default = new Theme();
  /** The default's counterpart for bright games and tools. */
  static readonly light = new Theme({
    text: '#1b2030',
    mutedText: '#5d6780',
    panel: '#f6f7fb',
    control: '#e4e8f2',
    field: '#ffffff',
    border: '#c2c9db',
    focus: '#2445c4',
    selection: '#4a6cf04d',
    shadow: '#1b203033',
  });

  declare readonly text: Rgba;
  /** Placeholders, hints and scrollbars. */
  declare readonly mutedText: Rgba;
  /** The background of panels and pop-ups. */
  declare readonly panel: Rgba;
  /** The face of what stands out, such as a button. */
  declare readonly control: Rgba;
  /** The background of what is sunken, such as a list or a text field. */
  declare readonly field: Rgba;
  declare readonly border: Rgba;
  /** What is chosen, checked or filled. */
  declare readonly accent: Rgba;
  /** Text and marks on the accent. */
  declare readonly accentText: Rgba;
  /** The ring around the focused widget. */
  declare readonly focus: Rgba;
  /** Behind selected text. */
  declare readonly selection: Rgba;
  declare readonly shadow: Rgba;
  /** Of corners. */
  declare readonly radius: number;
  declare readonly borderWidth: number;
  /** The height of a one-line control, unless the font needs more. */
  declare readonly controlHeight: number;
  /** Between a control's sides and its text, and inside a panel. */
  declare readonly padding: number;
  /** Between neighbours. */
  declare readonly spacing: number;

  readonly #options: ThemeOptions;

  constructor(options: ThemeOptions = {}) {
    checkNames(options);
    this.#options = { ...options };
    if (options.font !== undefined) strikeOf("A theme's font", options.font);
    for (const name of THEME_COLORS) this[name] = [...toRgba(options[name] ?? COLORS[name])];
    for (const name of THEME_SIZES) {
      this[name] = checkNumber(`A theme's ${name}`, options[name] ?? SIZES[name], 0, MAX_SIZE);
    }
    if (options.accent !== undefined) {
      const [r, g, b] = this.accent;
      if (options.selection === undefined) this.selection = [r, g, b, 0.45];
      if (options.focus === undefined) this.focus = mix(this.accent, this.text, 0.5);
    }
    Object.freeze(this);
  }

  /** Default: `Font.default()`. */
  get font(): Font {
    return this.#options.font ?? defaultFont();
  }

  /** A theme like this one but for `options`. */
  with(options: ThemeOptions): Theme {
    checkNames(options);
    const derived = options.accent === undefined ? {} : { focus: undefined, selection: undefined };
    return new Theme({ ...this.#options, ...derived, ...options });
  }
}

/** @internal The colour that is `share` of the way from one to another. */
export function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const at = (channel: number): number => from[channel] + (to[channel] - from[channel]) * share;
  return [at(0), at(1), at(2), at(3)];
}

/** @internal What the labels under a theme inherit. */
export function textStyleOf(theme: Theme): TextStyle {
  if (!(theme instanceof Theme)) throw invalid('The theme', 'a Theme', theme);
  return { font: theme.font, color: theme.text };
}

function checkNames(options: ThemeOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid('The options of a theme', "an object such as { accent: 'tomato' }", options);
  }
  const known = ['font', ...THEME_COLORS, ...THEME_SIZES];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const message = `A theme has no "${unknown}". ${suggest(unknown, known)}`;
  throw new InkframeError('invalid-argument', message);
}
