// Runs the compiled examples that are named, one after another, from their folder. It prints a line
// of JSON with the errors and warnings of each.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

const load = createRequire(path.resolve('package.json'));
const inkframe = load('inkframe');
const { startLobby, WebSocketTransport } = load('inkframe/net');
const { World } = load('inkframe/physics');
const { Application, Font, GameWindow, Image, SceneNode, UiScene } = inkframe;

/** What the examples' calls of `run()` have returned. */
const runs = [];
for (const { prototype } of [Application, GameWindow]) {
  const { run } = prototype;
  prototype.run = function (...args) {
    runs.push(run.apply(this, args));
    return runs.at(-1);
  };
}

/** Makers of the values that examples `declare`, and of the arguments of what they export. */
function valuesIn(app) {
  const g = app.graphics;
  const texture = () => g.createTexture(new Image(64, 64).fillColor('gold'));
  const world = new World();
  const ignore = () => {};
  const wavy = {
    ...Object.fromEntries(
      'beginRender endRender setDrawPos moveDrawPos setColor render freeRef'
        .split(' ')
        .map((name) => [name, ignore]),
    ),
    getDrawPos: () => ({ x: 0, y: 0 }),
    createRef: () => ({}),
  };
  return {
    app: () => app,
    assets: () => app.assets,
    audio: () => app.audio,
    dt: () => 1 / 60,
    font: () => Font.default(),
    g: () => g,
    input: () => app.input,
    level: () => new inkframe.Scene(),
    panel: texture,
    path: () => 'no-avatar.png',
    player: (code) =>
      code.includes('player: string') ? '[Ash]' : world.add({ shape: 'circle', radius: 5 }),
    scene: () => new UiScene(),
    slot: () => app.saves.slot('unused'),
    sprite: texture,
    step: () => 1 / 60,
    texture,
    time: () => 1,
    transport: () => new WebSocketTransport(process.env.LOBBY_URL),
    wavy: () => wavy,
    window: () => app.window,
    world: () => world,
  };
}

/** Runs a part of a program inside a game's `draw`, and uses what it exports. */
async function runFragment(name, code, problems) {
  const games = [];
  const app = new Application({ width: 320, height: 200 });
  const declared = [...code.matchAll(/^declare const .*/gm)].flatMap(([line]) =>
    [...line.matchAll(/(\w+): /g)].map(([, word]) => word),
  );
  app.draw = () => {
    app.draw = () => {};
    const values = valuesIn(app);
    for (const word of declared) globalThis[word] = values[word](code);
    const scene = new UiScene();
    void app.scenes.push(scene);
    for (const value of Object.values(load(`./${name}.js`))) {
      if (value.prototype instanceof Application) games.push(value);
      else if (value.prototype instanceof SceneNode) scene.add(new value());
      else if (value instanceof inkframe.Scene) void app.scenes.push(value);
      else if (typeof value === 'function') {
        const parameters = /\((.*?)\)/.exec(value.toString())[1].match(/\w+/g) ?? [];
        if (!parameters.every((word) => word in values)) continue;
        const result = value(...parameters.map((word) => values[word](code)));
        Promise.resolve(result).catch((error) => problems.push(error.stack));
      }
    }
  };
  try {
    await app.run();
  } finally {
    for (const word of declared) delete globalThis[word];
  }
  for (const Game of games) await new Game({ fixedStep: 1 / 60 }).run();
}

async function runProgram(name) {
  runs.length = 0;
  load(`./${name}.js`);
  if (runs.length === 0) throw new Error('It did not run.');
  await Promise.all(runs);
}

async function main() {
  const lobby = await startLobby({ port: 0 });
  process.env.LOBBY_URL = lobby.url;
  const results = {};
  // Examples take their arguments from the command line.
  for (const name of process.argv.splice(2)) {
    const problems = (results[name] = []);
    console.warn = console.error = (...words) => problems.push(words.join(' '));
    const code = readFileSync(`${name}.ts`, 'utf8');
    const running = code.includes('.run(') ? runProgram(name) : runFragment(name, code, problems);
    await running.catch((error) => problems.push(error.stack));
  }
  await lobby.close();
  console.log(JSON.stringify(results));
}

void main();
