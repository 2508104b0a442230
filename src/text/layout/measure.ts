import { WHITE } from '../../core/color';
import type { Size } from '../../core/geometry';
import type { Strike } from '../font/strike';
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
