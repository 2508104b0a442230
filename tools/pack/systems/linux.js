const fs = require('node:fs');
const path = require('node:path');
const { copyFile, writeFile } = require('../files');
const { launcherText, shellWord } = require('../launch-scripts');
const { librariesOf } = require('../system-libraries');
const { isHost } = require('../targets');

const ICON_SIZE = 256;

/** @type {import('../pack-game').System} */
const linux = {
  archiveType: 'tar.gz',
  contents: () => '',

  async finish(build) {
    const { folder, identity, entry, icon, node, target } = build;
    const { name, id } = identity;
    copyFile(node, path.join(folder, 'runtime/node'));
    // From another system comes the prebuilt SDL, which opens each library only if it is there.
    if (isHost(target)) packLibraries(build);

    const start = [
      // This is how a desktop tells that the window belongs to the entry.
      `export SDL_VIDEO_X11_WMCLASS="\${SDL_VIDEO_X11_WMCLASS:-${id}}"`,
      `exec "$here/runtime/node" --enable-source-maps ${shellWord(`./${entry}`)} "$@"`,
    ];
    const launcher = `${launcherText('linux.sh')}${start.join('\n')}\n`;
    writeFile(path.join(folder, `${name}.sh`), launcher, 0o755);

    const png = path.join(folder, 'icon.png');
    if (icon && !fs.existsSync(png)) fs.writeFileSync(png, icon.png(ICON_SIZE));
    writeFile(path.join(folder, `${name}.desktop`), desktopEntry(identity), 0o755);
    const installer = launcherText('add-to-menu.sh').replaceAll('@NAME@', name);
    writeFile(path.join(folder, 'add-to-menu.sh'), installer.replaceAll('@ID@', id), 0o755);
    return `${name}.sh`;
  },
};

/**
 * @param {import('../pack-game').Build} build
 * @returns {void}
 */
function packLibraries({ folder, node, sdl, licences }) {
  const libraries = new Map([...librariesOf(node), ...librariesOf(sdl)]);
  for (const [name, file] of libraries) {
    // SDL itself lies beside its addon. The rest get a folder each, for the launcher to pick from.
    if (!name.startsWith('libSDL2')) copyFile(file, path.join(folder, 'runtime/lib', name, name));
  }
  licences.addLibraries([...libraries.values()]);
}

/**
 * An entry cannot name a file by a relative path, so this one finds the launcher from its own
 * place, `%k`. Nor can it name the icon, which `add-to-menu.sh` does.
 * @param {import('../identity').Identity} identity
 * @returns {string}
 */
function desktopEntry({ name, title, id }) {
  return String.raw`[Desktop Entry]
Type=Application
Name=${title.replaceAll('\\', '\\\\')}
Exec=sh -c "exec \\"\\$(dirname \\"\\$1\\")/${name}.sh\\"" sh %k
Icon=applications-games
Terminal=false
Categories=Game;
StartupWMClass=${id}
`;
}

module.exports = linux;
