import { checkChoice, checkFunction } from '../core/validate';

type Listener = (value: unknown) => void;

/** Listeners by type of event. With no list of types, any is allowed. */
export class Emitter {
  /** A list is replaced and never changed, so that a listener may add and remove listeners. */
  private readonly lists = new Map<string, readonly { call: Listener | undefined }[]>();

  constructor(private readonly types?: readonly string[]) {}

  on(type: string, listener: (value: never) => void): () => void {
    if (this.types) checkChoice('The type of event', type, this.types);
    checkFunction('A listener', listener);
    const entry: { call: Listener | undefined } = { call: listener as Listener };
    this.lists.set(type, [...(this.lists.get(type) ?? []), entry]);
    return () => {
      entry.call = undefined;
      this.lists.set(type, this.lists.get(type)?.filter((other) => other !== entry) ?? []);
    };
  }

  /** Returns whether anything listened. */
  emit(type: string, value?: unknown): boolean {
    const list = this.lists.get(type) ?? [];
    for (const { call } of list) call?.(value);
    return list.length > 0;
  }
}
