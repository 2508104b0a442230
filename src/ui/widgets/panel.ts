import { shareAddedAccessors } from '../../core/added-accessors';
import type { Rect } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkChoice } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import type { InputEventOf } from '../../input/events';
import { BOX, ON_INHERITED_CHANGE, OPTION_NAMES, WRITE_TRANSFORM } from '../../scene/hidden-keys';
import type { LayoutOptions } from '../../scene/layout/options';
import { SceneNode } from '../../scene/scene-node';
import type { NodeOptionNames } from '../../scene/node-options';
import { SCROLL_TO_SHOW, SCROLLER, SKIN, SKIN_PART } from '../hidden-keys';
import type { SkinPartName, WornSkin } from '../skin';
import { paintWhole, rimOf } from '../skin-painter';
import { drawShadow, fillBox, strokeBox } from '../look';
import { insetScrollbars, Scrollbar, SCROLLBAR_WIDTH } from './scrollbar';
import { checkOffset, Scroller, wheelBoth } from './scroller';
import type { NavigationDirection } from '../input/spatial-navigation';
import { Widget, WIDGET_OPTIONS, widgetAt, type WidgetOptions } from '../widget';

/** Options of a {@link Panel}. */
export interface PanelOptions extends WidgetOptions {
  /** Whether content that is taller than the panel scrolls. */
  scroll?: boolean;
  /** Which ways content that is larger than the panel scrolls. Default: `'y'` with `scroll`. */
  scrollAxes?: 'x' | 'y' | 'both';
  /** Whether it draws its background, border and shadow. Default: true. */
  framed?: boolean;
}

const PANEL_OPTIONS = new OptionNames<PanelOptions>('new Panel()', {
  ...WIDGET_OPTIONS.names,
  scroll: true,
  scrollAxes: true,
  framed: true,
});

/** What scrolls. It reads its place when asked, so that it is never a frame behind. */
class ScrolledContent extends SceneNode {
  scroller: Scroller | undefined;
  sideways: Scroller | undefined;

  override [WRITE_TRANSFORM](matrix: Float64Array): void {
    super[WRITE_TRANSFORM](matrix);
    matrix[5] -= this.scroller?.offset ?? 0;
    if (this.sideways)
      matrix[4] -= this.parent?.[BOX].mirrored ? -this.sideways.offset : this.sideways.offset;
  }
}

/** A box for other nodes. By default it is a column, with the theme's padding and spacing. */
export class Panel extends Widget {
  static {
    shareAddedAccessors(this.prototype, ['scrollOffsetX']);
  }

  /** @internal */
  static override readonly [OPTION_NAMES]: NodeOptionNames = PANEL_OPTIONS;

  /** Whether it draws its background, border and shadow. */
  framed: boolean;
  /** The parent of what is added: the panel itself, unless it scrolls. */
  readonly content: SceneNode = this;
  readonly #scroller: Scroller | undefined;
  readonly #sideways: Scroller | undefined;
  /** What clips the content, if that scrolls. */
  readonly #view: SceneNode | undefined;
  #layout: LayoutOptions;
  #laidOutFor: WornSkin | undefined;

  constructor(options: PanelOptions = {}) {
    super(options?.scroll || options?.scrollAxes ? { ...options, children: [] } : options, []);
    this.focusable = options.focusable ?? false;
    this.framed = options.framed ?? true;
    this.#layout = super.layout;
    const axes = options.scrollAxes ?? (options.scroll ? 'y' : undefined);
    if (axes !== undefined) {
      checkChoice('scrollAxes', axes, ['x', 'y', 'both']);
      const content = new ScrolledContent({ children: options.children });
      const view = (this.#view = super.add(new SceneNode({ clip: true, children: [content] })));
      view[BOX].scrolls = true;
      if (axes !== 'x') {
        this.#scroller = content.scroller = new Scroller(
          () => view.height,
          () => content.height,
        );
        super.add(new Scrollbar(this.#scroller));
      }
      if (axes !== 'y') {
        this.#sideways = content.sideways = new Scroller(
          () => view.width,
          () => content.width,
        );
        super.add(new Scrollbar(this.#sideways, true, this.#scroller));
      }
      this.content = content;
    }
    this.#applyLayout();
  }

  override get layout(): LayoutOptions {
    return this.#layout;
  }
  override set layout(layout: LayoutOptions) {
    super.layout = layout;
    this.#layout = super.layout;
    this.#applyLayout();
  }

  /** How far it is scrolled down. What is assigned is brought within the content: `Infinity` is the end. */
  get scrollY(): number {
    return this.#scroller?.offset ?? 0;
  }
  set scrollY(pixels: number) {
    checkOffset('scrollY', pixels);
    if (this.#scroller) this.#scroller.offset = pixels;
  }

  /** Like `scrollY`, from the side where the layout starts. */
  get scrollOffsetX(): number {
    return this.#sideways?.offset ?? 0;
  }
  set scrollOffsetX(pixels: number) {
    checkOffset('scrollOffsetX', pixels);
    if (this.#sideways) this.#sideways.offset = pixels;
  }

  /** @internal */
  get [SCROLLER](): Scroller | undefined {
    return this.#scroller;
  }

  /** @internal */
  override get [SKIN_PART](): SkinPartName {
    return 'panel';
  }

  override add<T extends SceneNode>(child: T, index?: number): T {
    return this.#view ? this.content.add(child, index) : super.add(child, index);
  }

  override remove(...args: [] | [child: SceneNode]): void {
    if (this.#view && args.length > 0) this.content.remove(...args);
    else super.remove(...args);
  }

  override removeChildren(): void {
    if (this.#view) this.content.removeChildren();
    else super.removeChildren();
  }

  override paint(g: Graphics): void {
    const { theme, width, height } = this;
    const part = this[SKIN_PART];
    if (this.framed && !paintWhole(g, this, part)) {
      const radius = theme.radius * 1.5;
      if (part !== 'panel' || !widgetAt(this.parent)) drawShadow(g, theme, width, height);
      fillBox(g, 0, 0, width, height, radius, theme.panel);
      strokeBox(g, 0, 0, width, height, radius, theme.border, theme.borderWidth);
    }
    super.paint(g);
  }

  override onWheel(event: InputEventOf<'wheel'>): boolean {
    return wheelBoth(event, this.#sideways, this.#scroller, this.mirrored);
  }

  override onKeyDown({ key }: InputEventOf<'keyDown'>): boolean {
    if (!this.focused || (key !== 'pageUp' && key !== 'pageDown')) return false;
    return this.#scroller?.scrollBy((key === 'pageUp' ? -0.9 : 0.9) * this.height) ?? false;
  }

  override onNavigate(direction: NavigationDirection): boolean {
    if (!this.focused) return false;
    if (direction === 'left' || direction === 'right') {
      return this.#sideways?.wheel((direction === 'left') === this.mirrored ? 1 : -1) ?? false;
    }
    return this.#scroller?.wheel(direction === 'up' ? -1 : 1) ?? false;
  }

  /** @internal */
  override [SCROLL_TO_SHOW](node: SceneNode, area: Rect): void {
    if (!this.#view) return;
    const { content } = this;
    const [from, to] = [0, 1].map((share) => {
      const world = node.toWorld(area.x + share * area.width, area.y + share * area.height);
      return content.toLocal(world.x, world.y, world);
    });
    if (!Number.isFinite(from.x + from.y + to.x + to.y)) return;
    const { padding } = this.theme;
    const start = this.mirrored ? content.width - to.x : from.x;
    this.#scroller?.reveal(from.y - padding, to.y + padding);
    this.#sideways?.reveal(start - padding, start + to.x - from.x + padding);
  }

  /** @internal */
  override [ON_INHERITED_CHANGE](): void {
    if (this.theme[SKIN] !== this.#laidOutFor) this.#applyLayout();
  }

  #applyLayout(): void {
    const { theme } = this;
    this.#laidOutFor = theme[SKIN];
    const part = this[SKIN_PART];
    const rim = this.framed ? rimOf(theme, part) : 0;
    // A skin's rim takes the place of half of the padding. A tooltip has only half.
    const inside = rim > 0 || part === 'tooltip' ? Math.round(theme.padding / 2) : theme.padding;
    const {
      direction = 'column',
      gap = theme.spacing,
      padding = this.#view ? Math.max(theme.padding, rim > 0 ? SCROLLBAR_WIDTH : 0) : rim + inside,
      wrap,
      justify,
      align,
      ...outer
    } = this.#layout;
    const inner = { direction, gap, padding, wrap, justify, align };
    if (this.#view) {
      const axis = this.#sideways ? 'row' : 'column';
      const both =
        this.#sideways && this.#scroller && ({ alignSelf: 'start', minHeight: '100%' } as const);
      this.#view.layout = { direction: axis, grow: 1, shrink: 1, margin: Math.max(1, rim) };
      this.content.layout = { ...inner, grow: 1, ...both };
      insetScrollbars(this, rim);
      super.layout = { shrink: 1, ...outer, direction: 'column' };
    } else {
      super.layout = { ...outer, ...inner };
    }
  }
}
