import { INVALIDATE_INHERITED } from '../../scene/hidden-keys';
import type { SceneNode } from '../../scene/scene-node';
import { type Blueprint, build } from '../../ui/scene-file/blueprint';
import { Slider } from '../../ui/widgets/slider';
import { UiScene } from '../../ui/ui-scene';

/** Their getters give what was worked out, so a new node cannot tell what was asked for. */
const COMPUTED = ['width', 'height', 'theme', 'texture', 'border'];
/** Fields that only a constructor acts on. */
const FIXED = ['scroll', 'multiline'];
const RANGE = ['min', 'max', 'step'];

/**
 * Gives a node the properties that differ between two blueprints, and leaves the rest as the game
 * has them. Returns false, having changed nothing, if only a new node could have them.
 */
export function patchNode(node: SceneNode, from: Blueprint, to: Blueprint): boolean {
  if (from.type !== to.type) return false;
  const changed = Object.keys(to.type.properties).filter(
    (key) => !isSame(from.options[key], to.options[key]),
  );
  if (changed.length === 0) return true;
  const keys = changed.filter((key) => !(node instanceof Slider && RANGE.includes(key)));
  if (keys.some((key) => FIXED.includes(key) || !isSettable(node, key))) return false;

  // A new node knows the default of a property that the file no longer has.
  const model = build({ ...to, children: [] });
  if (node instanceof Slider && model instanceof Slider && keys.length < changed.length) {
    node.setRange(model.min, model.max, model.step);
  }
  // Setting a theme overwrites the text style.
  if (keys.includes('theme')) keys.push('textStyle');
  for (const key of keys) {
    // A UiScene cannot be without a theme, so it takes the default from the new node.
    const asked = COMPUTED.includes(key) && !(key === 'theme' && node instanceof UiScene);
    Reflect.set(node, key, asked ? to.options[key] : Reflect.get(model, key));
  }
  node[INVALIDATE_INHERITED]();
  return true;
}

/** Plain data is compared by value, and assets by identity. */
export function isSame(a: unknown, b: unknown): boolean {
  if (!isPlain(a) || !isPlain(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

function isSettable(object: object | null, key: string): boolean {
  if (!object) return false;
  const own = Object.getOwnPropertyDescriptor(object, key);
  return own ? Boolean(own.set ?? own.writable) : isSettable(Object.getPrototypeOf(object), key);
}
