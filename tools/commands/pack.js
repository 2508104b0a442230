const fs = require('node:fs');
const path = require('node:path');
const { archive } = require('../archive');
const { findProject } = require('../project');
const { UserError } = require('../user-error');

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe pack [flags]',
  summary: "Make a folder and an archive of the game that run on a player's machine, without Node",
  flags: {
    out: { value: 'FOLDER', help: 'Where both go. Default: out, beside package.json' },
    gles: { help: 'Include the OpenGL ES addon on Linux too' },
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
    const { folder, launcher } = await packGame(project, out, switches.has('gles')).catch(
      (error) => {
        const expected = error.syscall !== undefined || error instanceof SyntaxError;
        throw expected ? new UserError(`Cannot pack the game: ${error.message}`) : error;
      },
    );
    const file = `${folder}.${process.platform === 'win32' ? 'zip' : 'tar.gz'}`;
    // An archive of an earlier build must not pass for this one's.
    fs.rmSync(file, { force: true });
    if (!switches.has('no-archive')) await archive(folder, file);

    console.log(`Play: ${path.join(folder, launcher)}`);
    if (fs.existsSync(file)) {
      console.log(`Ship: ${file} (${Math.round(fs.statSync(file).size / 1e6)} MB)`);
    }
    return 0;
  },
};

module.exports = command;
