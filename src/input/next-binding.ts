import type { InputEvent } from '../../platform/sdl/input-events';
import type { Binding } from './binding';
import { halfOf } from './controller';
import type { Input } from './input';

const TYPES = ['keyDown', 'mouseDown', 'wheel', 'controllerDown', 'controllerAxis'] as const;

/** Takes the next press and calls `done` with it; Escape gives `undefined`. Returns what cancels. */
export function awaitBinding(
  input: Input,
  hears: (player: number) => boolean,
  done: (binding: Binding | undefined) => void,
): () => void {
  // The press that opened the dialogue is not its answer.
  const begun = input.events;
  const finish = (binding?: Binding): void => {
    for (const remove of removers) remove();
    done(binding);
  };
  const removers = TYPES.map((type) =>
    input.on(type, (event: InputEvent) => {
      if (input.events === begun) return;
      const binding = bindingOf(input, hears, event);
      if (!binding) return;
      input.take(event);
      finish(event.type === 'keyDown' && event.key === 'escape' ? undefined : binding);
    }),
  );
  return () => finish();
}

function bindingOf(
  input: Input,
  hears: (player: number) => boolean,
  event: InputEvent,
): Binding | undefined {
  if (event.type === 'keyDown') return event.repeat ? undefined : `key:${event.code}`;
  if (event.type === 'mouseDown') return `mouse:${event.button}`;
  if (event.type === 'wheel') {
    if (Math.abs(event.dx) > Math.abs(event.dy)) return event.dx < 0 ? 'wheel:left' : 'wheel:right';
    if (event.dy !== 0) return event.dy < 0 ? 'wheel:up' : 'wheel:down';
  }
  const pad = 'id' in event && input.controllers.withId(event.id);
  if (!pad || !hears(pad.player)) return undefined;
  if (event.type === 'controllerDown') return `pad:${event.button}`;
  if (event.type !== 'controllerAxis') return undefined;
  // A stick that drifts, or was tilted all along, is no press.
  const half = halfOf(event.axis, event.value);
  if (!pad.states.pressed.has(half)) return undefined;
  return `pad:${event.axis.endsWith('Trigger') ? event.axis : half}` as Binding;
}
