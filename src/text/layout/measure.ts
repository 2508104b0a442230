import { WHITE } from '../../core/color';
import type { Size } from '../../core/geometry';
import { Strike } from '../font/strike';
import { TypesetText } from './typeset-text';

let idle: TypesetText | undefined;

/** The size of a text in one font, without wrapping and with its trailing spaces. */
export function measureText(font: Strike, text: string): Size {
  const scratch = idle ?? new TypesetText();
  idle = undefined;
  scratch.content.clear();
  scratch.content.append(text, font, WHITE);
  scratch.invalidate();
  const { fullWidth, height } = scratch.layout;
  idle = scratch;
  return { width: fullWidth, height };
}

/** Measures a pair with and without kerning, since a font may keep it in either of two tables. */
export function pairKerning(font: Strike, first: number, second: number): number {
  const unkerned = font.relative('unkerned', () => {
    const features = { ...font.style.features, kern: false };
    return new Strike(font.select, { ...font.style, features }, font.fallbacks);
  });
  const pair = String.fromCodePoint(first, second);
  return measureText(font, pair).width - measureText(unkerned, pair).width;
}
