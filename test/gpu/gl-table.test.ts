import { existsSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { describe, expect, test } from 'vitest';
import { signatureOf } from '../../platform/gl/signature';
import { type CallName, SIGNATURES } from '../../platform/gl/signatures';
import { GL } from '../../src';
import { callTypes } from '../../tools/gl/call-types';
import { failure, useWindow } from '../support/drawing';

const CORE_HEADER = '/usr/include/GL/glcorearb.h';
const ES_HEADER = '/usr/include/GLES2/gl2.h';

/** The calls and constants in Khronos's C header, up to a marker. */
function readHeader(file: string, end: string) {
  const [text] = readFileSync(file, 'utf8').split(end);
  const calls = [...text.matchAll(/^GL(?:API|_APICALL) .*?APIENTRY gl(\w)(\w+) \((.*)\);/gm)]
    .map(([, first, rest, list]) => ({
      name: (first.toLowerCase() + rest) as CallName,
      parameters: list === 'void' ? [] : list.split(', '),
    }))
    // The header lists this and three constants under 1.1, but only 4.x has them in the core.
    .filter(({ name }) => (name as string) !== 'getPointerv');
  const constants = [...text.matchAll(/^#define GL_(\w+) +(0x[\dA-F]+|\d+)u?$/gm)]
    .filter(([, name]) => !/^(ES_)?VERSION_\d|PROTOTYPES|^STACK_|^QUADS$/.test(name))
    .map(([, name, value]) => [name, Number(value)]);
  return { calls, constants };
}

/** How wide a parameter is in C, and how it is passed. */
function widthInC(declaration: string) {
  if (/\*|GLsync|ptr\b/.test(declaration)) return 'pointer';
  return /GL(float|double|boolean|short|ubyte|uint64)/.exec(declaration)?.[1] ?? 'int';
}

function widthInTable({ type, form }: { type: string; form: string }) {
  const isValue = form === 'value' || form === 'optional';
  if (!isValue || /string|pixels|offset|intptr|Sync/.test(type)) return 'pointer';
  return /^(float|double|short|ubyte|uint64)$/.test(type)
    ? type
    : type === 'bool'
      ? 'boolean'
      : 'int';
}

describe.each([
  ['gl', CORE_HEADER, '#endif /* GL_VERSION_3_3 */', 344],
  ['gles', ES_HEADER, '#endif /* GL_ES_VERSION_2_0 */', 142],
] as const)('gl on %s', (renderer, file, end, count) => {
  const stage = useWindow({ renderer });

  test.skipIf(!existsSync(file))('has every call and constant of the C header', () => {
    const { gl } = stage.window;
    const { calls, constants } = readHeader(file, end);
    expect(calls).toHaveLength(count);
    for (const { name, parameters } of calls) {
      expect(gl.supports(name), name).toBe(true);
      expect(signatureOf(name).parameters.map(widthInTable), name).toEqual(
        parameters.map(widthInC),
      );
    }
    expect(constants.length).toBeGreaterThan(290);
    expect(GL).toMatchObject(Object.fromEntries(constants));
  });

  test('every call of the table is there, and one that the context lacks says so', () => {
    const gl = stage.window.gl as unknown as Record<string, () => unknown>;
    const lacking = Object.keys(SIGNATURES).filter((name) => !stage.window.gl.supports(name));
    for (const name of Object.keys(SIGNATURES)) expect(gl[name], name).toBeTypeOf('function');
    expect(lacking).toContain(renderer === 'gl' ? 'pushGroupMarker' : 'polygonMode');
    for (const name of lacking) {
      expect(gl[name]).toThrow(failure('unsupported', new RegExp(`gl\\.${name}\\(\\).*lacks it`)));
    }
  });
});

test('the types are those that "npm run gl-types" writes', async () => {
  for (const [filepath, text] of Object.entries(callTypes())) {
    const options = { ...(await resolveConfig(filepath)), filepath };
    expect(readFileSync(filepath, 'utf8').replaceAll('\r', '')).toBe(await format(text, options));
  }
});
