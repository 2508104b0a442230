import { SpriteAtlas } from '../atlas/sprite-atlas';
import { type Color, type Rgba, toRgba } from '../core/color';
import { InkframeError } from '../core/errors';
import { suggest } from '../core/suggest';
import { checkNumber, invalid, isRecord } from '../core/validate';
import type { Texture } from '../gpu/texture';
import { AtlasFrame } from '../graphics/sprites/atlas-frame';
import type { NineSliceOptions } from '../graphics/sprites/nine-slice';
import type { SpriteFrame } from '../graphics/sprites/sprite-sheet';
import { isPicture } from '../scene/sprite-node';

/** @internal */
// prettier-ignore
export const SKIN_PARTS: readonly SkinPartName[] = [
  'panel', 'button', 'field', 'primaryButton', 'dropdown', 'list', 'selectedRow', 'checkbox',
  'checkboxChecked', 'radio', 'radioChecked', 'sliderTrack', 'sliderFill', 'sliderKnob',
  'progressTrack', 'progressFill', 'scrollTrack', 'scrollThumb', 'tab', 'tabSelected', 'cell',
  'cellSelected', 'dialog', 'tooltip', 'toast', 'menu', 'focusRing',
];
/** @internal */
export const SKIN_STATES = ['normal', 'hovered', 'pressed', 'disabled', 'focused'] as const;
/** @internal */
export const MAX_SKIN_SCALE = 64;

/** What a part wears when the skin has nothing for it. Each is listed after its stand-in. */
const STAND_INS: { readonly [Name in SkinPartName]?: SkinPartName } = {
  primaryButton: 'button',
  dropdown: 'button',
  list: 'field',
  cell: 'field',
  dialog: 'panel',
  tooltip: 'panel',
  toast: 'panel',
  menu: 'list',
};

/** The parts of widgets that a skin can give pictures to. */
// prettier-ignore
export type SkinPartName =
  | 'panel' | 'button' | 'field' | 'primaryButton' | 'dropdown' | 'list' | 'selectedRow' | 'checkbox'
  | 'checkboxChecked' | 'radio' | 'radioChecked' | 'sliderTrack' | 'sliderFill' | 'sliderKnob'
  | 'progressTrack' | 'progressFill' | 'scrollTrack' | 'scrollThumb' | 'tab' | 'tabSelected' | 'cell'
  | 'cellSelected' | 'dialog' | 'tooltip' | 'toast' | 'menu' | 'focusRing';

/** The pictures of one part, by state. A state that has none shows `normal`. */
export interface SkinPart {
  normal: Texture | SpriteFrame;
  hovered?: Texture | SpriteFrame;
  pressed?: Texture | SpriteFrame;
  /** Default: `normal`, darkened. */
  disabled?: Texture | SpriteFrame;
  /** Shown in place of the focus ring. */
  focused?: Texture | SpriteFrame;
  /** The rim that keeps its size. Default: that of each frame, or else none. */
  border?: NineSliceOptions['border'];
  /** The colour of a caption on it. Default: the theme's. */
  text?: Color;
}

/**
 * The game's own art for widgets. A part that is left out is drawn in the theme's colours.
 *
 * @example
 * const theme = new Theme({ skin: { atlas, scale: 3 } });
 */
export type Skin = {
  /** Gives the parts by the names of its frames and slices, such as `button` and `button-hovered`. */
  atlas?: SpriteAtlas;
  /** Logical pixels to one of the art's. Default: 1. */
  scale?: number;
} & { [Name in SkinPartName]?: Texture | SpriteFrame | SkinPart };

/** @internal A checked part. */
export type WornPart = Readonly<Omit<SkinPart, 'text'> & { text: Rgba | undefined }>;

/** @internal A checked skin, with its stand-ins filled in. */
export interface WornSkin {
  readonly scale: number;
  readonly parts: ReadonlyMap<SkinPartName, WornPart>;
}

/** @internal */
export function wear(skin: Skin = {}): WornSkin {
  if (!isRecord(skin as unknown) || (skin as unknown) instanceof SpriteAtlas) {
    throw invalid("A theme's skin", 'an object such as { atlas, scale: 2 }', skin);
  }
  refuseUnknown('A skin', skin, ['atlas', 'scale', ...SKIN_PARTS]);
  const { atlas, scale = 1 } = skin;
  checkNumber("A skin's scale", scale, 1 / MAX_SKIN_SCALE, MAX_SKIN_SCALE);
  const found = atlas === undefined ? {} : partsOf(atlas);
  const parts = new Map<SkinPartName, WornPart>();
  for (const name of SKIN_PARTS) {
    const given = skin[name] ?? found[name];
    const standIn = STAND_INS[name];
    const part = given === undefined ? standIn && parts.get(standIn) : checkPart(name, given);
    if (part) parts.set(name, part);
  }
  return { scale, parts };
}

/** @internal The rim of one of a part's pictures, in the picture's pixels. */
export function borderOf(
  part: Pick<SkinPart, 'border'>,
  picture: Texture | SpriteFrame,
): NineSliceOptions['border'] {
  return part.border ?? (picture instanceof AtlasFrame ? picture.border : undefined) ?? 0;
}

/** @internal */
export function refuseUnknown(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const message = `${owner} has no "${unknown}". ${suggest(unknown, known)}`;
  throw new InkframeError('invalid-argument', message);
}

function partsOf(atlas: SpriteAtlas): { [Name in SkinPartName]?: SkinPart } {
  if (!(atlas instanceof SpriteAtlas)) throw invalid("A skin's atlas", 'a SpriteAtlas', atlas);
  const names = [...atlas.frames.map(({ name }) => name), ...atlas.sliceNames];
  const byKey = new Map(names.map((name) => [keyOf(name), name]));
  const frameOf = (key: string): AtlasFrame | undefined => {
    const name = byKey.get(keyOf(key));
    return name === undefined ? undefined : atlas.frame(name);
  };
  const parts: { [Name in SkinPartName]?: SkinPart } = {};
  for (const name of SKIN_PARTS) {
    const normal = frameOf(name) ?? frameOf(`${name}-normal`);
    const states = SKIN_STATES.map((state) => [state, frameOf(`${name}-${state}`)]);
    if (normal) parts[name] = { ...Object.fromEntries(states), normal };
  }
  return parts;
}

/** Artists spell one name as `tabSelected`, `tab_selected` or `ui/Tab Selected.png`. */
function keyOf(name: string): string {
  return name.replace(/^.*[\\/]|\.(png|jpe?g|bmp|gif|webp)$|[-_. ]/gi, '').toLowerCase();
}

function checkPart(name: string, given: Texture | SpriteFrame | SkinPart): WornPart {
  const owner = `The skin's ${name}`;
  const part = (isPicture(given as Texture) ? { normal: given } : given) as SkinPart;
  if (!isRecord(part as unknown)) {
    throw invalid(owner, 'a Texture, a frame, or an object such as { normal, hovered }', given);
  }
  refuseUnknown(owner, part, [...SKIN_STATES, 'border', 'text']);
  for (const state of SKIN_STATES) {
    const picture = part[state];
    if (picture === undefined && state !== 'normal') continue;
    if (!picture || !isPicture(picture)) {
      throw invalid(`${owner}.${state}`, 'a Texture or a frame', picture);
    }
    checkBorder(`${owner}.border`, borderOf(part, picture), picture);
  }
  const { normal, hovered, pressed, disabled, focused, border } = part;
  const text: Rgba | undefined = part.text === undefined ? undefined : [...toRgba(part.text)];
  return { normal, hovered, pressed, disabled, focused, border, text };
}

function checkBorder(
  name: string,
  border: NineSliceOptions['border'],
  { width, height }: Texture | SpriteFrame,
): void {
  const sides = typeof border === 'number' ? [border, border, border, border] : border;
  if (!Array.isArray(sides) || sides.length !== 4 || !sides.every((side) => side >= 0)) {
    throw invalid(name, 'a number of 0 or more, or [top, right, bottom, left]', border);
  }
  if (sides[1] + sides[3] >= width || sides[0] + sides[2] >= height) {
    throw invalid(
      name,
      `narrow enough to leave a middle in its ${width}×${height} picture`,
      border,
    );
  }
}
