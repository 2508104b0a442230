import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkChoice, checkString, invalid } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import { ActionMap, type ButtonAction, SOURCES } from '../../input/action-map';
import type { Binding, Source } from '../../input/binding';
import { bindingLabel } from '../../input/binding-label';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { CAPTION } from '../hidden-keys';
import { controlHeightOf, lookOf } from '../look';
import { textColorOn } from '../skin-painter';
import { hostOf, type Popup } from '../ui-host';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { Caption } from './caption';
import { Pressable } from './pressable';

/** What a {@link KeyBindingRow} needs of an `ActionMap`, whatever its actions are. */
export type Rebindable = Pick<ActionMap, 'listen' | 'stopListening' | 'listening'>;

/** Options of a {@link KeyBindingRow}. */
export interface KeyBindingRowOptions extends WidgetOptions {
  /** What the player knows the action as. */
  text?: string;
  actions?: Rebindable;
  slot?: string;
  /** Shows and takes only the bindings of the keyboard and mouse, or of controllers. Default: all. */
  device?: 'keyboard' | 'controller';
  /** Shown while it waits for a press. Default: `'…'`. */
  placeholder?: string;
  /** Short for `on('change', …)`. */
  onChange?: (binding: Binding) => void;
}

const KEY_BINDING_ROW_OPTIONS = new OptionNames<KeyBindingRowOptions>('new KeyBindingRow()', {
  ...WIDGET_OPTIONS.names,
  text: true,
  actions: true,
  slot: true,
  device: true,
  placeholder: true,
  onChange: true,
});

type AnyMap = ActionMap<Record<string, ButtonAction>>;

/** A controller has no Escape, so the wait ends by itself. */
const WAIT_SECONDS = 5;
const BINDINGS_IN_EMS = 8;
const NO_SOURCES: readonly Source[] = [];

const deviceOf = (binding: Binding): string =>
  binding.startsWith('pad:') ? 'controller' : 'keyboard';

/**
 * Shows what an action is bound to. Pressed, it waits for a key or button, which replaces the
 * bindings of the same device, and emits `change` with that.
 *
 * @example
 * panel.add(new KeyBindingRow({ text: 'Jump', actions, slot: 'jump' }));
 */
export class KeyBindingRow extends Pressable<{ change: Binding }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = KEY_BINDING_ROW_OPTIONS;

  /** The action's name in the map, such as `jump` or `move.left`. */
  slot: string;
  /** Shown while it waits for a press. */
  placeholder: string;

  readonly #device: string | undefined;
  readonly #value = new Caption();
  #actions: AnyMap | undefined;
  #sources = NO_SOURCES;
  #label = '';
  #waiting: Popup | undefined;
  #secondsLeft = 0;

  constructor(options: KeyBindingRowOptions = {}) {
    super(options, ['change']);
    const { device } = options;
    this.slot = checkString('slot', options.slot ?? '');
    this.placeholder = checkString('placeholder', options.placeholder ?? '…');
    this.#device = device && checkChoice('device', device, ['keyboard', 'controller']);
    this.actions = options.actions;
    if (options.onChange) this.on('change', options.onChange);
  }

  /** The `ActionMap` that has the slot. A row from a scene file gets it from the game. */
  get actions(): Rebindable | undefined {
    return this.#actions;
  }
  set actions(actions: Rebindable | undefined) {
    if (actions !== undefined && !(actions instanceof ActionMap)) {
      throw invalid("A key-binding row's actions", 'an ActionMap', actions);
    }
    // A slot that the map lacks is refused now, and not when the row is drawn.
    actions?.bindings(this.slot);
    this.#stop();
    this.#actions = actions;
  }

  /** Whether it is waiting for a press. */
  get listening(): boolean {
    return this.#waiting !== undefined;
  }

  override measure(): Size {
    const { theme } = this;
    const bindings = BINDINGS_IN_EMS * theme.font.size;
    const width = this[CAPTION].width + bindings + 2 * theme.padding + theme.spacing;
    return { width, height: controlHeightOf(theme) };
  }

  override update(dt: number): void {
    if (this.#waiting && (this.#secondsLeft -= dt) <= 0) this.#stop();
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height, listening } = this;
    const { padding } = theme;
    const caption = this[CAPTION];
    const value = this.#value.set(listening ? this.placeholder : this.#bindingsLabel(), theme.font);
    const color = textColorOn(this, listening ? 'field' : 'button', lookOf(theme).text[state]);
    const flipped = caption.rtl || this.mirrored;
    const room = width - 2 * padding;
    const valueRoom = Math.min(value.width + 1, Math.max(room / 2, room - caption.width - 8));
    const textRoom = room - valueRoom - 4;
    this.paintBox(g, listening ? 'field' : 'control');
    const x = flipped ? width - padding - textRoom : padding;
    caption.drawAtStart(g, x, height / 2, textRoom, color, flipped);
    const valueX = flipped ? padding : width - padding - valueRoom;
    value.draw(g, valueX, height / 2, valueRoom, state === 'disabled' ? color : theme.focus);
    super.paint(g);
  }

  override onActivate(): boolean {
    const host = hostOf(this);
    const actions = this.#actions;
    if (!host || !actions || this.#waiting) return false;
    // As a pop-up, it is dismissed when its scene is left.
    const dismiss = (): void => {
      if (host.popup === waiting) host.popup = undefined;
      this.#waiting = undefined;
      actions.stopListening();
    };
    const waiting: Popup = (host.popup = this.#waiting = { node: this, dismiss });
    this.#secondsLeft = WAIT_SECONDS;
    const listen = (): void =>
      void actions.listen().then((binding) => {
        if (this.#waiting !== waiting) return;
        if (binding && !this.#shows(binding)) return listen();
        this.#waiting = undefined;
        if (host.popup === waiting) host.popup = undefined;
        if (binding) this.#bind(actions, binding);
      });
    listen();
    return true;
  }

  override onBlur(): void {
    this.#stop();
  }

  #stop(): void {
    this.#waiting?.dismiss();
  }

  #shows(binding: Binding): boolean {
    return this.#device === undefined || deviceOf(binding) === this.#device;
  }

  #bind(actions: AnyMap, binding: Binding): void {
    const kept = actions.bindings(this.slot).filter((old) => deviceOf(old) !== deviceOf(binding));
    actions.bind(this.slot, binding.startsWith('pad:') ? [...kept, binding] : [binding, ...kept]);
    this.emit('change', binding);
  }

  #bindingsLabel(): string {
    const sources = this.#actions?.[SOURCES](this.slot) ?? NO_SOURCES;
    if (sources !== this.#sources) this.#describe(sources);
    return this.#label || '—';
  }

  #describe(sources: readonly Source[]): void {
    const bindings = sources.map(({ binding }) => binding).filter((one) => this.#shows(one));
    this.#sources = sources;
    this.#label = bindings.map(bindingLabel).join(' / ');
  }
}
