import { printable } from './printable';

/** The most different warnings that `warnOnce` prints in one process. */
export const MAX_WARNINGS = 200;
const MAX_MESSAGE_LENGTH = 2000;
const MAX_FRAMES = 50;

const warned = new Set<string>();

/** Prints a warning. Whatever `message` quotes of a user's text or path is safe for a terminal. */
export function warn(message: string): void {
  const cut = message.length > MAX_MESSAGE_LENGTH;
  console.warn(
    `Inkframe: ${printable(cut ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message)}`,
  );
}

/**
 * Prints a warning with the user's line, the first time that it sees `key`. The key names the kind
 * of mistake. Give one where the message holds a value that may differ in every frame.
 */
export function warnOnce(message: string, key = message): void {
  if (!wouldWarn(key)) return;
  warned.add(key.slice(0, MAX_MESSAGE_LENGTH));
  if (warned.size > MAX_WARNINGS) return warn(`after ${MAX_WARNINGS} warnings, no more are shown.`);
  const line = usersLine();
  warn(line ? `${message}\n    ${line}` : message);
}

/** Whether `warnOnce` would print for `key`. It spares a hot path the making of a message. */
export function wouldWarn(key: string): boolean {
  return warned.size <= MAX_WARNINGS && !warned.has(key.slice(0, MAX_MESSAGE_LENGTH));
}

/** The innermost frame of the stack that is not Inkframe's or Node's, as `at draw (game.ts:3:7)`. */
function usersLine(): string | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = MAX_FRAMES;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  if (typeof stack !== 'string') return undefined;
  const frames = stack.split('\n').filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
  // The first frame is this function's, so it shows how the stack spells Inkframe's folder, whether
  // that is the source, a bundle, or a bundle seen through its source map.
  const root = /at (?:.*? \()?(.*[\\/])src[\\/]/.exec(frames[0] ?? '')?.[1];
  if (root === undefined) return undefined;
  const isOurs = (frame: string): boolean =>
    /^(src|platform)[\\/]/.test(frame.split(root)[1] ?? '') || /[ (]node:/.test(frame);
  return frames.find((frame) => !isOurs(frame))?.trim();
}
