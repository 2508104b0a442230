import { INVALIDATE_INHERITED } from '../../scene/hidden-keys';
import { SceneNode } from '../../scene/scene-node';
import type { FaceSelector } from '../../text/font/face';
import { Strike } from '../../text/font/strike';
import { TextBlock } from '../../text/api/text-block';
import { FOLLOW } from '../../ui/hidden-keys';
import { Theme } from '../../ui/theme';
import { Caption } from '../../ui/widgets/caption';
import { FieldLayout } from '../../ui/text-field/field-layout';
import type { LiveObjects } from './live-objects';

/**
 * Moves every font of one source to another. Variations, markup's styles and fallbacks all share
 * their source's selector, so they move together. If one cannot, none does.
 */
export function swapFont(live: LiveObjects, from: FaceSelector, to: FaceSelector): void {
  const strikes = live.all(Strike).filter((strike) => !strike.disposed);
  const moving = strikes.filter((strike) => strike.select === from);
  const successors: Strike[] = [];
  try {
    for (const { style, fallbacks } of moving) successors.push(new Strike(to, style, fallbacks));
  } catch (error) {
    for (const successor of successors) successor.dispose();
    throw error;
  }
  moving.forEach((strike, i) => strike.become(successors[i]));
  for (const strike of strikes) strike.choices = undefined;
}

/** Forgets all that was measured with a font, a texture or a theme. */
export function measureAgain(live: LiveObjects): void {
  for (const variation of live.all(Theme)) variation[FOLLOW]();
  for (const block of live.all(TextBlock)) block.configure({});
  for (const caption of live.all(Caption)) caption.forgetFont();
  for (const field of live.all(FieldLayout)) field.forgetFont();
  for (const node of live.all(SceneNode)) if (!node.parent) node[INVALIDATE_INHERITED]();
}
