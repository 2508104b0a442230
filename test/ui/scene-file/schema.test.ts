import { readFileSync, writeFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { InkframeError } from '../../../src/core/errors';
import * as inkframe from '../../../src/index';
import { BUILT_IN_TYPES } from '../../../src/ui/scene-file/built-in-types';
import { SceneFile } from '../../../src/ui/scene-file/scene-file';
import { themeFileSchema } from '../../../src/ui/scene-file/theme-values';
import { file, read } from './load';

const PATH = 'schemas/scene.schema.json';
const THEME_PATH = 'schemas/theme.schema.json';
if (process.env.UPDATE_REFERENCES) {
  const options = { ...(await resolveConfig(PATH)), filepath: PATH };
  writeFileSync(PATH, await format(JSON.stringify(SceneFile.schema()), options));
  writeFileSync(THEME_PATH, await format(JSON.stringify(themeFileSchema()), options));
}
const builtIn = SceneFile.schema();
const published = JSON.parse(readFileSync(PATH, 'utf8'));
const validate = new Ajv({ strictTypes: true, strictTuples: true }).compile(published);

it('is published as the table has it (UPDATE_REFERENCES=1 rewrites it)', () => {
  expect(published).toEqual(builtIn);
  expect(JSON.parse(readFileSync(THEME_PATH, 'utf8'))).toEqual(themeFileSchema());
});

it('has every node class that the package exports', () => {
  const { SceneNode } = inkframe;
  const classes = Object.entries(inkframe).filter(
    ([, value]) => value === SceneNode || Object.prototype.isPrototypeOf.call(SceneNode, value),
  );
  expect([...BUILT_IN_TYPES.keys()].sort()).toEqual(classes.map(([name]) => name).sort());
});

const sample = (name) => JSON.parse(readFileSync(`samples/assets/menu/${name}.scene.json`, 'utf8'));

it.each(['page', 'title', 'settings'])("accepts the sample's %s", (name) => {
  validate(sample(name));
  expect(validate.errors).toBe(null);
});

it('knows a type of the game once that is registered', () => {
  expect(validate(sample('backdrop'))).toBe(false);
  const create = () => new inkframe.SceneNode();
  SceneFile.register('Stars', { properties: { count: 'integer' }, create });
  expect(new Ajv().validate(SceneFile.schema(), sample('backdrop'))).toBe(true);
});

const label = (more) => file({ type: 'SceneNode', children: [{ type: 'Label', ...more }] });

it.each([
  ['version is missing', { root: { type: 'Scene' } }],
  ['version is 2', { version: 2, root: { type: 'Scene' } }],
  ['root must be an object, but it is missing', { version: 1 }],
  ['root must have exactly one of', file({})],
  ['root must have exactly one of', file({ template: 'a', include: 'b' })],
  ['root.type cannot be "Lable". Did you mean "Label"?', file({ type: 'Lable' })],
  ['root.points is missing', file({ type: 'PolygonNode' })],
  [
    'root.color is not usable',
    file({ type: 'PolygonNode', points: [], color: { stops: ['red'] } }),
  ],
  ['root.children[0].txet is not a known key. Did you mean "text"?', label({ txet: '' })],
  ['root.children[0].opacity must be a number from 0 to 1', label({ opacity: 2 })],
  ['root.children[0].color[3] must be a number from 0 to 1', label({ color: [0, 0, 0, 255] })],
  [
    'root.children[0].layout.width must be a number or a percentage',
    label({ layout: { width: '9px' } }),
  ],
  [
    'root.children[0].layout.padding must have 2 or 4 items',
    label({ layout: { padding: [1, 2, 3] } }),
  ],
  ['root.theme.radius must be a number from 0', file({ type: 'UiScene', theme: { radius: -1 } })],
])('refuses what the reader does: %s', (message, json) => {
  expect(() => read(json)).toThrow(`"main.json": ${message}`);
  expect(validate(json)).toBe(false);
});

const atom = fc.constantFrom(
  0,
  1,
  0.5,
  -1,
  3,
  1e7,
  true,
  false,
  null,
  'red',
  'center',
  'row',
  '50%',
  '-5%',
  '',
);
const keysOf = (schema) => fc.constantFrom(...Object.keys(schema.properties), '__proto__');
const { layout } = published.definitions;
const theme = published.definitions.theme.anyOf[1];
const value = fc.oneof(
  { weight: 4, arbitrary: atom },
  fc.array(atom, { maxLength: 5 }),
  fc.array(fc.constantFrom(0, 1), { maxLength: 5 }),
  fc.dictionary(fc.oneof(keysOf(layout), keysOf(theme)), atom, { maxKeys: 1 }),
);
const node = fc
  .constantFrom(...BUILT_IN_TYPES.keys())
  .chain((type) =>
    fc
      .dictionary(keysOf(published.definitions[type]), value, { minKeys: 1, maxKeys: 2 })
      .map((members) => ({ ...(type === 'PolygonNode' && { points: [] }), ...members, type })),
  );

it('agrees with the reader on any node, and the reader always names the place', () => {
  const verdicts = { accepted: 0, refused: 0 };
  fc.assert(
    fc.property(node, (root) => {
      const json = JSON.parse(JSON.stringify(file(root)));
      try {
        expect(read(json).create().constructor.name).toBe(root.type);
      } catch (error) {
        expect(error).toBeInstanceOf(InkframeError);
        expect(error.message).toMatch(/"main\.json": root/);
        // A schema cannot parse colours, find assets, or weigh one property against another.
        if (!/is not usable|names an asset/.test(error.message)) expect(validate(json)).toBe(false);
        return void verdicts.refused++;
      }
      expect(validate(json)).toBe(true);
      verdicts.accepted++;
    }),
    { seed: 7, numRuns: 2500 },
  );
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(100);
});
