import { execFile, spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure } from '../support/drawing';
import { folderWith } from '../support/folder-with';
import { eventually, run, startScreen, useSession } from './session';
import { open } from './windows';

useSession(startScreen);

/** Has another program copy `text`, and returns that program. */
async function copyElsewhere(text: string, target = 'UTF8_STRING') {
  const flags = ['-selection', 'clipboard', '-quiet', '-target', target];
  const file = join(folderWith({ text }), 'text');
  const owner = spawn('xclip', [...flags, file], { stdio: 'ignore' });
  onTestFinished(() => void owner.kill('SIGKILL'));
  const targets = () => run('xclip', '-selection', 'clipboard', '-out', '-target', 'TARGETS');
  await eventually(() => expect(targets()).toContain(target));
  return owner;
}

test.each([10, 2_000_000, 20_000_000])(
  'it reads %i bytes that another program copied',
  async (bytes) => {
    const text = 'é世界ab'.repeat(bytes / 10);
    await copyElsewhere(text);
    const { input } = open().window;
    // Comparing the texts themselves would print them.
    expect([input.clipboard === text, input.clipboard.length]).toEqual([true, text.length]);
  },
);

test('a picture reads as no text', async () => {
  await copyElsewhere('\x89PNG', 'image/png');
  expect(open().window.input.clipboard).toBe('');
});

test('a frozen program does not freeze the game', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  (await copyElsewhere('text')).kill('SIGSTOP');
  expect(open().window.input.clipboard).toBe('');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('does not answer')]]);
});

test('another program pastes the longest text allowed, and a longer one is refused', async () => {
  const { window, until } = open();
  const text = 'é'.repeat(8_000_000);
  window.input.clipboard = text;
  expect(() => (window.input.clipboard = `${text}!`)).toThrow(
    failure('limit-exceeded', /clipboard/),
  );
  expect(window.input.clipboard === text).toBe(true);
  let pasted = '';
  const flags = ['-selection', 'clipboard', '-out'];
  execFile('xclip', flags, { maxBuffer: 1 << 25, timeout: 20_000 }, (_, out) => (pasted = out));
  await until(() => expect(pasted === text).toBe(true));
});
