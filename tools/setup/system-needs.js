const fs = require('node:fs');
const { hasFont, hasHeaders, hasLibraries, hasProgram } = require('./probes');

/**
 * Something that the system must provide. To add one, add a row below and list it in `NEEDS`.
 * @typedef {object} Need
 * @property {string} title
 * @property {() => boolean} present
 * @property {{ apt: string, dnf: string, pacman: string, brew?: string }} packages Names, separated
 *   by spaces. With no `brew`, only Linux has the need.
 */

/**
 * @param {string} title
 * @param {Need['present']} present
 * @param {string} apt
 * @param {string} dnf
 * @param {string} pacman
 * @param {string} [brew]
 * @returns {Need}
 */
function need(title, present, apt, dnf, pacman, brew) {
  return { title, present, packages: { apt, dnf, pacman, brew } };
}

const openGl = need(
  'OpenGL library',
  () => hasLibraries('libGL.so.1'),
  'libgl1 libglx-mesa0 libgl1-mesa-dri',
  'mesa-libGL mesa-dri-drivers',
  'libglvnd mesa',
);
const x11 = need(
  'X11 libraries',
  () => hasLibraries('libX11.so.6', 'libXext.so.6', 'libXi.so.6'),
  'libx11-6 libxext6 libxi6 libxcursor1 libxfixes3 libxrandr2',
  'libX11 libXext libXi libXcursor libXfixes libXrandr',
  'libx11 libxext libxi libxcursor libxfixes libxrandr',
);
const xvfb = need(
  'Xvfb',
  () => hasProgram('Xvfb'),
  'xvfb',
  'xorg-x11-server-Xvfb',
  'xorg-server-xvfb',
);
const mesa = need(
  'Mesa',
  () => hasLibraries('libGLX_mesa.so.0'),
  'libglx-mesa0 libgl1-mesa-dri',
  'mesa-libGL mesa-dri-drivers',
  'mesa',
);
const compiler = need(
  'C++ compiler and make',
  () => hasProgram('make') && hasProgram('g++'),
  'g++ make',
  'gcc-c++ make',
  'gcc make',
);
const python = need(
  'Python 3',
  () => hasProgram('python3'),
  'python3',
  'python3',
  'python',
  'python',
);
const pkgConfig = need(
  'pkg-config',
  () => hasProgram('pkg-config'),
  'pkg-config',
  'pkgconf-pkg-config',
  'pkgconf',
  'pkgconf',
);
const sdlHeaders = need(
  'SDL2 with headers',
  () => hasHeaders('sdl2'),
  'libsdl2-dev',
  'SDL2-devel',
  'sdl2-compat',
  'sdl2',
);
const x11Headers = need(
  'X11 and OpenGL headers',
  () => hasHeaders('x11', 'xi', 'xext', 'gl'),
  'libx11-dev libxi-dev libxext-dev libgl-dev',
  'libX11-devel libXi-devel libXext-devel mesa-libGL-devel',
  'libx11 libxi libxext libglvnd xorgproto',
);
const cjkFonts = need(
  'Noto CJK fonts',
  () => hasFont('NotoSansCJK'),
  'fonts-noto-cjk',
  'google-noto-sans-cjk-fonts',
  'noto-fonts-cjk',
);
const xdotool = need('xdotool', () => hasProgram('xdotool'), 'xdotool', 'xdotool', 'xdotool');
const wine = need('Wine', () => hasProgram('wineserver'), 'wine wine64', 'wine', 'wine');
const chromium = need('Chromium', () => hasProgram('chromium'), 'chromium', 'chromium', 'chromium');
const unzip = need('unzip', () => hasProgram('unzip'), 'unzip', 'unzip', 'unzip');
const setxkbmap = need(
  'setxkbmap',
  () => hasProgram('setxkbmap'),
  'x11-xkb-utils',
  'setxkbmap',
  'xorg-setxkbmap',
);
const testNeeds = [
  xdotool,
  setxkbmap,
  need(
    'fc-list',
    () => hasProgram('fc-list'),
    'fontconfig',
    'fontconfig',
    'fontconfig',
    'fontconfig',
  ),
  need('script', () => hasProgram('script'), 'bsdutils', '/usr/bin/script', 'util-linux'),
  need(
    'hb-shape',
    () => hasProgram('hb-shape'),
    'libharfbuzz-bin',
    'harfbuzz-devel',
    'harfbuzz-utils',
    'harfbuzz',
  ),
  need('Tiled', () => hasProgram('tmxrasterizer'), 'tiled', 'tiled', 'tiled'),
  need(
    'Unicode test data',
    () =>
      fs.existsSync('/usr/share/unicode/BidiTest.txt') || fs.existsSync('/usr/share/unicode/ucd'),
    'unicode-data',
    'unicode-ucd',
    'unicode-character-database',
  ),
  need(
    'Noto fonts',
    () => hasFont('NotoSansDevanagari'),
    'fonts-noto-core',
    'google-noto-sans-fonts google-noto-sans-arabic-fonts google-noto-sans-devanagari-fonts',
    'noto-fonts',
  ),
  cjkFonts,
  need(
    'Noto Color Emoji',
    () => hasFont('NotoColorEmoji') || hasFont('Noto-COLRv1'),
    'fonts-noto-color-emoji',
    'google-noto-color-emoji-fonts',
    'noto-fonts-emoji',
  ),
];
/** @param {string[]} names */
const programs =
  (...names) =>
  () =>
    names.every((name) => hasProgram(name));
/** @param {string} name */
const ibusEngine = (name) => () => fs.existsSync(`/usr/share/ibus/component/${name}.xml`);
const DUMMY_DRIVERS = ['lib', 'lib64'].map(
  (lib) => `/usr/${lib}/xorg/modules/drivers/dummy_drv.so`,
);
const pulseAudio = need(
  'PulseAudio',
  programs('pulseaudio', 'pactl', 'parec'),
  'pulseaudio pulseaudio-utils',
  'pulseaudio pulseaudio-utils',
  'pulseaudio libpulse',
);
const desktopParts = [
  pulseAudio,
  need(
    'Openbox',
    programs('openbox', 'wmctrl'),
    'openbox wmctrl',
    'openbox wmctrl',
    'openbox wmctrl',
  ),
  need(
    'X11 tools',
    programs('xprop', 'xwininfo', 'xrandr', 'xclip'),
    'x11-utils x11-xserver-utils xclip',
    'xprop xwininfo xrandr xclip',
    'xorg-xprop xorg-xwininfo xorg-xrandr xclip',
  ),
  need(
    'Xorg with its dummy driver',
    () => DUMMY_DRIVERS.some((file) => fs.existsSync(file)),
    'xserver-xorg-core xserver-xorg-video-dummy',
    'xorg-x11-server-Xorg xorg-x11-drv-dummy',
    'xorg-server xf86-video-dummy',
  ),
  need(
    'Weston and XWayland',
    programs('weston', 'Xwayland'),
    'weston xwayland',
    'weston xorg-x11-server-Xwayland',
    'weston xorg-xwayland',
  ),
  need(
    'IBus',
    programs('ibus-daemon', 'dbus-daemon', 'gsettings'),
    'ibus dbus libglib2.0-bin',
    'ibus dbus-daemon glib2',
    'ibus dbus glib2',
  ),
  need('Anthy for IBus', ibusEngine('anthy'), 'ibus-anthy', 'ibus-anthy', 'ibus-anthy'),
  need('Hangul for IBus', ibusEngine('hangul'), 'ibus-hangul', 'ibus-hangul', 'ibus-hangul'),
];
const peers = [
  need('LÖVE', () => hasProgram('love'), 'love', 'love', 'love'),
  need(
    'Pango with headers',
    () => hasHeaders('pangoft2'),
    'libpango1.0-dev',
    'pango-devel',
    'pango',
  ),
  need(
    'SDL_ttf with headers',
    () => hasHeaders('SDL2_ttf'),
    'libsdl2-ttf-dev',
    'SDL2_ttf-devel',
    'sdl2_ttf',
  ),
];

/**
 * Those that apply to this operating system.
 * @param {Need[]} needs
 * @returns {Need[]}
 */
function here(...needs) {
  if (process.platform === 'darwin') return needs.filter(({ packages }) => packages.brew);
  return process.platform === 'linux' ? needs : [];
}

const NEEDS = {
  window: here(openGl, x11),
  headless: here(xvfb, mesa),
  tests: here(xvfb, mesa, ...testNeeds),
  desktopTests: here(xvfb, mesa, xdotool, setxkbmap, ...desktopParts),
  windowsTests: here(xvfb, mesa, xdotool, wine, unzip),
  bench: here(xvfb, mesa, compiler, pkgConfig, cjkFonts, ...peers),
  chromium: here(chromium),
  soundServer: here(pulseAudio),
  systemSdl: here(sdlHeaders),
  build: {
    sdl: here(compiler, python, pkgConfig, sdlHeaders, x11Headers),
    gles: here(compiler, python, pkgConfig, x11Headers),
  },
};

/**
 * @param {Need[]} needs
 * @returns {Need[]}
 */
function missing(needs) {
  return [...new Set(needs)].filter(({ present }) => !present());
}

module.exports = { NEEDS, missing };
