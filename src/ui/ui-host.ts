import type { Input } from '../input/input';
import type { SceneNode } from '../scene/scene-node';
import type { ThemeSounds } from './sounds';
import type { Theme } from './theme';

/** What shows above everything else until a press elsewhere dismisses it. */
export interface Popup {
  readonly node: SceneNode;
  /** Whether the controller works the node, and not the focused widget. */
  readonly steered?: boolean;
  dismiss(): void;
}

/** What holds the focus, over a layer that keeps the pointer from the rest of the scene. */
export interface Modal {
  readonly node: SceneNode;
  readonly layer: SceneNode;
  /** Whether a press elsewhere dismisses it, as does leaving the scene. */
  readonly fleeting: boolean;
  dismiss(): void;
}

/** What widgets know of the scene that they are in. */
export interface UiHost {
  readonly root: SceneNode;
  /** Whether keys and controllers are the widgets' even while none has the focus. */
  readonly navigates: boolean;
  readonly modal: Modal | undefined;
  readonly theme: Theme;
  readonly input: Input | undefined;
  readonly focused: SceneNode | undefined;
  readonly focusVisible: boolean;
  readonly hovered: SceneNode | undefined;
  readonly pressed: SceneNode | undefined;
  popup: Popup | undefined;
  focus(node: SceneNode | undefined): void;
  openModal(modal: Modal): void;
  closeModal(modal: Modal): void;
  /** Plays a sound of a widget's theme. */
  play(name: keyof ThemeSounds, widget: { readonly theme: Theme } | undefined): void;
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
