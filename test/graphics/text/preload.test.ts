import { expect, test } from 'vitest';
import { TextRenderer } from 'inkframe';
import { useWindow } from '../../support/drawing';
import { recorder } from '../../support/text';

const screen = useWindow({ pixelScale: 2 });

test("preloading uses the window's pixel scale", async () => {
  const { callbacks, created, drawn } = recorder();
  screen.g.textRenderer = new TextRenderer(callbacks);
  await screen.g.textRenderer.preload('0123');
  const made = created.length;
  screen.frame((g) => g.text('3102', 1.3, 2));
  expect(drawn).toHaveLength(4);
  expect(created).toHaveLength(made);
});
