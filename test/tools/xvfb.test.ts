import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { startXvfb } from '../../tools/xvfb';

function screenSize(display: string | undefined) {
  const env = { ...process.env, DISPLAY: display };
  return execFileSync('xdotool', ['getdisplaygeometry'], { env, stdio: 'pipe' }).toString().trim();
}

test('the suite has a display of its own', () => {
  expect(screenSize(process.env.DISPLAY)).toBe('1920 1200');
});

test('servers that start together get different displays', async () => {
  const servers = await Promise.all([311, 312].map((width) => startXvfb({ width, height: 200 })));
  try {
    expect(servers.map(({ display }) => screenSize(display))).toEqual(['311 200', '312 200']);
  } finally {
    await Promise.all(servers.map(({ stop }) => stop()));
  }
});

test('a server that cannot start says why', async () => {
  await expect(startXvfb({ width: NaN })).rejects.toThrow(/Cannot start Xvfb: it exited/);
});
