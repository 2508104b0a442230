import { InkframeError } from '../../core/errors';
import { invalid } from '../../core/validate';
import { Gradient, type GradientStop } from '../../graphics/shapes/gradient';
import { converted, either, list, named, number, type Property, record } from './property';
import { color, COLOR_FORMS } from './values';

interface GradientFields {
  linear?: [x1: number, y1: number, x2: number, y2: number];
  radial?: [x: number, y: number, radius: number];
  stops: GradientStop[];
}

const offset = number(0, 1);

const stop: Property = {
  schema: {
    anyOf: [
      color.schema,
      { type: 'array', items: [offset.schema, color.schema], minItems: 2, maxItems: 2 },
    ],
  },
  *read(value, fetch) {
    if (!Array.isArray(value.value) || value.value.length !== 2)
      return yield* color.read(value, fetch);
    const [at, shade] = value.array();
    return [yield* offset.read(at, fetch), yield* color.read(shade, fetch)];
  },
};

const fields = record(
  { linear: list(number(), 4, 4), radial: list(number(), 3, 3), stops: list(stop, 1) },
  ['stops'],
);

const gradient = converted<GradientFields>(
  {
    ...fields,
    schema: { ...fields.schema, oneOf: [{ required: ['linear'] }, { required: ['radial'] }] },
  },
  ({ linear, radial, stops }) => {
    if (linear && !radial) return Gradient.linear(...linear, stops);
    if (radial && !linear) return Gradient.radial(...radial, stops);
    throw new InkframeError('bad-data', 'A gradient has exactly one of "linear" and "radial".');
  },
);

export const paint = named(
  'paint',
  either('a colour or a gradient', { ...COLOR_FORMS, object: gradient }),
);

export const points = converted<number[]>(list(number()), (coordinates) => {
  if (coordinates.length % 2 === 0) return coordinates;
  throw invalid('Points', 'pairs of numbers', coordinates);
});
