const path = require('node:path');
const { runStep } = require('./setup/step');
const { UserError } = require('./user-error');

/**
 * Archives a folder with the system's tar: as a zip on Windows if so named, or else with gzip.
 * @param {string} folder
 * @param {string} file
 * @param {string[]} [without] Names in the folder.
 * @returns {Promise<void>}
 */
async function archive(folder, file, without = []) {
  const name = path.basename(folder);
  // Git for Windows puts a tar on the PATH that writes no zip and takes "C:" for a host.
  const tar =
    process.platform === 'win32'
      ? path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'tar.exe')
      : 'tar';
  const flags = [
    ...(process.platform === 'linux' ? ['--owner=0', '--group=0', '--numeric-owner'] : []),
    ...without.map((child) => `--exclude=${name}/${child}`),
    file.endsWith('.zip') ? '-acf' : '-czf',
  ];
  const failure = await runStep(`Writing ${path.basename(file)}`, [tar, ...flags, file, name], {
    cwd: path.dirname(folder),
    env: { COPYFILE_DISABLE: '1' },
  });
  if (failure) throw new UserError(failure);
}

module.exports = { archive };
