import { type Color, type Rgba, toRgba } from '../core/color';
import { reloadHook } from '../core/reload-hook';
import { checkNumber, invalid } from '../core/validate';
import type { TextStyle } from '../text/api/block-types';
import { defaultFont, type Font, strikeOf } from '../text/api/font';
import { FOLLOW, RELOADABLE, SKIN, SOUNDS } from './hidden-keys';
import { refuseUnknown, type Skin, wear, type WornSkin } from './skin';
import { checkSounds, type ThemeSounds } from './sounds';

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
export type ThemeOptions = { font?: Font; skin?: Skin; sounds?: ThemeSounds } & {
  [Name in ColorName]?: Color;
} & {
  [Name in SizeName]?: number;
};

/** Under hot reloading, a theme from a file and its variations are marked, and are not frozen. */
type Marked = ThemeOptions & { [RELOADABLE]?: boolean };

/**
 * The look and sound of widgets. A game cannot change it: {@link Theme.with} makes a variation.
 * Hovered, pressed and disabled looks are worked out from these colours, where no skin gives them.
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

  #options!: Marked;
  #skin!: WornSkin;
  #sounds!: ThemeSounds;
  /** What a variation that may be reloaded was made from. */
  #origin: { base: Theme; changes: ThemeOptions } | undefined;

  constructor(options: ThemeOptions = {}) {
    this.#take(options);
    if (!this[RELOADABLE]) Object.freeze(this);
  }

  /** Default: `Font.default()`. */
  get font(): Font {
    return this.#options.font ?? defaultFont();
  }

  /** @internal A new object after each reload. */
  get [SKIN](): WornSkin {
    return this.#skin;
  }

  /** @internal */
  get [SOUNDS](): ThemeSounds {
    return this.#sounds;
  }

  /** @internal */
  get [RELOADABLE](): boolean {
    return this.#options[RELOADABLE] ?? false;
  }

  /** A theme like this one but for `options`. */
  with(options: ThemeOptions): Theme {
    checkNames(options);
    const theme = new Theme(this.#merged(options));
    if (this[RELOADABLE]) {
      theme.#origin = { base: this, changes: { ...options } };
      reloadHook.observer?.made(theme);
    }
    return theme;
  }

  /** @internal For hot reloading: becomes like `next`, or else catches up with what it varies. */
  [FOLLOW](next?: Theme): void {
    if (next) return this.#take(next.#options);
    if (!this.#origin) return;
    const { base, changes } = this.#origin;
    base[FOLLOW]();
    this.#take(base.#merged(changes));
  }

  #merged(changes: ThemeOptions): Marked {
    const derived = changes.accent === undefined ? {} : { focus: undefined, selection: undefined };
    return { ...this.#options, ...derived, ...changes };
  }

  #take(options: Marked): void {
    checkNames(options);
    this.#options = { ...options };
    this.#skin = wear(options.skin);
    this.#sounds = checkSounds(options.sounds);
    const values = this as Record<ColorName, Rgba> & Record<SizeName, number>;
    if (options.font !== undefined) strikeOf("A theme's font", options.font);
    for (const name of THEME_COLORS) values[name] = [...toRgba(options[name] ?? COLORS[name])];
    for (const name of THEME_SIZES) {
      values[name] = checkNumber(`A theme's ${name}`, options[name] ?? SIZES[name], 0, MAX_SIZE);
    }
    if (options.accent !== undefined) {
      const [r, g, b] = this.accent;
      if (options.selection === undefined) values.selection = [r, g, b, 0.45];
      if (options.focus === undefined) values.focus = mix(this.accent, this.text, 0.5);
    }
  }
}

/** @internal The colour that is `share` of the way from one to another. */
export function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const at = (channel: number): number => from[channel] + (to[channel] - from[channel]) * share;
  return [at(0), at(1), at(2), at(3)];
}

/** @internal What the labels under a theme inherit, but for a node's `own` style. */
export function textStyleOf(theme: Theme, own?: TextStyle): TextStyle {
  if (!(theme instanceof Theme)) throw invalid('The theme', 'a Theme', theme);
  if (!theme[RELOADABLE]) return { font: theme.font, color: theme.text, ...own };
  return {
    ...own,
    get font() {
      return own?.font ?? theme.font;
    },
    get color() {
      return own?.color ?? theme.text;
    },
  };
}

function checkNames(options: ThemeOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid('The options of a theme', "an object such as { accent: 'tomato' }", options);
  }
  refuseUnknown('A theme', options, ['font', ...THEME_COLORS, ...THEME_SIZES, 'skin', 'sounds']);
}
