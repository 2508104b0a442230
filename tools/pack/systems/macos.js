const fs = require('node:fs');
const path = require('node:path');
const { copyFile, writeFile } = require('../files');
const { shellWord, startScript } = require('../launch-scripts');

/** @typedef {import('../identity').Identity} Identity */

/** The kinds of picture in an .icns file that may be PNG, with their sizes in pixels. */
const ICON_TYPES = {
  ic11: 32,
  ic12: 64,
  ic07: 128,
  ic08: 256,
  ic13: 256,
  ic09: 512,
  ic14: 512,
  ic10: 1024,
};

// Node lies in Contents/MacOS too, so that macOS takes its window for the bundle's.
const LAUNCHER = `#!/bin/sh
here=$(CDPATH= cd -- "$(dirname -- "$0")" && pwd) || exit 1
unset NODE_OPTIONS
exec "$here/node" --enable-source-maps "$here/../Resources/start.cjs" "$@"
`;

/** @type {import('../pack-game').System} */
const macos = {
  archiveType: 'tar.gz',
  contents: (identity) => `${bundleName(identity)}/Contents/Resources`,

  async finish({ folder, identity, entry, icon, node, target }) {
    const bundle = bundleName(identity);
    const contents = path.join(folder, bundle, 'Contents');
    // An unchanged Node keeps its signature, without which Apple's processors refuse to run it.
    copyFile(node, path.join(contents, 'MacOS/node'));
    writeFile(path.join(contents, 'MacOS/launcher'), LAUNCHER, 0o755);
    writeFile(path.join(contents, 'Resources/start.cjs'), startScript(identity, entry));
    writeFile(path.join(contents, 'PkgInfo'), 'APPL????');
    writeFile(path.join(contents, 'Info.plist'), infoPlist(identity, target.arch, Boolean(icon)));
    if (icon) fs.writeFileSync(path.join(contents, 'Resources/icon.icns'), icns(icon));

    const command = [
      '#!/bin/sh',
      '# Starts the game in a terminal, which shows its output.',
      'self=$0',
      '[ -L "$self" ] && self=$(readlink -f "$self")',
      'export INKFRAME_CONSOLE=1',
      `exec "$(dirname -- "$self")"/${shellWord(bundle)}/Contents/MacOS/launcher "$@"`,
    ];
    writeFile(path.join(folder, `${identity.name}.command`), `${command.join('\n')}\n`, 0o755);
    return bundle;
  },
};

/**
 * The Finder and the Dock show the name of the folder, so it is the title.
 * @param {Identity} identity
 * @returns {string}
 */
function bundleName({ title, name }) {
  const fit = title.replace(/[\s<>:"/\\|?*]+/g, ' ').replace(/^[. ]+|[. ]+$/g, '');
  return `${[...fit].slice(0, 60).join('') || name}.app`;
}

/**
 * @param {Identity} identity
 * @param {string} arch
 * @param {boolean} hasIcon
 * @returns {string}
 */
function infoPlist({ title, id, numbers, copyright }, arch, hasIcon) {
  /** @param {string} text */
  const string = (text) =>
    `<string>${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</string>`;
  const values = {
    CFBundleInfoDictionaryVersion: string('6.0'),
    CFBundlePackageType: string('APPL'),
    CFBundleExecutable: string('launcher'),
    CFBundleIdentifier: string(id),
    CFBundleName: string(title),
    CFBundleDisplayName: string(title),
    CFBundleShortVersionString: string(numbers.join('.')),
    CFBundleVersion: string(numbers.join('.')),
    ...(hasIcon && { CFBundleIconFile: string('icon.icns') }),
    ...(copyright && { NSHumanReadableCopyright: string(copyright) }),
    LSApplicationCategoryType: string('public.app-category.games'),
    // A script has no processor of its own, and macOS would ask for Rosetta to run it.
    LSArchitecturePriority: `<array>${string(arch === 'x64' ? 'x86_64' : arch)}</array>`,
    NSHighResolutionCapable: '<true/>',
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">',
    '<plist version="1.0">',
    '<dict>',
    ...Object.entries(values).map(([key, value]) => `  <key>${key}</key>\n  ${value}`),
    '</dict>',
    '</plist>\n',
  ].join('\n');
}

/**
 * @param {import('../icon').Icon} icon
 * @returns {Buffer}
 */
function icns(icon) {
  /** @type {(type: string, body: Buffer) => Buffer} */
  const chunk = (type, body) => {
    const header = Buffer.alloc(8, type);
    header.writeUInt32BE(header.length + body.length, 4);
    return Buffer.concat([header, body]);
  };
  const pictures = Object.entries(ICON_TYPES)
    .filter(([, size]) => size <= Math.max(icon.size, 256))
    .map(([type, size]) => chunk(type, icon.png(size)));
  return chunk('icns', Buffer.concat(pictures));
}

module.exports = macos;
