// Loads models of a million triangles, each in a process of its own: npx ts-node tools/bench/obj.ts
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ObjModel } from 'inkframe';

const COLUMNS = 1000;
const ROWS = 500;
const TARGET = { seconds: 2, megabytes: 400 };

const STYLES = {
  'Triangles, v/vt/vn': { attributes: true, quads: false, smoothing: 1 },
  'Quads, v/vt/vn': { attributes: true, quads: true, smoothing: 1 },
  'Positions, smooth': { attributes: false, quads: false, smoothing: 1 },
  'Positions, flat': { attributes: false, quads: false, smoothing: 0 },
};

function writeTerrain(path: string, style: (typeof STYLES)['Positions, flat']): void {
  const writeRows = (
    rows: number,
    columns: number,
    cell: (x: number, y: number) => string,
  ): void => {
    for (let y = 0; y < rows; y++) {
      appendFileSync(path, Array.from({ length: columns }, (_, x) => cell(x, y)).join(''));
    }
  };
  const line = (keyword: string, ...values: number[]): string =>
    `${keyword} ${values.map((value) => value.toFixed(6)).join(' ')}\n`;
  const face = (...corners: number[]): string =>
    `f ${corners.map((i) => (style.attributes ? `${i}/${i}/${i}` : i)).join(' ')}\n`;

  writeFileSync(path, `s ${style.smoothing}\n`);
  writeRows(ROWS + 1, COLUMNS + 1, (x, y) => {
    const position = line('v', x / 10, Math.sin(x / 9) * Math.cos(y / 7), y / 10);
    if (!style.attributes) return position;
    return position + line('vt', x / COLUMNS, y / ROWS) + line('vn', Math.sin(x), Math.cos(x), 0);
  });
  writeRows(ROWS, COLUMNS, (x, y) => {
    const a = y * (COLUMNS + 1) + x + 1;
    const b = a + COLUMNS + 1;
    return style.quads ? face(a, b, b + 1, a + 1) : face(a, b, b + 1) + face(a, b + 1, a + 1);
  });
}

function measure(path: string): object {
  const before = process.memoryUsage.rss();
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  const [part] = ObjModel.load(path).parts;
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
  return {
    triangles: part.indices.length / 3,
    'file, MB': Math.round(statSync(path).size / 1e6),
    seconds: Number(seconds.toFixed(2)),
    'CPU seconds': Number(((user + system) / 1e6).toFixed(2)),
    'peak growth, MB': Math.round(megabytes),
    'on target': seconds < TARGET.seconds && megabytes < TARGET.megabytes,
  };
}

function measureAll(path: string): void {
  const results = Object.entries(STYLES).map(([name, style]) => {
    writeTerrain(path, style);
    const command = [require.resolve('../inkframe.js'), 'run', __filename, '--', path];
    return [name, JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }))];
  });
  console.table(Object.fromEntries(results));
  if (results.some(([, result]) => !result['on target'])) process.exitCode = 1;
}

const [file] = process.argv.slice(2);
if (file) console.log(JSON.stringify(measure(file)));
else {
  const folder = mkdtempSync(join(tmpdir(), 'inkframe-'));
  try {
    measureAll(join(folder, 'terrain.obj'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
