// What a map of 1,000×1,000 cells in four full layers costs to load, to keep and to draw.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { AssetKey, AssetManager, GameWindow, Image, type Level, Random } from 'inkframe';

const SIDE = 1000;
const LAYERS = [1, 2, 3, 4];
const FRAMES = 300;
const MAP = { orientation: 'orthogonal', width: SIDE, height: SIDE, tilewidth: 16, tileheight: 16 };
const TILESET = { firstgid: 1, tilewidth: 16, tileheight: 16 };

function writeMaps(folder: string): string[] {
  const random = new Random(1);
  const cells = Array.from({ length: SIDE * SIDE }, () => random.integer(1, 256));
  const attributes = (values: object): string =>
    Object.entries(values)
      .map(([name, value]) => ` ${name}="${value}"`)
      .join('');
  const xml = (data: string): string =>
    `<map${attributes(MAP)}><tileset${attributes(TILESET)}><image source="tiles.png"/></tileset>` +
    `${LAYERS.map(() => `<layer width="${SIDE}" height="${SIDE}">${data}</layer>`).join('')}</map>`;
  const packed = deflateSync(Uint32Array.from(cells)).toString('base64');
  const files = {
    'zlib.tmx': xml(`<data encoding="base64" compression="zlib">${packed}</data>`),
    'csv.tmx': xml(`<data encoding="csv">${cells.join()}</data>`),
    'array.tmj': JSON.stringify({
      ...MAP,
      tilesets: [{ ...TILESET, image: 'tiles.png' }],
      layers: LAYERS.map(() => ({ type: 'tilelayer', width: SIDE, height: SIDE, data: cells })),
    }),
  };
  new Image(256, 256).fillWith((x, y) => [x / 255, y / 255, 1, 1]).save(join(folder, 'tiles.png'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return Object.keys(files).map((name) => join(folder, name));
}

const load = (file: string): Level => new AssetManager().loadSync(AssetKey.level('map'), file);

/** Each load has a process of its own, so that its code is cold and the peak of memory is its own. */
function measureLoad(file: string): void {
  const script = `
    const { AssetKey, AssetManager } = require(${JSON.stringify(require.resolve('inkframe'))});
    const [memory, start] = [process.memoryUsage().rss, performance.now()];
    new AssetManager().loadSync(AssetKey.level('map'), process.argv[1]);
    const time = (performance.now() - start).toFixed(0);
    const peak = (process.resourceUsage().maxRSS * 1024 - memory) / 1e6;
    console.log(time + ' ms, and ' + peak.toFixed(0) + ' MB more at the peak');`;
  const result = execFileSync(process.execPath, ['-e', script, file], { encoding: 'utf8' });
  console.log(`Load ${file.split(/[\\/]/).at(-1)}: ${result.trim()}`);
}

function measureDraw(level: Level): void {
  const window = new GameWindow({ width: 1280, height: 720, vsync: false });
  const times: number[] = [];
  for (let frame = 0; frame < 2 * FRAMES; frame++) {
    window.render((g) => {
      const start = performance.now();
      g.level(level, -5000.5 - frame * 3, -5000.5 - frame);
      g.flush();
      times.push(performance.now() - start);
    });
  }
  const median = times.slice(FRAMES).sort((a, b) => a - b)[FRAMES / 2];
  const { vertices, drawCalls } = window.graphics.stats;
  console.log(
    `Draw at 720p: ${median.toFixed(2)} ms, ${vertices / 4} tiles, ${drawCalls} draw call`,
  );
  window.dispose();
}

process.env.GALLIUM_NOOP ??= '1';
const folder = mkdtempSync(join(tmpdir(), 'inkframe-bench-'));
try {
  const files = writeMaps(folder);
  files.forEach(measureLoad);
  measureDraw(load(files[0]));
} finally {
  rmSync(folder, { recursive: true });
}
