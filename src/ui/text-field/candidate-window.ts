import type { Rect } from '../../core/geometry';
import type { TextInput } from '../../input/text-input';
import type { SceneNode } from '../../scene/scene-node';
import type { FieldView } from './field-view';

// Reused, so that a focused field makes no garbage.
const corner = { x: 0, y: 0 };
const area: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Tells the input method the upright box around a field's caret, however the field is transformed. */
export function placeCandidates(text: TextInput, node: SceneNode, view: FieldView): void {
  const { x, y, width, height } = view.caret;
  // A caret that is scrolled out of sight counts as being at the nearest edge.
  const localX = Math.max(0, Math.min(view.x + x, node.width));
  const localY = Math.max(0, Math.min(view.y + y, node.height - height));
  let right = -Infinity;
  let bottom = -Infinity;
  area.x = area.y = Infinity;
  for (let i = 0; i < 4; i++) {
    node.toWorld(localX + (i % 2) * width, localY + (i >> 1) * height, corner);
    area.x = Math.min(area.x, corner.x);
    area.y = Math.min(area.y, corner.y);
    right = Math.max(right, corner.x);
    bottom = Math.max(bottom, corner.y);
  }
  area.width = right - area.x;
  area.height = bottom - area.y;
  text.setCaret(area);
}
