/**
 * What each part of the source may import, beside itself. Whatever those may import is allowed too.
 * `platform` is the top-level folder, `index` is src/index.ts, and the rest are folders of src/.
 * @type {Record<string, string[]>}
 */
const LAYERS = {
  core: [],
  platform: ['core'],
  image: ['platform'],
  levels: ['image'],
  input: ['image'],
  audio: ['platform'],
  timeline: ['core'],
  saves: ['core'],
  physics: ['levels'],
  net: ['physics'],
  text: ['image'],
  textsuite: ['text'],
  gpu: ['image'],
  webgl: ['gpu'],
  graphics: ['text', 'gpu', 'levels'],
  atlas: ['graphics'],
  scene3d: ['graphics', 'input'],
  scene: ['atlas', 'input', 'timeline'],
  ui: ['scene'],
  assets: ['scene3d', 'audio', 'ui'],
  app: ['webgl', 'saves', 'assets', 'scene', 'ui'],
  testing: ['app'],
  index: ['app'],
};

/**
 * The same for the folders and files directly in src/text.
 * @type {Record<string, string[]>}
 */
const TEXT_LAYERS = {
  limits: [],
  'code-pages': [],
  unicode: [],
  effects: ['limits'],
  font: ['unicode', 'effects', 'code-pages'],
  shaping: ['font'],
  layout: ['shaping'],
  'distance-field': ['font'],
  render: ['layout', 'distance-field'],
  api: ['render'],
  mesh: ['api'],
  index: ['mesh'],
};

/** The parts in which not even an import of types may close a cycle. */
const LAYERS_WITHOUT_TYPE_CYCLES = ['text'];

/** The parts that work with no display, no SDL and no GL. */
const WINDOWLESS_LAYERS = [
  'core',
  'image',
  'levels',
  'text',
  'textsuite',
  'timeline',
  'physics',
  'net',
];

/** Files of windowless parts that load one file of window code, and only when asked to draw. */
const LAZY_IMPORTS = new Map([
  ['src/textsuite/gl-target.ts', 'src/graphics/text/current-text-target.ts'],
]);

/** The files of platform/ that are about windows or GL. So is any file that imports one. */
const WINDOW_CODE = /^platform\/(addons?|sdl|gl)([-./]|$)/;

/** The packages that JavaScript alone implements. Any other may be imported only by platform/. */
const PORTABLE_PACKAGES = [
  '@rgrove/parse-xml',
  'bidi-js',
  'codepage',
  'clipper-lib',
  'colord',
  'dejavu-fonts-ttf',
  'earcut',
  'fzstd',
  'gl-matrix',
  'linebreak',
  'planck',
  'unicode-segmenter',
  'ws',
];

/**
 * @param {string} file Relative to the project, with forward slashes.
 * @returns {string}
 */
function layerOf(file) {
  const [top, next] = file.split('/');
  return top === 'src' ? next.replace(/\.\w+$/, '') : top;
}

/**
 * @param {string} file A file in src/text, named as for `layerOf`.
 * @returns {string}
 */
function textLayerOf(file) {
  return file.split('/')[2].replace(/\.\w+$/, '');
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Record<string, string[]>} [layers]
 * @returns {boolean}
 */
function mayImport(from, to, layers = LAYERS) {
  return from === to || (layers[from] ?? []).some((lower) => mayImport(lower, to, layers));
}

module.exports = {
  LAYERS,
  LAYERS_WITHOUT_TYPE_CYCLES,
  LAZY_IMPORTS,
  PORTABLE_PACKAGES,
  TEXT_LAYERS,
  WINDOWLESS_LAYERS,
  WINDOW_CODE,
  layerOf,
  mayImport,
  textLayerOf,
};
