import type { Rgba } from '../../core/color';
import { Border } from '../effects/border';
import { appliesTo } from '../effects/char-filter';
import { EffectChain } from '../effects/effect-chain';
import { SHADOW_PASS } from '../effects/passes';
import type { PostProcessor } from '../effects/post-processor';
import { Shadow } from '../effects/shadow';
import type { PaintStyle } from '../font/glyph-painter';

/** One drawing of a field. Lengths are in logical pixels. */
export interface FieldLayer {
  /** Lower passes are drawn first, across the whole block. */
  readonly pass: number;
  /** Takes the place of the text's colour, whose alpha still counts. */
  readonly color: Rgba | undefined;
  /** How far outside the glyph the layer is at half strength. */
  readonly edge: number;
  /** How far it fades on either side of that. */
  readonly blur: number;
  readonly x: number;
  readonly y: number;
}

const GLYPH: FieldLayer = { pass: 0, color: undefined, edge: 0, blur: 0, x: 0, y: 0 };
/** The part of a bell's radius at which a smoothstep looks the same. */
const BELL_REACH = 0.85;

/** A character's effects and then its glyph, or `undefined` where a field cannot express them. */
export function fieldLayers(style: PaintStyle, charCode: number): FieldLayer[] | undefined {
  const layers: FieldLayer[] = [];
  let borderPass = 0;
  let shadowPass = SHADOW_PASS;
  let outline = GLYPH;

  // Users' subclasses may draw anything, so only the classes themselves count.
  const add = (effect: PostProcessor): boolean => {
    if (isExactly(effect, EffectChain))
      return !appliesTo(effect, charCode) || effect.effects.every(add);
    if (isExactly(effect, Border)) {
      if (!appliesTo(effect, charCode) || effect.width === 0) return true;
      const blur = (effect.width * (1 - effect.strength)) / 2;
      const edge = outline.edge + outline.blur + effect.width - blur;
      outline = { ...GLYPH, pass: --borderPass, color: effect.color, edge, blur };
      layers.push(outline);
      return effect.keepSize;
    }
    if (!isExactly(effect, Shadow)) return false;
    if (!appliesTo(effect, charCode)) return true;
    const reach = effect.radius * (BELL_REACH + (1 - BELL_REACH) * effect.strength);
    const [x, y] = effect.offset;
    const blur = Math.hypot(outline.blur, reach);
    layers.push({ pass: --shadowPass, color: effect.color, edge: outline.edge, blur, x, y });
    return true;
  };
  return style.effects.every(add) && reachOf(layers) <= style.size ? [...layers, GLYPH] : undefined;
}

/** How far from the glyph's outline the layers read the field. */
export function reachOf(layers: readonly FieldLayer[]): number {
  return Math.max(0, ...layers.map(({ edge, blur }) => edge + blur));
}

function isExactly<T extends PostProcessor>(
  effect: PostProcessor,
  type: new (...args: never[]) => T,
): effect is T {
  return effect.constructor === type;
}
