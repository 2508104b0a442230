import { checkChoice, checkFunction } from './validate';

/** Lets the owner of some listeners silence them, and throw their errors when it is ready to. */
export interface Dispatch {
  readonly errors: unknown[];
  muted: boolean;
}

interface Entry {
  call: ((value: never) => void) | undefined;
}

/** Functions to call, by the type of event. `Values` says what each type passes. */
export class Listeners<Values> {
  /** A list is replaced and never changed, so that a listener may add and remove listeners. */
  private readonly lists = new Map<keyof Values, readonly Entry[]>();

  /** With no `types`, any is allowed. With no `dispatch`, `emit` throws what a listener throws. */
  constructor(
    private readonly types?: readonly (keyof Values & string)[],
    private readonly dispatch?: Dispatch,
  ) {}

  /** Returns the function that removes the listener. */
  add<Type extends keyof Values & string>(
    type: Type,
    call: (value: Values[Type]) => void,
  ): () => void {
    if (this.types) checkChoice('The type of event', type, this.types);
    const entry: Entry = { call: checkFunction('A listener', call) };
    this.lists.set(type, [...(this.lists.get(type) ?? []), entry]);
    return () => {
      entry.call = undefined;
      this.lists.set(type, this.lists.get(type)?.filter((other) => other !== entry) ?? []);
    };
  }

  /** Returns whether anything listened. */
  emit<Type extends keyof Values>(type: Type, value: Values[Type]): boolean {
    const list = this.lists.get(type);
    if (!list || this.dispatch?.muted) return false;
    for (const { call } of list) {
      try {
        call?.(value as never);
      } catch (error) {
        if (!this.dispatch) throw error;
        this.dispatch.errors.push(error);
      }
    }
    return list.length > 0;
  }
}
