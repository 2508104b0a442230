// `npm run gl-references`: has Chromium draw the three.js scenes of the tests, as their references.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Image } from '../../src/image/image';
import { NEEDS } from '../setup/system-needs';
import { ensureSystemPackages } from '../setup/system-packages';

const ROOT = join(__dirname, '../..');
const TIMEOUT_MS = 300_000;

const SCRIPTS = new Map([
  ['/scenes.js', 'test/webgl/three-scenes.mjs'],
  ['/three.module.js', 'node_modules/three/build/three.module.js'],
  ['/three.core.js', 'node_modules/three/build/three.core.js'],
]);

const PAGE = `<!doctype html>
<script type="importmap">{ "imports": { "three": "/three.module.js" } }</script>
<script type="module">
  const send = (path, body) => fetch(path, { method: 'POST', body });
  try {
    const { SCENES, WIDTH, HEIGHT, createRenderer, drawScene } = await import('/scenes.js');
    const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
    const renderer = createRenderer(canvas.getContext('webgl2', { alpha: false, antialias: false }));
    for (const name in SCENES) await send('/picture/' + name + '/' + WIDTH, drawScene(renderer, name));
    await send('/done');
  } catch (error) {
    await send('/done', String(error.stack));
  }
</script>`;

function save(name: string, width: number, data: Uint8Array): void {
  const file = `test/webgl/chromium/${name}.png`;
  const image = new Image(width, data.length / 4 / width, { data });
  image.flip('vertical').save(join(ROOT, file));
  console.log(file);
}

async function main(): Promise<void> {
  await ensureSystemPackages(NEEDS.chromium);
  const server = createServer(async (request, response) => {
    const url = request.url ?? '';
    const body = await buffer(request);
    const picture = /^\/picture\/([a-z-]+)\/(\d+)$/.exec(url);
    if (picture) save(picture[1], Number(picture[2]), body);
    const script = SCRIPTS.get(url);
    response.setHeader('Content-Type', script ? 'text/javascript' : 'text/html');
    response.end(script ? readFileSync(join(ROOT, script)) : PAGE);
    if (url === '/done') server.emit('done', body.toString());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const profile = mkdtempSync(join(tmpdir(), 'inkframe-chromium-'));
  const flags = [
    '--headless',
    // Its own software renderer shares no code with the driver that the tests draw with.
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    '--disable-background-networking',
    '--disable-component-update',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    `--user-data-dir=${profile}`,
    // Chromium refuses to start its sandbox as root, as in a container.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const page = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const chromium = spawn('chromium', [...flags, page], { stdio: 'ignore' });
  const closed = once(chromium, 'close');
  void closed.then(() => server.emit('done', 'Chromium ended early.'));
  try {
    const [problem] = await once(server, 'done', { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (problem) throw new Error(problem);
  } finally {
    chromium.kill();
    await closed;
    server.close();
    server.closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

void main();
