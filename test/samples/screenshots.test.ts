import { readdirSync } from 'node:fs';
import { describe, it } from 'vitest';
import { RENDERERS } from '../support/drawing';
import { expectSampleToMatch } from '../support/samples';

const samples = readdirSync(new URL('../../samples', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));

const DESKTOP_GL_ONLY = ['core-triangle', 'shadow-map', 'three-js'];

describe.each(samples)('sample %s', (name) => {
  it.each(DESKTOP_GL_ONLY.includes(name) ? ['gl'] : RENDERERS)(
    'looks as it should on %s',
    (renderer) => expectSampleToMatch(name, renderer),
    60_000,
  );
});
