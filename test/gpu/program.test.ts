import { describe, expect, test } from 'vitest';
import { Program } from '../../src/gpu/program';
import { failure, RENDERERS, useWindow } from '../support/drawing';

const source = {
  name: 'glow',
  attributes: ['position'],
  vertex: 'attribute vec4 position;\nvoid main() { gl_Position = position; }',
};

describe.each(RENDERERS)('Shader on %s', (renderer) => {
  const screen = useWindow({ renderer });

  test('finds the uniforms of a source that both contexts take', () => {
    const fragment = 'uniform vec4 glow;\nvoid main() { gl_FragColor = glow; }';
    const shader = new Program(screen.window.gpu, { ...source, fragment });
    expect(shader.locate('glow')).toBeGreaterThanOrEqual(0);
    expect(shader.locate('absent')).toBe(-1);
  });

  test('a compile error names the shader, the line and the cause', () => {
    const fragment = 'void main() {\n\n  gl_FragColor = missing;\n}';
    expect(() => new Program(screen.window.gpu, { ...source, fragment })).toThrow(
      failure('shader', /fragment shader "glow".*0:3.*missing/s),
    );
  });
});
