import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { findAddon } from '../../platform/addons-location';
import { foreignAddon } from '../../tools/setup/addons';
import { wantsGles } from '../../tools/setup/wants-gles';
import { inkframe, run, scratchProject } from './scratch-project';

const MAC = { platform: 'darwin', arch: 'arm64' };
const NAME = 'sdl.node-v0.11.13-darwin-arm64.tar.gz';

/** An archive laid out like a release, made by the system's tar. */
function release(
  files: Record<string, string> = { 'sdl.node': 'addon', 'libSDL2.1.dylib': 'SDL' },
) {
  const cwd = scratchProject(files);
  fs.symlinkSync('libSDL2.1.dylib', join(cwd, 'libSDL2.dylib'));
  fs.symlinkSync('libSDL2.dylib', join(cwd, 'libSDL2-2.0.0.dylib'));
  const file = join(scratchProject(), NAME);
  run('tar', ['-czf', file, '.'], { cwd });
  return fs.readFileSync(file);
}

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe('INKFRAME_ADDON_MIRROR', () => {
  let cache: string;
  const fetchFrom = (mirror: string) => {
    vi.stubEnv('INKFRAME_ADDON_MIRROR', mirror);
    return foreignAddon('sdl', MAC);
  };

  beforeEach(() => {
    vi.stubEnv('INKFRAME_CACHE', (cache = scratchProject()));
    const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    return () => (vi.unstubAllEnvs(), quiet.mockRestore());
  });

  test.each([
    ['a folder', async () => scratchProject({ [NAME]: release() })],
    ['a folder in quotes', async () => `"${scratchProject({ [NAME]: release() })}" `],
    ['a file URL', async () => pathToFileURL(scratchProject({ [NAME]: release() })).href],
    [
      'a URL with a login, which redirects',
      async () => {
        const bytes = release();
        const host = await serve(({ url, headers }, response) => {
          if (headers.authorization !== `Basic ${btoa('me:a b')}`) response.writeHead(401).end();
          else if (url === `/addons/${NAME}`) response.writeHead(302, { location: '/blob' }).end();
          else response.end(url === '/blob' ? bytes : '');
        });
        return `http://me:a%20b@${host}/addons/`;
      },
    ],
  ])('may be %s, and is asked once', async (_, mirror) => {
    const folder = await fetchFrom(await mirror());
    expect(fs.readFileSync(join(folder, 'dist/libSDL2-2.0.0.dylib'), 'utf8')).toBe('SDL');
    expect(fs.existsSync(join(folder, 'src/javascript/index.js'))).toBe(true);
    expect(await fetchFrom(join(cache, 'gone'))).toBe(folder);
  });

  const http = (listener: RequestListener) => async () =>
    `http://me:secret@${await serve(listener)}`;
  test.each([
    ['there is no such folder', async () => join(cache, 'gone')],
    ['the folder has no such file', async () => scratchProject()],
    ['it holds no sdl.node', async () => scratchProject({ [NAME]: release({ other: '' }) })],
    ['not a whole .tar.gz', async () => scratchProject({ [NAME]: release().subarray(0, -20) })],
    ['not a whole .tar.gz', http((_, response) => response.end('<html>Please log in</html>'))],
    ['the server answered 404', http((_, response) => response.writeHead(404).end())],
    ['other side closed', http(({ socket }) => socket.end())],
  ])('says that %s, how to supply the archive, and keeps nothing', async (cause, mirror) => {
    const message = await fetchFrom(await mirror()).catch((error) => error.message);
    for (const part of [cause, NAME, 'set INKFRAME_ADDON_MIRROR']) expect(message).toContain(part);
    expect(message).not.toContain('secret');
    expect(fs.readdirSync(join(cache, 'addons'))).toEqual([]);
  });
});

test('set-up takes the SDL addon from a mirror, and leaves OpenGL ES out', () => {
  const mirror = scratchProject();
  const name = `sdl.node-v0.11.13-${process.platform}-${process.arch}.tar.gz`;
  run('tar', ['-chf', join(mirror, name), '.'], { cwd: join(findAddon('sdl')!, 'dist') });
  const env = { INKFRAME_CACHE: scratchProject(), INKFRAME_ADDON_MIRROR: mirror };
  const { status, stderr } = inkframe(['setup'], { cwd: mirror, env });
  expect(status, stderr).toBe(0);
  expect(fs.readdirSync(join(env.INKFRAME_CACHE, 'addons'))).toEqual([
    `sdl-0.11.13-napi-${process.platform}-${process.arch}`,
  ]);
});

describe('the OpenGL ES addon', () => {
  const ASKS = "new Application({ renderer: 'gles' });";

  test.each([
    [true, { 'main.ts': ASKS }],
    [true, { 'main.ts': 'const renderer = process.argv[2] || "gles";' }],
    [true, { 'main.ts': "import './a.js';", 'a.ts': "require('./b');", 'b/index.js': ASKS }],
    [
      true,
      { 'main.ts': "import '#a';", 'a.ts': ASKS, 'package.json': '{"imports":{"#a":"./a.js"}}' },
    ],
    [true, { 'main.ts': Buffer.from(`\ufeff${ASKS}`, 'utf16le') }],
    [true, { 'main.ts': "import createContext from '@kmamal/gl';" }],
    [false, { 'main.ts': "require('@kmamal/sdl'); // Not @kmamal/gl." }],
    [false, { 'main.ts': "import './main';", 'unused.ts': ASKS }],
    [false, { 'main.ts': `// ${ASKS}` }],
    [false, { 'main.ts': "if (a === 'gles' || 'gles' !== b) switch (c) { case 'gles': }" }],
    [false, { 'main.ts': "type A = 'gl' | 'gles'; type B = 'gles' | 'gl';" }],
  ])('is wanted: %s, by %j', (wanted, files) => {
    expect(wantsGles(join(scratchProject(files), 'main.ts'))).toBe(wanted);
  });

  test('follows a forced renderer, whatever the code says', () => {
    const main = join(scratchProject({ 'main.ts': ASKS }), 'main.ts');
    expect([wantsGles(main, 'gl'), wantsGles(undefined, ' GLES')]).toEqual([false, true]);
  });
});
