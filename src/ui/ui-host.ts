import type { Input } from '../input/input';
import type { SceneNode } from '../scene/scene-node';
import type { Theme } from './theme';

/** What shows above everything else until a press elsewhere dismisses it. */
export interface Popup {
  readonly node: SceneNode;
  dismiss(): void;
}

/** What widgets know of the scene that they are in. */
export interface UiHost {
  readonly root: SceneNode & { readonly navigation: boolean };
  readonly theme: Theme;
  readonly input: Input | undefined;
  readonly focused: SceneNode | undefined;
  readonly focusVisible: boolean;
  readonly hovered: SceneNode | undefined;
  readonly pressed: SceneNode | undefined;
  popup: Popup | undefined;
  focus(node: SceneNode | undefined): void;
}

/** By scene. It lets widgets find theirs without importing it. */
export const hosts = new WeakMap<SceneNode, UiHost>();

export function hostOf(node: SceneNode): UiHost | undefined {
  return node.parent ? hostOf(node.parent) : hosts.get(node);
}

/** Whether a node is `ancestor` or lies under it. */
export function isWithin(node: SceneNode | undefined, ancestor: SceneNode): boolean {
  return node !== undefined && (node === ancestor || isWithin(node.parent, ancestor));
}
