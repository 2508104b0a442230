import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { readTextFile } from '../core/text-file';
import { checkInteger, invalid, isRecord } from '../core/validate';
import { type Binding, parseBinding, parseBindings, type Source } from './binding';
import { BindingReader } from './binding-reader';
import { checkDeadZone } from './controller';
import { Input } from './input';
import { awaitBinding } from './next-binding';
import { parseSavedBindings, type SavedBindings } from './saved-bindings';

/** @internal */
export const SOURCES = Symbol('sources');

const AXIS_PARTS = ['negative', 'positive'] as const;
const VECTOR_PARTS = ['left', 'right', 'up', 'down'] as const;
const MAX_FILE_BYTES = 1 << 20;

/** The bindings of an action that is down or up. */
export type ButtonAction = readonly Binding[];
/** The bindings of an action that runs from -1 to 1. */
export type AxisAction = Record<(typeof AXIS_PARTS)[number], ButtonAction>;
/** The bindings of an action that has an x and a y. */
export type VectorAction = Record<(typeof VECTOR_PARTS)[number], ButtonAction>;

/** Default bindings by action: a list for a button, two lists for an axis, four for a vector. */
export type Actions = Record<string, ButtonAction | AxisAction | VectorAction>;

/** A list of bindings by name: a button (`jump`), or one way of an axis or a vector (`move.left`). */
export type ActionSlot<A extends Actions> = {
  [Name in keyof A & string]: A[Name] extends ButtonAction
    ? Name
    : `${Name}.${keyof A[Name] & string}`;
}[keyof A & string];

/** The names of the actions of one kind. */
export type NamesOf<A, Kind> = {
  [Name in keyof A & string]: A[Name] extends Kind ? Name : never;
}[keyof A & string];

/** Options of an `ActionMap`. */
export interface ActionMapOptions {
  /** Reads only this player's controller. Default: every controller. */
  player?: number;
  /** Of sticks and triggers, in place of the controller's own. Default: 0.2. */
  deadZone?: number;
}

const ACTION_MAP_OPTIONS = new OptionNames<ActionMapOptions>('new ActionMap()', {
  player: true,
  deadZone: true,
});

interface Slot {
  sources: readonly Source[];
  readonly defaults: readonly Source[];
}

/**
 * Named actions, bound to keys, the mouse and controllers.
 *
 * @example
 * const actions = new ActionMap(this.input, { jump: ['key:space', 'pad:a'] });
 * if (actions.wasPressed('jump')) jump();
 */
export class ActionMap<const A extends Actions = Actions> {
  readonly #byName = new Map<string, Slot>();
  readonly #axes = new Map<string, Slot[]>();
  readonly #vectors = new Map<string, Slot[]>();
  readonly #reader: BindingReader;
  #cancel: (() => void) | undefined;
  readonly #input: Input;

  constructor(input: Input, actions: A, options: ActionMapOptions = {}) {
    this.#input = input;
    ACTION_MAP_OPTIONS.checkNew(options, new.target, ActionMap);
    const { player, deadZone = 0.2 } = options;
    if (!(input instanceof Input)) throw invalid("An action map's input", 'an Input', input);
    if (!isRecord(actions)) throw invalid('The actions', 'an object', actions);
    if (player !== undefined) checkInteger("An action map's player", player, 0);
    this.#reader = new BindingReader(input, player, checkDeadZone(deadZone));
    for (const [name, action] of Object.entries<unknown>(actions)) {
      if (name.includes('.')) throw invalid("An action's name", 'free of dots', name);
      if (isRecord(action)) {
        const isAxis = AXIS_PARTS.some((part) => part in action);
        const parts = isAxis ? AXIS_PARTS : VECTOR_PARTS;
        const slots = parts.map((part) => this.#define(`${name}.${part}`, action[part]));
        (isAxis ? this.#axes : this.#vectors).set(name, slots);
      } else this.#define(name, action);
    }
  }

  /** All that can be rebound, in the order of definition. */
  get slots(): ActionSlot<A>[] {
    return [...this.#byName.keys()] as ActionSlot<A>[];
  }

  /** Whether `listen` is waiting. */
  get listening(): boolean {
    return this.#cancel !== undefined;
  }

  /** Whether any of its bindings is held. An axis of a controller counts from halfway. */
  isDown(slot: ActionSlot<A>): boolean {
    return this.#reader.any(this.#slot(slot).sources, 'down');
  }

  /** Whether any of its bindings went down since the last frame. */
  wasPressed(slot: ActionSlot<A>): boolean {
    return this.#reader.any(this.#slot(slot).sources, 'pressed');
  }

  /** Whether the last of its bindings came up since the last frame. */
  wasReleased(slot: ActionSlot<A>): boolean {
    return this.#reader.any(this.#slot(slot).sources, 'released') && !this.isDown(slot);
  }

  /** How far it is pressed, from 0 to 1. */
  strength(slot: ActionSlot<A>): number {
    return this.#reader.strength(this.#slot(slot).sources);
  }

  /** From -1 to 1. */
  axis(name: NamesOf<A, AxisAction>): number {
    return this.#difference(find('An axis', this.#axes, name), 0);
  }

  /** No longer than 1, with y down. Pass `out` to have it filled in place of a new object. */
  vector(name: NamesOf<A, VectorAction>, out: Position = { x: 0, y: 0 }): Position {
    const slots = find('A vector', this.#vectors, name);
    const x = this.#difference(slots, 0);
    const y = this.#difference(slots, 2);
    const length = Math.max(1, Math.sqrt(x * x + y * y));
    out.x = x / length;
    out.y = y / length;
    return out;
  }

  /** What a slot is bound to. */
  bindings(slot: ActionSlot<A>): Binding[] {
    return this.#slot(slot).sources.map((source) => source.binding);
  }

  /** @internal The same array until the slot is rebound, so that watching it makes no garbage. */
  [SOURCES](slot: string): readonly Source[] {
    return this.#slot(slot).sources;
  }

  /** Replaces what a slot is bound to. */
  bind(slot: ActionSlot<A>, bindings: readonly Binding[]): void {
    this.#slot(slot).sources = parseBindings(slot, bindings);
  }

  /** The slots that have a binding, for warning of conflicts. */
  slotsWith(binding: Binding): ActionSlot<A>[] {
    const wanted = parseBinding('The binding', binding).binding;
    return this.slots.filter((slot) => this.bindings(slot).includes(wanted));
  }

  /** Brings back the defaults of one slot, or of all. */
  reset(slot?: ActionSlot<A>): void {
    for (const each of slot === undefined ? this.#byName.values() : [this.#slot(slot)]) {
      each.sources = each.defaults;
    }
  }

  /**
   * Waits for the next press, and takes it so that no action fires. Gives `undefined` for Escape,
   * `stopListening` or another `listen`.
   */
  listen(): Promise<Binding | undefined> {
    this.stopListening();
    return new Promise((resolve) => {
      const hears = (player: number): boolean => this.#reader.hears(player);
      this.#cancel = awaitBinding(this.#input, hears, (binding) => {
        this.#cancel = undefined;
        resolve(binding);
      });
    });
  }

  stopListening(): void {
    this.#cancel?.();
  }

  /** The bindings, to save. */
  toJSON(): SavedBindings {
    const entries = this.slots.map((slot) => [slot, this.bindings(slot)] as const);
    return { version: 1, bindings: Object.fromEntries(entries) };
  }

  /**
   * Restores what `toJSON` gave, parsed or as text; bad data changes nothing. Slots that it lacks get
   * their defaults. Returns the names in it that the game does not have.
   */
  restore(saved: unknown): string[] {
    return this.#adopt(parseSavedBindings('the bindings', saved));
  }

  /** As `restore`, from a JSON file of at most 1 MiB. */
  load(path: string): string[] {
    const text = readTextFile('bindings', path, MAX_FILE_BYTES);
    return this.#adopt(parseSavedBindings(`bindings "${path}"`, text));
  }

  #adopt(saved: Map<string, Source[]>): string[] {
    for (const [name, slot] of this.#byName) slot.sources = saved.get(name) ?? slot.defaults;
    return [...saved.keys()].filter((name) => !this.#byName.has(name));
  }

  #define(name: string, bindings: unknown): Slot {
    const defaults = parseBindings(`The action ${name}`, bindings);
    const slot = { sources: defaults, defaults };
    this.#byName.set(name, slot);
    return slot;
  }

  #slot(name: string): Slot {
    return find('An action', this.#byName, name);
  }

  #difference(slots: Slot[], at: number): number {
    return this.#reader.strength(slots[at + 1].sources) - this.#reader.strength(slots[at].sources);
  }
}

function find<T>(what: string, known: Map<string, T>, name: string): T {
  const found = known.get(name);
  if (found) return found;
  throw invalid(what, `one that the map defines (${[...known.keys()].join(', ') || 'none'})`, name);
}
