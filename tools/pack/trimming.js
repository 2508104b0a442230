// What a packed game leaves out of the packages that Inkframe brings.

/** Dependencies that only build, download or demonstrate a package. */
const BUILD_ONLY = new Map([
  ['@kmamal/gl', ['nan', 'node-abi', 'node-gyp', 'tar']],
  ['@kmamal/sdl', ['tar']],
  ['freetype2', ['node-addon-api', 'node-gyp']],
  ['pkg-prebuilds', ['yargs']],
  ['planck', ['stage-js']],
]);

/** The files that run, in packages that are mostly sources, demos or other systems' binaries. */
const NEEDED = new Map([
  ['@kmamal/gl', /^(index\.js|src\/javascript\/|dist\/)/],
  ['@kmamal/sdl', /^(src\/javascript\/|dist\/)/],
  ['codepage', /^bits\//],
  ['dejavu-fonts-ttf', /^ttf\/DejaVu(Sans|SansMono|Serif)(-(Bold|Italic|Oblique)+)?\.ttf$/],
  [
    'freetype2',
    RegExp(
      `^([\\w-]+\\.js$|build/Release/\\w+\\.node$|prebuilds/freetype2-${process.platform}-${process.arch}\\b)`,
    ),
  ],
  ['harfbuzzjs', /\.wasm$/],
  ['koffi', /\.(cjs|node)$/],
  ['planck', /^dist\/planck\.m?js$/],
]);

const NEVER_RUN =
  /\.([cm]?ts|[cm]?[jt]s\.map)$|\.d\.ts\/|^(readme|changelog)(\.(md|txt|markdown))?$/i;
const LICENCE = /(^|\/)(licen[cs]es?|copying|notice)([.-][\w.-]*)?(?<!\.[cm]?[jt]s)$/i;

/**
 * @param {string} name The package.
 * @param {string} file
 * @returns {boolean}
 */
function isNeeded(name, file) {
  if (file === 'package.json') return true;
  return !NEVER_RUN.test(file) && (NEEDED.get(name)?.test(file) ?? true);
}

/**
 * @param {string} name
 * @param {string} dependency
 * @returns {boolean}
 */
function runsWith(name, dependency) {
  return !dependency.startsWith('@types/') && !BUILD_ONLY.get(name)?.includes(dependency);
}

module.exports = { LICENCE, isNeeded, runsWith };
