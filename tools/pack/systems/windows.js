// NAME.exe is Node as a "single executable application": its own program, with a script inside.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { UserError } = require('../../user-error');
const { writeFile } = require('../files');
const { startScript } = require('../launch-scripts');

const RESOURCE = { icon: 3, data: 10, iconGroup: 14, version: 16 };
const ENGLISH = { lang: 1033, codepage: 1200 };
const WINDOWED_SUBSYSTEM = 2;
const ICON_SIZES = [16, 24, 32, 48, 64, 256];
/** Node looks for a script in its resources if a 1 follows this text in its program. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:';

/** @type {import('../pack-game').System} */
const windows = {
  archiveType: 'zip',
  contents: () => '',

  async finish(build) {
    const { name } = build.identity;
    fs.writeFileSync(path.join(build.folder, `${name}.exe`), await makeProgram(build));
    const lines = ['@echo off', 'setlocal', 'set NODE_OPTIONS=', 'set INKFRAME_CONSOLE=1'];
    const script = [...lines, `"%~dp0${name}.exe" %*`, ''].join('\r\n');
    writeFile(path.join(build.folder, `${name}.cmd`), script);
    return `${name}.exe`;
  },
};

/**
 * @param {import('../pack-game').Build} build
 * @returns {Promise<Uint8Array>}
 */
async function makeProgram({ identity, entry, icon, node, scratch }) {
  const { Data, NtExecutable, NtExecutableResource, Resource } = await import('resedit');
  const bytes = fs.readFileSync(node);
  const fuse = bytes.indexOf(FUSE);
  if (fuse < 0)
    throw new UserError(`Cannot make a program of "${node}". Use Node from nodejs.org.`);
  bytes.write('1', fuse + FUSE.length);

  // Node's signature cannot hold for the changed file, so it is dropped.
  const program = NtExecutable.from(bytes, { ignoreCert: true });
  program.newHeader.optionalHeader.subsystem = WINDOWED_SUBSYSTEM;
  const resources = NtExecutableResource.from(program);
  const replaced = [RESOURCE.icon, RESOURCE.iconGroup, RESOURCE.version];
  resources.entries = resources.entries.filter(({ type }) => !replaced.includes(Number(type)));

  const bin = scriptBlob(startScript(identity, entry), scratch);
  resources.entries.push({ type: RESOURCE.data, id: 'NODE_SEA_BLOB', bin, ...ENGLISH });
  if (icon) {
    const icons = ICON_SIZES.map((size) =>
      Data.RawIconItem.from(new Uint8Array(icon.png(size)).buffer, size, size, 32),
    );
    Resource.IconGroupEntry.replaceIconsForResource(resources.entries, 1, ENGLISH.lang, icons);
  }

  const info = Resource.VersionInfo.create(ENGLISH.lang, { fileOS: 0x40004, fileType: 1 }, []);
  const [major, minor, patch] = identity.numbers.map((number) => Math.min(number, 0xffff));
  info.setFileVersion(major, minor, patch, 0, ENGLISH.lang);
  info.setProductVersion(major, minor, patch, 0, ENGLISH.lang);
  info.setStringValues(ENGLISH, {
    ProductName: identity.title,
    FileDescription: identity.title,
    ProductVersion: identity.version,
    FileVersion: identity.version,
    InternalName: identity.name,
    OriginalFilename: `${identity.name}.exe`,
    ...(identity.maker && { CompanyName: identity.maker }),
    ...(identity.copyright && { LegalCopyright: identity.copyright }),
  });
  info.outputToResourceEntries(resources.entries);
  resources.outputResource(program);
  return new Uint8Array(program.generate());
}

/**
 * A script in the form that this version of Node reads from its resources, on any system.
 * @param {string} script
 * @param {string} scratch
 * @returns {ArrayBuffer}
 */
function scriptBlob(script, scratch) {
  const config = { main: 'start.js', output: 'start.blob', disableExperimentalSEAWarning: true };
  writeFile(path.join(scratch, config.main), script);
  writeFile(path.join(scratch, 'sea.json'), JSON.stringify(config));
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--experimental-sea-config', 'sea.json'],
    {
      cwd: scratch,
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new UserError(`Cannot make the game's program: ${stderr.trim()}`);
  return new Uint8Array(fs.readFileSync(path.join(scratch, config.output))).buffer;
}

module.exports = windows;
