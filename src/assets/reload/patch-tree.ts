import type { SceneNode } from '../../scene/scene-node';
import { type Blueprint, build, type Built } from '../../ui/scene-file/blueprint';
import { Panel } from '../../ui/widgets/panel';
import { isSame, patchNode } from './patch-node';

/** A panel that scrolls keeps its children further down. */
const holderOf = (node: SceneNode): SceneNode => (node instanceof Panel ? node.content : node);

/** Brings one live tree up to date with its file, keeping every node that it can. */
export class TreePatch {
  /** The nodes whose name no other has, which are recognised wherever they move. */
  private readonly unique = new Map<unknown, SceneNode | undefined>();
  private readonly claimed = new Set<SceneNode>();
  /** What the game has removed or moved, and which stays where the game put it. */
  private readonly strayed = new Set<SceneNode>();
  private complete = true;

  constructor(
    private readonly records: WeakMap<SceneNode, Built>,
    private readonly root: SceneNode,
  ) {
    this.survey(root);
  }

  /** Returns false if a node that the game may hold could not follow. */
  apply(blueprint: Blueprint): boolean {
    if (!patchNode(this.root, this.recordOf(this.root).blueprint, blueprint)) return false;
    this.arrange(this.root, blueprint);
    return this.complete;
  }

  private survey(node: SceneNode): void {
    for (const child of this.recordOf(node).children) {
      const { name } = this.recordOf(child).blueprint.options;
      if (name) this.unique.set(name, this.unique.has(name) ? undefined : child);
      if (child.parent !== holderOf(node)) this.strayed.add(child);
      this.survey(child);
    }
  }

  private arrange(node: SceneNode, blueprint: Blueprint): void {
    const before = this.recordOf(node).children;
    // Unchanged nodes pair first, so that adding a sibling does not shift the unnamed ones.
    const unchanged = blueprint.children.map((child) => this.claim(before, child, true));
    const children = blueprint.children.map((child, i) =>
      this.follow(unchanged[i] ?? this.claim(before, child, false), child),
    );
    this.records.set(node, { blueprint, children });
    this.place(holderOf(node), before, children);
    children.forEach((child, i) => this.arrange(child, blueprint.children[i]));
  }

  private claim(among: readonly SceneNode[], to: Blueprint, exact: boolean): SceneNode | undefined {
    const { name } = to.options;
    const known = this.unique.get(name);
    const found = (known ? [known] : among).find((node) => {
      if (this.claimed.has(node)) return false;
      const { type, options } = this.recordOf(node).blueprint;
      if (options.name !== name || (!name && type !== to.type)) return false;
      return !exact || isSame(options, to.options);
    });
    if (found) this.claimed.add(found);
    return found;
  }

  private follow(node: SceneNode | undefined, to: Blueprint): SceneNode {
    if (node && patchNode(node, this.recordOf(node).blueprint, to)) return node;
    if (node && to.options.name) this.complete = false;
    return build({ ...to, children: [] });
  }

  private place(node: SceneNode, before: readonly SceneNode[], after: readonly SceneNode[]): void {
    const [old, kept] = [new Set(before), new Set(after)];
    const wanted = after.filter((child) => !this.strayed.has(child));
    const present = node.children.filter((child) => old.has(child));
    if (present.length === wanted.length && present.every((child, i) => child === wanted[i]))
      return;
    const start = Math.max(0, node.children.indexOf(present[0]));
    for (const child of present) if (!kept.has(child)) node.remove(child);
    wanted.forEach((child, i) => {
      if (node.children[start + i] === child) return;
      child.remove();
      node.add(child, Math.min(start + i, node.children.length));
    });
  }

  private recordOf(node: SceneNode): Built {
    return this.records.get(node) as Built;
  }
}
