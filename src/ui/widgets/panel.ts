import type { Rect } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkNumber } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import type { InputEventOf } from '../../input/events';
import { ON_INHERITED_CHANGE, OPTION_NAMES, WRITE_TRANSFORM } from '../../scene/hidden-keys';
import type { LayoutOptions } from '../../scene/layout/options';
import { SceneNode } from '../../scene/scene-node';
import { SCROLL_TO_SHOW } from '../hidden-keys';
import { drawShadow, fillBox, strokeBox } from '../look';
import { Scrollbar } from './scrollbar';
import { Scroller } from './scroller';
import type { NavigationDirection } from '../input/spatial-navigation';
import type { Theme } from '../theme';
import { Widget, WIDGET_OPTIONS, widgetAt, type WidgetOptions } from '../widget';

/** Options of a {@link Panel}. */
export interface PanelOptions extends WidgetOptions {
  /** Whether content that is taller than the panel scrolls. */
  scroll?: boolean;
  /** Whether it draws its background, border and shadow. Default: true. */
  framed?: boolean;
}

const PANEL_OPTIONS = new OptionNames<PanelOptions>('new Panel()', {
  ...WIDGET_OPTIONS.names,
  scroll: true,
  framed: true,
});

/** What scrolls. It reads its place when asked, so that it is never a frame behind. */
class ScrolledContent extends SceneNode {
  scroller: Scroller | undefined;

  override [WRITE_TRANSFORM](matrix: Float64Array): void {
    super[WRITE_TRANSFORM](matrix);
    matrix[5] -= this.scroller?.offset ?? 0;
  }
}

/** A box for other nodes. By default it is a column, with the theme's padding and spacing. */
export class Panel extends Widget {
  /** @internal */
  static override readonly [OPTION_NAMES] = PANEL_OPTIONS;

  /** Whether it draws its background, border and shadow. */
  framed: boolean;
  /** The parent of what is added: the panel itself, unless it scrolls. */
  readonly content: SceneNode = this;
  readonly #scroller: Scroller | undefined;
  #layout: LayoutOptions;
  #laidOutFor: Theme | undefined;

  constructor(options: PanelOptions = {}) {
    super(options?.scroll ? { ...options, children: [] } : options, []);
    this.focusable = options.focusable ?? false;
    this.framed = options.framed ?? true;
    this.#layout = super.layout;
    if (options.scroll) {
      const content = new ScrolledContent({ children: options.children });
      const layout = { direction: 'column', grow: 1, shrink: 1, margin: 1 } as const;
      const view = super.add(new SceneNode({ clip: true, layout, children: [content] }));
      this.#scroller = content.scroller = new Scroller(
        () => view.height,
        () => content.height,
      );
      super.add(new Scrollbar(this.#scroller));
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

  /** How far it is scrolled down. What is assigned is brought within the content. */
  get scrollY(): number {
    return this.#scroller?.offset ?? 0;
  }
  set scrollY(pixels: number) {
    checkNumber('scrollY', pixels);
    if (this.#scroller) this.#scroller.offset = pixels;
  }

  override add<T extends SceneNode>(child: T, index?: number): T {
    return this.#scroller ? this.content.add(child, index) : super.add(child, index);
  }

  override remove(...args: [] | [child: SceneNode]): void {
    if (this.#scroller && args.length > 0) this.content.remove(...args);
    else super.remove(...args);
  }

  override removeChildren(): void {
    if (this.#scroller) this.content.removeChildren();
    else super.removeChildren();
  }

  override paint(g: Graphics): void {
    const { theme, width, height } = this;
    if (this.framed) {
      const radius = theme.radius * 1.5;
      if (!widgetAt(this.parent)) drawShadow(g, theme, width, height);
      fillBox(g, 0, 0, width, height, radius, theme.panel);
      strokeBox(g, 0, 0, width, height, radius, theme.border, theme.borderWidth);
    }
    super.paint(g);
  }

  override onWheel({ dy }: InputEventOf<'wheel'>): boolean {
    return this.#scroller?.wheel(dy) ?? false;
  }

  override onKeyDown({ key }: InputEventOf<'keyDown'>): boolean {
    if (!this.focused || (key !== 'pageUp' && key !== 'pageDown')) return false;
    return this.#scroller?.scrollBy((key === 'pageUp' ? -0.9 : 0.9) * this.height) ?? false;
  }

  override onNavigate(direction: NavigationDirection): boolean {
    if (!this.focused || direction === 'left' || direction === 'right') return false;
    return this.#scroller?.wheel(direction === 'up' ? -1 : 1) ?? false;
  }

  /** @internal */
  override [SCROLL_TO_SHOW](node: SceneNode, area: Rect): void {
    const yOf = (y: number): number => {
      const world = node.toWorld(area.x, y);
      return this.content.toLocal(world.x, world.y).y;
    };
    const [top, bottom] = [yOf(area.y), yOf(area.y + area.height)];
    const { padding } = this.theme;
    if (Number.isFinite(top + bottom)) this.#scroller?.reveal(top - padding, bottom + padding);
  }

  /** @internal */
  override [ON_INHERITED_CHANGE](): void {
    if (this.theme !== this.#laidOutFor) this.#applyLayout();
  }

  #applyLayout(): void {
    const theme = (this.#laidOutFor = this.theme);
    const {
      direction = 'column',
      gap = theme.spacing,
      padding = theme.padding,
      wrap,
      justify,
      align,
      ...outer
    } = this.#layout;
    const inner = { direction, gap, padding, wrap, justify, align };
    if (this.#scroller) {
      this.content.layout = { ...inner, grow: 1 };
      super.layout = { shrink: 1, ...outer, direction: 'column' };
    } else {
      super.layout = { ...outer, ...inner };
    }
  }
}
