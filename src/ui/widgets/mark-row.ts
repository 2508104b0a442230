import type { Size } from '../../core/geometry';
import type { Graphics } from '../../graphics/graphics';
import { drawMark, fillBox, lookOf, markSizeOf, strokeBox } from '../look';
import { paintMark, partSize } from '../skin-painter';
import type { Theme } from '../theme';
import type { Widget } from '../widget';
import type { Caption } from './caption';

type Mark = 'checkbox' | 'radio';

export const TICK = [0.27, 0.52, 0.44, 0.69, 0.74, 0.33];
/** Between the focus ring and what it goes round. */
const MARGIN = 4;
const CHECKED = { checkbox: 'checkboxChecked', radio: 'radioChecked' } as const;

/** The size of a checkbox or a radio button: its mark, and its caption beside that. */
export function measureMarkRow(theme: Theme, mark: Mark, caption: Caption): Size {
  const size = sizeOf(theme, mark);
  const text = caption.width > 0 ? theme.spacing + caption.width + 1 : 0;
  return {
    width: size + text + 2 * MARGIN,
    height: Math.max(size, markSizeOf(theme)) + 2 * MARGIN,
  };
}

/** With `flipped`, the mark is on the right. */
export function paintMarkRow(
  g: Graphics,
  widget: Widget,
  mark: Mark,
  caption: Caption,
  checked: boolean,
  flipped: boolean,
): void {
  const { theme, state, width, height } = widget;
  const look = lookOf(theme);
  const size = sizeOf(theme, mark);
  const x = flipped ? width - size - MARGIN : MARGIN;
  const y = Math.round((height - size) / 2);
  const half = size / 2;
  if (!paintMark(g, widget, checked ? CHECKED[mark] : mark, x + half, y + half)) {
    const radius = mark === 'radio' ? half : Math.min(theme.radius, size / 4);
    const ink = look.accentText[state];
    fillBox(g, x, y, size, size, radius, (checked ? look.accent : look.field)[state]);
    if (!checked)
      strokeBox(g, x, y, size, size, radius, look.edge[state], Math.max(1, theme.borderWidth));
    else if (mark === 'checkbox') drawMark(g, TICK, x, y, size, ink);
    else fillBox(g, x + 0.3 * size, y + 0.3 * size, 0.4 * size, 0.4 * size, radius, ink);
  }
  const used = MARGIN + size + theme.spacing;
  const room = width - used - MARGIN;
  caption.drawAtStart(g, flipped ? MARGIN : used, height / 2, room, look.text[state], flipped);
}

function sizeOf(theme: Theme, mark: Mark): number {
  return partSize(theme, mark, 'width') || markSizeOf(theme);
}
