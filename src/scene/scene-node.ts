import { type Color, toRgba, WHITE } from '../core/color';
import { InkframeError } from '../core/errors';
import type { Position, Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { reloadHook } from '../core/reload-hook';
import { SHOWN_VALUE } from '../core/shown-value';
import { checkNumber, checkString, invalid, pastLimit } from '../core/validate';
import type { Camera2D } from '../graphics/camera-2d';
import type { Graphics } from '../graphics/graphics';
import { STYLE_NAMES, type TextStyle } from '../text/api/block-types';
import { ChildList } from './child-list';
import {
  BOX,
  DESCRIPTION,
  DRAW_ORDER,
  IGNORE_CAMERA,
  INVALIDATE_INHERITED,
  LAYOUT_SCALE,
  ON_INHERITED_CHANGE,
  OPTION_NAMES,
  SORT_BY_Y,
  UPDATE_LAYOUT,
  WRITE_TRANSFORM,
} from './hidden-keys';
import { layOut } from './layout/arrange';
import { Box, type Span } from './layout/box';
import type { LayoutOptions } from './layout/options';
import { Style } from './layout/style';
import { checkNodeOptions, type NodeOptionNames } from './node-options';
import { fromWorld, toParent, writeTransform } from './node-transform';
import { CHILD_CAMERA } from './scene-camera';
import { defineShadowable } from './shadowable';

/** What any node can start with. Each is also a property of the node. */
export interface SceneNodeOptions {
  name?: string;
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  rotation?: number;
  scale?: number | readonly [x: number, y: number];
  anchor?: readonly [x: number, y: number] | 'center';
  tint?: Color;
  opacity?: number;
  visible?: boolean;
  order?: number;
  sortByY?: boolean;
  ignoreCamera?: boolean;
  clip?: boolean;
  pickable?: boolean;
  layout?: LayoutOptions;
  textStyle?: TextStyle;
  children?: readonly SceneNode[];
}

/** @internal */
export const NODE_OPTIONS = new OptionNames<SceneNodeOptions>('new SceneNode()', {
  name: true,
  x: true,
  y: true,
  width: true,
  height: true,
  rotation: true,
  scale: true,
  anchor: true,
  tint: true,
  opacity: true,
  visible: true,
  order: true,
  sortByY: true,
  ignoreCamera: true,
  clip: true,
  pickable: true,
  layout: true,
  textStyle: true,
  children: true,
});

/** The most levels in a tree, its root included. */
export const MAX_SCENE_DEPTH = 256;

const TEXT_STYLE = new OptionNames<TextStyle>("A node's textStyle", STYLE_NAMES, {
  size: 'Give a font of that size, such as Font.default({ size: 24 }).',
});
const NO_SIZE: Size = Object.freeze({ width: 0, height: 0 });
const NO_LAYOUT: LayoutOptions = Object.freeze({});
const TOP_LEFT = Object.freeze([0, 0] as const);

/**
 * A box in a tree, which moves, tints and clips its children. It draws nothing itself: subclasses
 * override `paint`. Its own coordinates run from (0, 0) at its top left to (`width`, `height`).
 */
export class SceneNode {
  /** @internal */
  static readonly [OPTION_NAMES]: NodeOptionNames = NODE_OPTIONS;

  static {
    defineShadowable(this.prototype, { sortByY: SORT_BY_Y, ignoreCamera: IGNORE_CAMERA });
  }

  /** For `find`. */
  name: string;
  /** Where the anchor is in the parent. For a node that the layout places, an offset from there. */
  x = 0;
  y = 0;
  /** Clockwise about the anchor, in radians. */
  rotation = 0;
  /** About the anchor: one factor, or one for each axis. */
  scale: number | readonly [x: number, y: number];
  /** The point that it turns and scales about, from `[0, 0]` (top left, the default) to `[1, 1]`. */
  anchor: readonly [x: number, y: number] | 'center';
  /** Multiplies the colours of the node and its descendants. */
  tint: Color;
  /** From 0 to 1. Multiplies the alpha of the node and its descendants. */
  opacity = 1;
  /** Whether children of one `order` are drawn from the least y to the greatest, as seen from above. */
  declare sortByY: boolean;
  /** For a child of a scene: whether it stays put on the screen, whatever the `worldCamera` does. */
  declare ignoreCamera: boolean;
  /** Whether drawing and picking stop at its box. */
  clip: boolean;
  /** Whether `pick` may return it. Its children decide for themselves. */
  pickable: boolean;
  /** @internal */
  [SORT_BY_Y]: boolean;
  /** @internal */
  [IGNORE_CAMERA]: boolean;
  /** @internal */
  readonly [BOX]: Box = new Box(
    (width) => this.measure(width),
    () => this.#children.items.map((child) => child[BOX]),
  );

  // These are #private so that subclasses can give their own fields any name.
  readonly #children = new ChildList<SceneNode>();
  #parent: SceneNode | undefined;
  /** The list that it was removed from, if that may still show it. */
  #leftList: ChildList<SceneNode> | undefined;
  #drawOrder: readonly SceneNode[] | undefined;
  #order = 0;
  #layout = NO_LAYOUT;
  #textStyle: TextStyle | undefined;
  #layingOut = false;

  constructor(options: SceneNodeOptions = {}) {
    if (typeof options !== 'object' || options === null) {
      throw invalid("A node's options", 'an object', options);
    }
    checkNodeOptions(options, new.target);
    this.name = checkString('name', options.name ?? '');
    this.x = checkNumber('x', options.x ?? 0);
    this.y = checkNumber('y', options.y ?? 0);
    this.rotation = checkNumber('rotation', options.rotation ?? 0);
    this.scale = options.scale ?? 1;
    this.anchor = options.anchor ?? TOP_LEFT;
    toRgba((this.tint = options.tint ?? WHITE));
    this.opacity = checkNumber('opacity', options.opacity ?? 1, 0, 1);
    this[SORT_BY_Y] = options.sortByY ?? false;
    this[IGNORE_CAMERA] = options.ignoreCamera ?? false;
    this.clip = options.clip ?? false;
    this.pickable = options.pickable ?? true;
    this[BOX].visible = options.visible ?? true;
    this.#order = checkNumber('order', options.order ?? 0);
    TEXT_STYLE.check(options.textStyle);
    this.#textStyle = options.textStyle;
    if (options.layout !== undefined) this.#setLayout(options.layout);
    this.#setSize(this[BOX].x, 'width', options.width);
    this.#setSize(this[BOX].y, 'height', options.height);
    for (const child of options.children ?? []) this.#adopt(child);
    reloadHook.observer?.made(this);
  }

  /** The width after layout. Setting it asks for a width, and `undefined` leaves it to the content. */
  get width(): number {
    this[UPDATE_LAYOUT]();
    return this[BOX].x.snappedSize;
  }
  set width(width: number | undefined) {
    if (this.#setSize(this[BOX].x, 'width', width)) this.invalidateLayout();
  }

  /** Like `width`. */
  get height(): number {
    this[UPDATE_LAYOUT]();
    return this[BOX].y.snappedSize;
  }
  set height(height: number | undefined) {
    if (this.#setSize(this[BOX].y, 'height', height)) this.invalidateLayout();
  }

  /** A hidden node, with its descendants, is not drawn, picked or given room. It is still updated. */
  get visible(): boolean {
    return this[BOX].visible;
  }
  set visible(visible: boolean) {
    if (visible === this[BOX].visible) return;
    this[BOX].visible = visible;
    this.invalidateLayout();
  }

  /** Siblings of a higher order are drawn on top, and equal ones as they were added. Default: 0. */
  get order(): number {
    return this.#order;
  }
  set order(order: number) {
    if (order === this.#order) return;
    this.#order = checkNumber('order', order);
    if (this.#parent) this.#parent.#drawOrder = undefined;
  }

  /** Anchors and flexbox. It is frozen: assign a new object to change it. */
  get layout(): LayoutOptions {
    return this.#layout;
  }
  set layout(layout: LayoutOptions) {
    this.#setLayout(layout);
    this.invalidateLayout();
  }

  /** The default font and colour of the labels from here down. Assign a new object to change it. */
  get textStyle(): TextStyle | undefined {
    return this.#textStyle;
  }
  set textStyle(style: TextStyle | undefined) {
    TEXT_STYLE.check(style);
    this.#textStyle = style;
    this[INVALIDATE_INHERITED]();
  }

  /** Whether `layout.mirrored` holds here, its own or inherited. For painting the other way round. */
  get mirrored(): boolean {
    this[UPDATE_LAYOUT]();
    return this[BOX].mirrored;
  }

  get parent(): SceneNode | undefined {
    return this.#parent;
  }

  /** In the order that they were added, which is that of the layout. */
  get children(): readonly SceneNode[] {
    return this.#children.items;
  }

  /** @internal Back to front. A change makes a new array, so a walk over this one is safe. */
  get [DRAW_ORDER](): readonly SceneNode[] {
    return (this.#drawOrder ??= this.#children.items.toSorted((a, b) => a.#order - b.#order));
  }

  /** @internal For error messages. */
  get [DESCRIPTION](): string {
    return this.name ? `the node "${this.name}"` : `an unnamed ${this.constructor.name}`;
  }

  /** @internal Device pixels to a unit, if this is the root. */
  get [LAYOUT_SCALE](): number {
    return 1;
  }

  /** Adds a child, last or at `index`, taking it from its present parent. Returns the child. */
  add<T extends SceneNode>(child: T, index?: number): T {
    this.#adopt(child, index);
    this.invalidateLayout();
    return child;
  }

  /** Removes a child, if it is one. With no argument, removes this node from its parent. */
  remove(...args: [] | [child: SceneNode]): void {
    if (args.length === 0) return this.#parent ? this.#parent.remove(this) : this.#leaveList();
    const [child] = args;
    if (!(child instanceof SceneNode)) throw invalid('The child to remove', 'a SceneNode', child);
    if (child.#parent !== this) return child.#leaveList();
    if (!this.#children.remove(child)) child.#leftList = this.#children;
    this[BOX].forgetChildren();
    this.#drawOrder = child.#parent = undefined;
    child[INVALIDATE_INHERITED]();
    this.invalidateLayout();
  }

  /** Removes every child. */
  removeChildren(): void {
    while (this.#children.length > 0) this.remove(this.#children.items[this.#children.length - 1]);
  }

  /** The nearest descendant of this name. Throws if there is none, or if it is not a `type`. */
  find<T extends SceneNode = SceneNode>(name: string, type?: abstract new (...a: never[]) => T): T {
    const queue = [...this.#children.items];
    for (const node of queue) {
      if (node.name !== name) for (const child of node.#children.items) queue.push(child);
      else if (!type || node instanceof type) return node as T;
      else {
        const message = `The node "${name}" is a ${(node as SceneNode).constructor.name}, not a ${type.name}.`;
        throw new InkframeError('invalid-argument', message);
      }
    }
    const names = [...new Set(queue.map((node) => node.name))].filter(Boolean).slice(0, 20);
    const hint = names.length > 0 ? ` Its names include: ${names.join(', ')}.` : '';
    const message = `There is no node named "${name}" in ${this[DESCRIPTION]}.${hint}`;
    throw new InkframeError('not-found', message);
  }

  /** Takes a point of the window, such as the mouse's, to this node's coordinates. */
  toLocal(x: number, y: number, out: Position = { x: 0, y: 0 }): Position {
    this[UPDATE_LAYOUT]();
    out.x = x;
    out.y = y;
    fromWorld(this, out);
    return out;
  }

  /** Takes a point of this node to the window's logical pixels. */
  toWorld(x: number, y: number, out: Position = { x: 0, y: 0 }): Position {
    this[UPDATE_LAYOUT]();
    out.x = x;
    out.y = y;
    toParent(this, out);
    for (let node = this.#parent; node; node = node.#parent) toParent(node, out);
    return out;
  }

  /** Hook: whether a point in its own coordinates hits it. Default: its box. */
  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this[BOX].x.snappedSize && y < this[BOX].y.snappedSize;
  }

  /** Hook: the size of its own content, without padding. `availableWidth` may be `Infinity`. */
  measure(_availableWidth: number): Size {
    return NO_SIZE;
  }

  /** Hook: draws the node in its own coordinates, under its children. */
  paint(_g: Graphics): void {}

  /** Hook: called every frame, before its children's. */
  update(_dt: number): void {}

  /** Call this when `measure` would give a new answer. */
  invalidateLayout(): void {
    this[BOX].invalidate();
    for (let node = this.#parent; node; node = node.#parent) node[BOX].invalidate();
  }

  /** @internal */
  [CHILD_CAMERA](): Camera2D | undefined {
    return undefined;
  }

  /** @internal Hook: what it inherits may have changed. Forget it here, and look it up when needed. */
  [ON_INHERITED_CHANGE](): void {}

  /** @internal Calls `onInheritedChange` from here down, and has all of that measured again. */
  [INVALIDATE_INHERITED](): void {
    this.#forgetInherited();
    this.invalidateLayout();
  }

  /** @internal Lays the whole tree out, if anything in it has changed. */
  [UPDATE_LAYOUT](): void {
    if (this.#parent) return this.#parent[UPDATE_LAYOUT]();
    if (!this[BOX].dirty || this.#layingOut) return;
    this.#layingOut = true;
    try {
      layOut(this[BOX], this[LAYOUT_SCALE]);
    } finally {
      this.#layingOut = false;
    }
  }

  /** @internal */
  [WRITE_TRANSFORM](matrix: Float64Array): void {
    writeTransform(this, matrix);
  }

  /** @internal */
  [SHOWN_VALUE](name: string, other: unknown): unknown {
    if (name === 'anchor' && this.anchor === 'center') return [0.5, 0.5];
    const splits = name === 'scale' && typeof this.scale === 'number' && Array.isArray(other);
    return splits ? [this.scale, this.scale] : undefined;
  }

  #adopt(child: SceneNode, index?: number): void {
    if (!(child instanceof SceneNode)) throw invalid('A child', 'a SceneNode', child);
    const depth = this.#depthFor(child) + child.#levels();
    if (depth > MAX_SCENE_DEPTH) throw pastLimit('The depth of the tree', depth, MAX_SCENE_DEPTH);
    if (index !== undefined) checkNumber('The index', index, 0, this.#children.length);
    child.#leftList = undefined;
    child.remove();
    child.#leftList = undefined;
    this.#children.add(child, index);
    this[BOX].forgetChildren();
    this.#drawOrder = undefined;
    child.#parent = this;
    child.#forgetInherited();
  }

  /** A game that removes a child twice has kept `children`, and may be waiting for it to shrink. */
  #leaveList(): void {
    this.#leftList?.closeGaps();
    this.#leftList = undefined;
  }

  #depthFor(child: SceneNode): number {
    if (child !== this) return this.#parent ? this.#parent.#depthFor(child) + 1 : 1;
    const message = `Cannot add ${child[DESCRIPTION]} to itself or to one of its descendants.`;
    throw new InkframeError('invalid-argument', message);
  }

  #levels(): number {
    return 1 + this.#children.items.reduce((most, child) => Math.max(most, child.#levels()), 0);
  }

  #forgetInherited(): void {
    this[BOX].invalidate();
    this[ON_INHERITED_CHANGE]();
    for (const child of this.#children.items) child.#forgetInherited();
  }

  #setLayout(layout: LayoutOptions): void {
    this[BOX].setStyle(new Style(layout));
    this.#layout = Object.freeze({ ...layout });
  }

  #setSize(span: Span, name: string, size: number | undefined): boolean {
    // An easing that overshoots may pass below 0.
    const wanted = size === undefined ? NaN : Math.max(0, checkNumber(name, size));
    if (Object.is(wanted, span.wanted)) return false;
    span.wanted = wanted;
    if (size !== undefined) span.snappedSize = wanted;
    return true;
  }
}
