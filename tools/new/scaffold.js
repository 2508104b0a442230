const fs = require('node:fs');
const path = require('node:path');
const { ADDONS } = require('../../platform/addons-location');
const { ROOT } = require('../installation');
const { plainName } = require('../project');

/**
 * Fills a folder with the template, as a game named after that folder.
 * @param {string} folder
 * @param {string} inkframe The version or address to depend on.
 * @returns {void}
 */
function scaffold(folder, inkframe) {
  fs.cpSync(path.join(ROOT, 'template'), folder, { recursive: true });
  // npm would leave a .gitignore out of Inkframe's own package.
  fs.renameSync(path.join(folder, 'gitignore'), path.join(folder, '.gitignore'));
  const manifest = gameManifest(path.basename(folder), inkframe);
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

/**
 * @param {string} title
 * @param {string} inkframe
 * @returns {object}
 */
function gameManifest(title, inkframe) {
  const name = plainName(title);
  // The id names the save folder, so two titles with no Latin letters must not share one.
  const id = name === 'game' ? title : name;
  return {
    name: name === 'inkframe' ? 'inkframe-game' : name,
    version: '0.1.0',
    private: true,
    inkframe: {
      name: title,
      appId: `com.example.${id}`,
      entry: 'src/main.ts',
      assets: 'assets',
      icon: 'icon.png',
    },
    scripts: {
      start: 'inkframe run',
      test: 'inkframe setup --tests && vitest run',
      typecheck: 'tsc',
      pack: 'inkframe pack',
    },
    dependencies: { inkframe },
    devDependencies: { 'ts-node': '10.9.2', typescript: '5.9.3', vitest: '^4.1.12' },
    // Inkframe builds the addons itself, once for all projects. The others come prebuilt.
    allowScripts: Object.fromEntries(
      [...Object.values(ADDONS).map((addon) => addon.name), 'freetype2', 'koffi'].map((key) => [
        key,
        false,
      ]),
    ),
  };
}

module.exports = { scaffold };
