import { checkChoice, checkFunction } from '../core/validate';

/** Where listeners' errors wait until the frame's events are all applied, so that no key sticks. */
export interface Dispatch {
  readonly errors: unknown[];
  muted: boolean;
}

/** Functions to call, by the type of event. `Values` says what each type passes. */
export class Listeners<Values> {
  /** A list is replaced and never changed, so that a listener may add and remove listeners. */
  private readonly lists: { [Type in keyof Values]?: { call(value: Values[Type]): void }[] } = {};

  constructor(
    private readonly types: readonly (keyof Values & string)[],
    private readonly dispatch: Dispatch,
  ) {}

  add<Type extends keyof Values & string>(
    type: Type,
    call: (value: Values[Type]) => void,
  ): () => void {
    checkChoice('The type of event', type, this.types);
    checkFunction('A listener', call);
    const entry = { call };
    this.lists[type] = [...(this.lists[type] ?? []), entry];
    return () => {
      entry.call = (): void => {};
      this.lists[type] = this.lists[type]?.filter((other) => other !== entry);
    };
  }

  emit<Type extends keyof Values>(type: Type, value: Values[Type]): void {
    if (this.dispatch.muted) return;
    this.lists[type]?.forEach((entry) => {
      try {
        entry.call(value);
      } catch (error) {
        this.dispatch.errors.push(error);
      }
    });
  }
}
