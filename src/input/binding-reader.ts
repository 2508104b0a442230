import type { Source } from './binding';
import type { ButtonStates } from './button-states';
import type { Input } from './input';

type State = 'down' | 'pressed' | 'released';

/** Reads bindings from the devices of one player, or of all. */
export class BindingReader {
  constructor(
    private readonly input: Input,
    private readonly player: number | undefined,
    private readonly deadZone: number,
  ) {}

  /** Whether any of the sources is in a state. */
  any(sources: readonly Source[], state: State): boolean {
    for (const source of sources) if (this.is(source, state)) return true;
    return false;
  }

  /** How far the strongest of the sources is pressed, from 0 to 1. */
  strength(sources: readonly Source[]): number {
    let most = 0;
    for (const source of sources) {
      if (source.axis) {
        const sign = source.name.endsWith('-') ? -1 : 1;
        for (const pad of this.input.controllers.recent) {
          if (this.hears(pad.player))
            most = Math.max(most, sign * pad.axis(source.axis, this.deadZone));
        }
      } else if (this.is(source, 'down')) return 1;
    }
    return most;
  }

  hears(player: number): boolean {
    return this.player === undefined || this.player === player;
  }

  private is({ device, name }: Source, state: State): boolean {
    const { keyboard, mouse, controllers } = this.input;
    if (device === 'wheel') {
      // A turn of the wheel is down for its one frame.
      if (state === 'released') return false;
      const turn = name === 'up' || name === 'down' ? mouse.wheelY : mouse.wheelX;
      return name === 'up' || name === 'left' ? turn < 0 : turn > 0;
    }
    if (device === 'pad') {
      for (const pad of controllers.recent) {
        if (this.hears(pad.player) && pad.states[state].has(name)) return true;
      }
      return false;
    }
    const states: ButtonStates<string> = device === 'key' ? keyboard.states : mouse.states;
    return states[state].has(name);
  }
}
