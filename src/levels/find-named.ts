import { InkframeError } from '../core/errors';
import { suggest } from '../core/suggest';
import { checkString, describeValue } from '../core/validate';

/** The error for a name that none of `names` is. `owner` is such as `the level "town"`. */
export function notFound(
  noun: string,
  name: string,
  owner: string,
  names: readonly string[],
): InkframeError {
  const advice = suggest(checkString(`The name of the ${noun}`, name), [...new Set(names)]);
  const message = `There is no ${noun} named ${describeValue(name)} in ${owner}. ${advice}`;
  return new InkframeError('not-found', message);
}

/** The first of `items` that has the name. */
export function findNamed<T extends { readonly name: string }>(
  noun: string,
  name: string,
  owner: string,
  items: readonly T[],
): T {
  const found = items.find((item) => item.name === name);
  if (found) return found;
  throw notFound(noun, name, owner, items.map((item) => item.name).filter(Boolean));
}
