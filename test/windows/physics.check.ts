import { expect, test } from 'vitest';
import { resultOnLinux, resultOnWindows } from './wine';

test('physics gives the same bits as on Linux', async () => {
  const playing = resultOnWindows('physics');
  const [first, second] = resultOnLinux('physics');
  expect(first.contacts).toBeGreaterThan(100);
  expect(first.hash).not.toBe(second.hash);
  expect(await playing).toEqual([first, second]);
});
