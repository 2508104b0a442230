import { invalid } from '../core/validate';

export const NO_OPTIONS = {};

/** Catches a colour that is passed in place of `{ color }`, which would otherwise draw white. */
export function checkOptions<T>(method: string, options: T): T {
  if (options === undefined || (typeof options === 'object' && !Array.isArray(options))) {
    return options;
  }
  throw invalid(`The options of ${method}()`, 'an object such as { color }', options);
}
