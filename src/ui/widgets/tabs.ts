import type { ControllerButton } from '../../../platform/sdl/input-events';
import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkInteger } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import type { InputEventOf } from '../../input/events';
import { ON_INHERITED_CHANGE, OPTION_NAMES } from '../../scene/hidden-keys';
import { SceneNode } from '../../scene/scene-node';
import { Attachment } from '../attachment';
import type { LayoutOptions } from '../../scene/layout/options';
import { CAPTION, CAPTION_MARKUP, ON_BUTTON } from '../hidden-keys';
import type { NavigationDirection } from '../input/spatial-navigation';
import { controlHeightOf, fillBox, lookOf } from '../look';
import { paintWhole, textColorOn } from '../skin-painter';
import { hostOf, isWithin } from '../ui-host';
import { Widget, WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { checkCaptions } from './caption';
import { Pressable } from './pressable';

/** Options of {@link Tabs}. */
export interface TabsOptions extends WidgetOptions {
  /** The titles, one for each page. */
  items?: readonly string[];
  /** Default: 0. */
  selectedIndex?: number;
  /** Short for `on('change', …)`. */
  onChange?: (index: number) => void;
}

const TABS_OPTIONS = new OptionNames<TabsOptions>('new Tabs()', {
  ...WIDGET_OPTIONS.names,
  items: true,
  selectedIndex: true,
  onChange: true,
});

const UNDERLINE = 3;

/** One title. Only the selected one can have the focus, so that passing by turns no page. */
class Tab extends Pressable<object> {
  selected = false;

  constructor(
    options: WidgetOptions & { text: string },
    private readonly choose: (step: number) => boolean,
  ) {
    super(options, []);
  }

  override measure(): Size {
    const { theme } = this;
    return { width: this[CAPTION].width + 2 * theme.padding + 2, height: controlHeightOf(theme) };
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height, selected } = this;
    const look = lookOf(theme);
    const part = selected ? 'tabSelected' : 'tab';
    if (!paintWhole(g, this, part)) {
      if (state === 'hovered') fillBox(g, 0, 0, width, height, theme.radius / 2, look.rowHover);
      const line = selected ? UNDERLINE : 1;
      fillBox(g, 0, height - line, width, line, 0, (selected ? look.accent : look.border)[state]);
    }
    const plain = selected || state !== 'normal' ? look.text[state] : theme.mutedText;
    this[CAPTION].draw(g, 4, height / 2, width - 8, textColorOn(this, part, plain), true);
    super.paint(g);
  }

  override onActivate(): boolean {
    this.choose(0);
    if (hostOf(this)?.navigates) this.focus();
    return true;
  }

  override onNavigate(direction: NavigationDirection): boolean {
    if (direction === 'up' || direction === 'down') return false;
    return this.choose((direction === 'right') === this.mirrored ? -1 : 1);
  }
}

/**
 * A row of titles over pages, of which one shows. Each child that you add is a page. It emits
 * `change` with the index when the user turns to another.
 *
 * @example
 * scene.add(new Tabs({ items: ['Items', 'Quests'], children: [bag, journal] }));
 */
export class Tabs extends Widget<{ change: number }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = TABS_OPTIONS;

  readonly #header = new SceneNode();
  #tabs: Tab[] = [];
  #selected = 0;

  constructor(options: TabsOptions = {}) {
    super(options, ['change']);
    this.focusable = options.focusable ?? false;
    this.layout = options.layout ?? {};
    super.add(this.#header, 0);
    this.items = options.items ?? [];
    this.selectedIndex = options.selectedIndex ?? 0;
    if (options.onChange) this.on('change', options.onChange);
    this[ON_INHERITED_CHANGE]();
  }

  override get layout(): LayoutOptions {
    return super.layout;
  }
  override set layout(layout: LayoutOptions) {
    super.layout = { direction: 'column', ...layout };
  }

  /** The titles. Assign a new array to change them. */
  get items(): readonly string[] {
    return this.#tabs.map(({ text }) => text);
  }
  set items(items: readonly string[]) {
    const captionMarkup = this[CAPTION_MARKUP];
    const tabs = checkCaptions('items', items).map((text, index) => {
      const options = { text, captionMarkup, layout: { shrink: 1 } };
      return new Tab(options, (step) => this.#choose(index + step));
    });
    const focused = this.#tabs.some((tab) => tab.focused);
    this.#header.removeChildren();
    this.#tabs = tabs.map((tab) => this.#header.add(tab));
    this.selectedIndex = Math.max(0, Math.min(this.#selected, tabs.length - 1));
    if (focused) tabs.at(this.#selected)?.focus();
  }

  get selectedIndex(): number {
    return this.#selected;
  }
  set selectedIndex(index: number) {
    checkInteger('selectedIndex', index, 0, Math.max(0, this.#tabs.length - 1));
    const turned = index !== this.#selected;
    this.#selected = index;
    this.#showPage();
    if (turned && isWithin(hostOf(this)?.focused, this)) this.#tabs[index].focus();
  }

  override add<T extends SceneNode>(child: T, index?: number): T {
    super.add(child, index === 0 ? 1 : index);
    this.#showPage();
    return child;
  }

  override remove(...args: [] | [child: SceneNode]): void {
    super.remove(...args);
    this.#showPage();
  }

  /** Removes every page. */
  override removeChildren(): void {
    for (const page of this.#pages()) this.remove(page);
  }

  override onKeyDown({ key, ctrl, shift }: InputEventOf<'keyDown'>): boolean {
    if (!ctrl || (key !== 'tab' && key !== 'pageUp' && key !== 'pageDown')) return false;
    return this.#turn(key === 'pageUp' || (key === 'tab' && shift) ? -1 : 1);
  }

  /** @internal */
  override [ON_BUTTON](button: ControllerButton): boolean {
    if (button !== 'leftShoulder' && button !== 'rightShoulder') return false;
    return this.#turn((button === 'rightShoulder') === this.mirrored ? -1 : 1);
  }

  /** @internal */
  override [ON_INHERITED_CHANGE](): void {
    this.#header.layout = { direction: 'row', margin: [0, 0, this.theme.spacing, 0] };
  }

  #pages(): SceneNode[] {
    return this.children.filter(
      (child) => child !== this.#header && !(child instanceof Attachment),
    );
  }

  #showPage(): void {
    this.#pages().forEach((page, index) => (page.visible = index === this.#selected));
    this.#tabs.forEach((tab, index) => (tab.focusable = tab.selected = index === this.#selected));
  }

  /** Goes round the ends. */
  #turn(step: number): boolean {
    const { length } = this.#tabs;
    if (length > 1) hostOf(this)?.play('focus', this);
    return length > 1 && this.#choose((this.#selected + step + length) % length);
  }

  #choose(index: number): boolean {
    if (index < 0 || index >= this.#tabs.length || index === this.#selected) return false;
    this.selectedIndex = index;
    this.emit('change', index);
    return true;
  }
}
