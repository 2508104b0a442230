import { ON_INHERITED_CHANGE } from '../scene/hidden-keys';
import type { SceneNode } from '../scene/scene-node';
import { Widget, type WidgetOptions } from './widget';

type Kind<T> = abstract new (...args: never[]) => T;

/** By owner, so that finding one costs nothing however many children the owner has. */
const attached = new WeakMap<SceneNode, SceneNode[]>();

/** A child that takes no room and draws nothing, and gives its parent a behaviour while `enabled`. */
export abstract class Attachment<Events = object> extends Widget<Events> {
  constructor(options: WidgetOptions, eventTypes: readonly (keyof Events & string)[]) {
    super(options, eventTypes);
    this.visible = false;
  }

  /** @internal */
  override [ON_INHERITED_CHANGE](): void {
    const { parent } = this;
    if (!parent) return;
    const others = attached.get(parent)?.filter((node) => node.parent === parent && node !== this);
    attached.set(parent, [...(others ?? []), this]);
  }
}

/** @internal The enabled attachment of a kind that a node has. */
export function attachmentOf<T extends Widget>(owner: SceneNode, kind: Kind<T>): T | undefined {
  const list = attached.get(owner);
  for (let i = 0; list && i < list.length; i++) {
    const node = list[i];
    if (node instanceof kind && node.parent === owner && node.enabled) return node;
  }
  return undefined;
}

/** @internal The same for the nearest node that has one, from `node` up to `scope`. */
export function attachmentAround<T extends Widget>(
  node: SceneNode | undefined,
  kind: Kind<T>,
  scope: SceneNode,
): T | undefined {
  for (let owner = node; owner; owner = owner === scope ? undefined : owner.parent) {
    const found = attachmentOf(owner, kind);
    if (found) return found;
  }
  return undefined;
}
