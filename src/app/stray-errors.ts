type StrayEvent = 'uncaughtException' | 'unhandledRejection';

const emitter: NodeJS.EventEmitter = process;

/** In a test, these are the runner's: it listens before it loads any test or game. */
const earlyListeners = new WeakSet<object>([
  ...emitter.listeners('uncaughtException'),
  ...emitter.listeners('unhandledRejection'),
]);

/**
 * Calls `fail` with each error that nothing catches, as from a timer or after an `await`, unless the
 * program has a handler of its own. Returns the function that stops it.
 */
export function onStrayError(fail: (error: unknown) => void, inTest: boolean): () => void {
  // Node turns a rejection into an exception, but only if nothing listens for rejections.
  const events: StrayEvent[] = ['uncaughtException'];
  if (inTest) events.push('unhandledRejection');
  const stops = events.map((event) => listen(event, fail, inTest));
  return () => stops.forEach((stop) => stop());
}

function listen(event: StrayEvent, fail: (error: unknown) => void, inTest: boolean): () => void {
  let stopped = false;
  const isTheGames = (other: object): boolean =>
    other !== listener && !(inTest && earlyListeners.has(other));

  function listener(error: unknown): void {
    if (!emitter.listeners(event).some(isTheGames)) return fail(error);
    // Some handlers act only when they are alone, so this one steps aside while they run.
    emitter.off(event, listener);
    process.nextTick(() => stopped || emitter.prependListener(event, listener));
  }

  // Going first, it sees a handler that was added with `once` before Node removes that.
  emitter.prependListener(event, listener);
  return () => {
    stopped = true;
    emitter.off(event, listener);
  };
}
