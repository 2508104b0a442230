// Runs one scene in Inkframe and in its peer, in turns, so that both meet the same machine.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../../installation');
const { outputOf } = require('../../setup/probes');
const { UserError } = require('../../user-error');
const { Contestant } = require('./contestant');
const { writePassages } = require('./passages');
const { comparePictures } = require('./pictures');
const { DRAWN_TARGET, GLES_LIMIT } = require('./scenes');

/** Holds the compiled peers, the passages and the pictures. */
const OUTPUT = path.join(ROOT, 'out', 'bench');
const TURN_MS = 100;
const WARM_UP_FRAMES = 200;
const LIBRARIES = { pango: ['pangocairo', 'fontconfig'], 'sdl-ttf': ['SDL2_ttf'] };

/**
 * @typedef {import('./scenes').Scene} Scene
 * @typedef {ReturnType<Contestant['summary']>} Summary
 * @typedef {object} Settings
 * @property {string[]} contexts
 * @property {number} warmUpMs The longest that the frames for warming up may take.
 * @property {number} turns
 * @property {string[]} nodeFlags
 * @property {Record<string, string>} variables
 *
 * @typedef {object} Result
 * @property {string} scene
 * @property {string} mode `engine`, `drawn`, or `cpu` for work without a window.
 * @property {string} [context]
 * @property {Summary} inkframe
 * @property {Summary & { name: string }} peer
 * @property {number} ratio The peer's median ÷ ours.
 * @property {number} [target] The least ratio.
 * @property {number} [timesGl] On OpenGL ES, our median ÷ that on desktop OpenGL.
 * @property {boolean} [met]
 * @property {boolean} [steady] Whether our 99th percentile is no worse than LÖVE's, engine-only.
 * @property {string} [picture] `same`, or what differs. Engine-only runs draw none.
 */

/**
 * @param {Scene['peer']} peer
 * @returns {string[]}
 */
function peerCommand(peer) {
  if (peer === 'love') return ['love', path.join(__dirname, 'love')];
  const flags = outputOf('pkg-config', ['--cflags', '--libs', ...LIBRARIES[peer]]) ?? '';
  const program = path.join(OUTPUT, peer);
  execFileSync('cc', [
    '-O2',
    path.join(__dirname, `${peer}.c`),
    '-o',
    program,
    ...flags.split(' '),
  ]);
  return [program];
}

/**
 * @param {Scene} scene
 * @returns {string}
 */
function fontFile({ language }) {
  if (language !== 'chinese') return require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  const file = outputOf('fc-match', ['--format=%{file}', 'Noto Sans CJK SC']);
  if (!file) throw new UserError('Cannot find Noto Sans CJK with fc-match.');
  return file;
}

/**
 * @param {Contestant[]} contestants
 * @param {Settings} settings
 * @returns {Promise<void>}
 */
async function race(contestants, { warmUpMs, turns }) {
  try {
    // The first frame loads fonts and shaders, and must not use up the time for warming up.
    await Promise.all(contestants.map((contestant) => contestant.turn(1)));
    for (const contestant of contestants) await contestant.warmUp(WARM_UP_FRAMES, warmUpMs);
    for (let turn = 0; turn < turns; turn++) {
      for (const contestant of contestants) {
        contestant.times.push(...(await contestant.turn(TURN_MS)));
      }
    }
  } finally {
    await Promise.all(contestants.map((contestant) => contestant.finish()));
  }
}

/**
 * @param {Scene} scene
 * @param {string} mode
 * @param {Settings} settings
 * @returns {Promise<Result[]>} One for each context.
 */
async function compare(scene, mode, settings) {
  fs.mkdirSync(OUTPUT, { recursive: true });
  const shared = {
    ...settings.variables,
    GALLIUM_NOOP: mode === 'engine' ? '1' : undefined,
    BENCH_SCENE: scene.name,
    BENCH_FONT: fontFile(scene),
    BENCH_TEXT: writePassages(scene.language ?? 'english', OUTPUT),
  };
  const pictureOf = (side = 'inkframe') =>
    path.join(OUTPUT, `${scene.name}-${side}.${side === 'sdl-ttf' ? 'bmp' : 'png'}`);
  /** @type {(side: string, command: string[], renderer?: string) => Contestant} */
  const start = (side, command, renderer) => {
    const picture = mode === 'engine' ? undefined : pictureOf(side);
    if (picture) fs.rmSync(picture, { force: true });
    const variables = { ...shared, BENCH_PICTURE: picture, INKFRAME_RENDERER: renderer };
    return new Contestant(side, command, variables);
  };

  const program = path.join(__dirname, mode === 'cpu' ? 'inkframe-text.js' : 'inkframe-game.js');
  const command = [process.execPath, ...settings.nodeFlags, program];
  const contexts = mode === 'cpu' ? [undefined] : settings.contexts;
  const peer = start(scene.peer, peerCommand(scene.peer));
  const ours = contexts.map((context) => start(context ?? 'inkframe', command, context));
  await race([peer, ...ours], settings);

  const desktop = ours.find(({ name }) => name === 'gl')?.summary();
  return contexts.map((context, index) => {
    const inkframe = ours[index].summary();
    const ratio = peer.summary().median / inkframe.median;
    /** @type {Result} */
    const result = {
      scene: scene.name,
      mode,
      context,
      inkframe,
      peer: { name: peer.name, ...peer.summary() },
      ratio,
    };
    if (mode !== 'engine')
      result.picture = comparePictures(
        pictureOf(context),
        pictureOf(peer.name),
        scene.inkDifference,
      );
    if (!scene.target) return result;
    if (context !== 'gles') {
      result.target = mode === 'drawn' ? DRAWN_TARGET : scene.target;
      result.met = ratio >= result.target;
      if (mode === 'engine') result.steady = inkframe.p99 <= result.peer.p99;
    } else if (desktop) {
      result.timesGl = inkframe.median / desktop.median;
      result.met = result.timesGl <= GLES_LIMIT;
    }
    return result;
  });
}

module.exports = { compare, OUTPUT };
