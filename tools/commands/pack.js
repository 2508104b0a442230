const fs = require('node:fs');
const path = require('node:path');
const { archive } = require('../archive');
const { columns } = require('../command-line');
const { largestParts } = require('../pack/largest-parts');
const { HOST, targetNamed, targetNames } = require('../pack/targets');
const { findProject } = require('../project');
const { UserError } = require('../user-error');

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe pack [flags]',
  summary: "Make a folder and an archive of the game that run on a player's machine, without Node",
  flags: {
    target: {
      value: 'SYSTEM',
      help: 'win32-x64, darwin-arm64, darwin-x64 or linux-x64. Default: this one',
      check: (value) =>
        targetNames().includes(value) ? undefined : `one of ${targetNames().join(', ')}`,
    },
    out: { value: 'FOLDER', help: 'Where both go. Default: out, beside package.json' },
    gles: { help: 'Include the OpenGL ES addon, even if no code asks for it' },
    'no-archive': { help: 'Make only the folder' },
  },
  maxOperands: 0,

  async run({ values, switches }) {
    const project = findProject();
    if (!project?.settings.entry) {
      throw new UserError(
        `Cannot pack "${project?.folder ?? process.cwd()}": it needs a package.json that names ` +
          'the main file, as in "inkframe": { "entry": "src/main.ts" }.',
      );
    }
    // It needs the compiler, which a fresh clone lacks until it is set up.
    const { packGame } = require('../pack/pack-game');
    const out = path.resolve(values.out ?? path.join(project.folder, 'out'));
    const target = values.target ? targetNamed(values.target) : HOST;
    const options = { out, target, gles: switches.has('gles') };
    const { folder, launcher, archiveType } = await packGame(project, options).catch((error) => {
      const expected = error.syscall !== undefined || error instanceof SyntaxError;
      throw expected ? new UserError(`Cannot pack the game: ${error.message}`) : error;
    });
    const file = `${folder}.${archiveType}`;
    // An archive of an earlier build must not pass for this one's.
    fs.rmSync(file, { force: true });
    if (!switches.has('no-archive')) await archive(folder, file);

    console.log(`The largest parts, before compression:\n${columns(largestParts(folder))}`);
    console.log(`Play: ${path.join(folder, launcher)}`);
    if (fs.existsSync(file)) {
      console.log(`Ship: ${file} (${Math.round(fs.statSync(file).size / 1e6)} MB)`);
    }
    return 0;
  },
};

module.exports = command;
