// What a packed game leaves out of the packages that Inkframe brings.
const fs = require('node:fs');

/** Dependencies that only build, download or demonstrate a package, or serve parts that are not used. */
const BUILD_ONLY = new Map([
  ['@cwasm/jpeg-turbo', ['@canvas/image-data']],
  ['@jsquash/webp', ['wasm-feature-detect']],
  ['@kmamal/gl', ['nan', 'node-abi', 'node-gyp', 'tar']],
  ['@kmamal/sdl', ['tar']],
  ['freetype2', ['node-addon-api', 'node-gyp']],
  ['pkg-prebuilds', ['yargs']],
  ['planck', ['stage-js']],
]);

/** The files that run, in packages that are mostly sources, demos or other systems' binaries. */
const NEEDED = new Map([
  ['@cwasm/jpeg-turbo', /\.wasm$/],
  ['@jsquash/webp', /^meta\.js$|\/webp_(dec|enc)\.(js|wasm)$/],
  ['@kmamal/gl', /^(index\.js|src\/javascript\/|dist\/)/],
  ['@kmamal/sdl', /^(src\/javascript\/|dist\/)/],
  ['box2d3-wasm', /\.deluxe\.wasm$/],
  ['codepage', /^bits\//],
  ['dejavu-fonts-ttf', /^ttf\/DejaVu(Sans|SansMono|Serif)(-(Bold|Italic|Oblique)+)?\.ttf$/],
  ['freetype2', /^([\w-]+\.js|build\/Release\/\w+\.node|prebuilds\/.*)$/],
  ['harfbuzzjs', /\/harfbuzz\.wasm$/],
  ['koffi', /\.(cjs|node)$/],
  ['planck', /^dist\/planck\.m?js$/],
]);

const NEVER_RUN =
  /\.([cm]?ts|[cm]?[jt]s\.map)$|\.d\.ts\/|^(readme|changelog)(\.(md|txt|markdown))?$/i;
/** The builds for Alpine Linux and its like, which only a Node of that kind can load. */
const MUSL = /(^|[/-])musl[/_]/;
const HOST_HAS_MUSL = process.platform === 'linux' && fs.existsSync('/etc/alpine-release');

/**
 * @param {string} name The package.
 * @param {string} file
 * @returns {boolean}
 */
function isNeeded(name, file) {
  if (file === 'package.json') return true;
  if (file.endsWith('.node') && MUSL.test(file) && !HOST_HAS_MUSL) return false;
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

module.exports = { isNeeded, runsWith };
