import { toRgba } from '../../core/color';
import {
  ALIGNMENTS,
  DIRECTIONS,
  JUSTIFICATIONS,
  type LayoutOptions,
} from '../../scene/layout/options';
import { describeValue } from '../../core/validate';
import { asset, boolean, choice, converted, either, list, named, number, plain } from './property';
import { type PropertiesOf, type Property, record, string } from './property';

export const font = named('font', asset('font'));
export const texture = named('texture', asset('texture'));

export const COLOR_FORMS = {
  string: converted<string>(string, (css) => toRgba(css) && css),
  array: list(number(0, 1), 4, 4),
};
export const color = named('color', either('a CSS colour or [r, g, b, a]', COLOR_FORMS));

export const pair = list(number(), 2, 2);

/** One width for all sides, or two or four as in CSS. */
export function insets(min: number): Property {
  const side = number(min);
  const sides = list(side, 2, 4);
  return either('a number, or an array of 2 or 4', {
    number: side,
    array: {
      schema: { ...sides.schema, not: { type: 'array', minItems: 3, maxItems: 3 } },
      read(value, fetch) {
        if (value.array().length === 3) throw value.error('must have 2 or 4 items, but it has 3.');
        return sides.read(value, fetch);
      },
    },
  });
}

function length(min: number): Property {
  const pattern = new RegExp(`^${min < 0 ? '-?' : ''}[0-9]{1,9}(\\.[0-9]+)?%$`);
  const expected = `a number or a percentage such as "50%"${min < 0 ? '' : ', of 0 or more'}`;
  const percentage = plain({ type: 'string', pattern: pattern.source }, (value) => {
    if (pattern.test(value.string())) return value.value;
    throw value.error(`must be ${expected}, but it is ${describeValue(value.value)}.`);
  });
  return either(expected, { number: number(min), string: percentage });
}

const size = named('size', length(0));
const offset = named('offset', length(-Infinity));

export const layout = named(
  'layout',
  record({
    direction: choice(DIRECTIONS),
    wrap: boolean,
    mirrored: boolean,
    gap: number(0),
    padding: insets(0),
    justify: choice(JUSTIFICATIONS),
    align: choice(ALIGNMENTS),
    grow: number(0),
    shrink: number(0),
    basis: size,
    alignSelf: choice(ALIGNMENTS),
    margin: insets(-Infinity),
    width: size,
    height: size,
    minWidth: size,
    maxWidth: size,
    minHeight: size,
    maxHeight: size,
    left: offset,
    right: offset,
    top: offset,
    bottom: offset,
    centerX: offset,
    centerY: offset,
  } satisfies PropertiesOf<LayoutOptions>),
);
