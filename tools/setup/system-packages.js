const readline = require('node:readline/promises');
const { UserError } = require('../user-error');
const { hasProgram } = require('./probes');
const { runStep } = require('./step');
const { missing } = require('./system-needs');

/**
 * @typedef {import('./system-needs').Need} Need
 * @typedef {{ id: keyof Need['packages'], install: string, refresh?: string }} Manager
 */

/** @type {Manager[]} */
const LINUX_MANAGERS = [
  {
    id: 'apt',
    install: 'apt-get install -y --no-install-recommends',
    // A fresh machine has no package lists, and an old one has lists of files that are gone.
    refresh: 'apt-get update',
  },
  { id: 'dnf', install: 'dnf install -y' },
  { id: 'pacman', install: 'pacman -S --needed --noconfirm' },
];

/** @returns {Manager | undefined} */
function findManager() {
  /** @type {Manager[]} */
  const managers =
    process.platform === 'darwin' ? [{ id: 'brew', install: 'brew install' }] : LINUX_MANAGERS;
  return managers.find(({ install }) => hasProgram(install.split(' ')[0]));
}

/**
 * @param {Manager} manager
 * @param {Need[]} needs
 * @returns {string[][]} The commands to run, in order; the last one installs.
 */
function commandsFor({ id, install, refresh }, needs) {
  const names = new Set(needs.flatMap(({ packages }) => packages[id]?.split(' ') ?? []));
  const sudo = id === 'brew' || process.getuid?.() === 0 ? [] : ['sudo'];
  const commands = [...(refresh ? [refresh.split(' ')] : []), [...install.split(' '), ...names]];
  return commands.map((command) => [...sudo, ...command]);
}

/**
 * What a user does to get these.
 * @param {Need[]} needs
 * @returns {string}
 */
function installAdvice(needs) {
  const manager = findManager();
  if (!manager) return "Use your system's package manager.";
  const commands = commandsFor(manager, needs).map((command) => command.join(' '));
  return `Run: ${commands.join(' && ')}`;
}

/**
 * Installs those of `needs` that are missing: at once as root, and otherwise with the user's leave.
 * @param {Need[]} needs
 * @returns {Promise<void>}
 */
async function ensureSystemPackages(needs) {
  const lacking = missing(needs);
  if (lacking.length === 0) return;
  const titles = lacking.map(({ title }) => title).join(', ');
  const advice = `Inkframe needs: ${titles}.\n${installAdvice(lacking)}`;
  const manager = findManager();
  // On a system that we do not know, the probes may be the ones that are wrong.
  if (!manager) return console.error(`${advice} Trying without.`);

  const root = process.getuid?.() === 0;
  if (!root && !(await agrees(advice))) throw new UserError(advice);
  const commands = commandsFor(manager, lacking);
  for (const command of commands) {
    const installing = command === commands.at(-1);
    const failure = await runStep(
      installing ? `Installing ${titles}` : 'Refreshing the package lists',
      command,
      {
        env: { DEBIAN_FRONTEND: 'noninteractive' },
        // sudo may ask for a password.
        interactive: !root,
      },
    );
    // One dead source fails a refresh, yet the others may well have what we need.
    if (failure && installing) throw new UserError(`${failure}\n\n${advice}`);
  }
}

/**
 * @param {string} advice
 * @returns {Promise<boolean>} False when there is nobody to ask.
 */
async function agrees(advice) {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = readline.createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise((resolve) => terminal.once('close', () => resolve('no')));
  const asked = terminal.question(`${advice}\nRun it now? [Y/n] `).catch(() => 'no');
  const answer = await Promise.race([asked, closed]);
  terminal.close();
  return /^\s*(y|yes)?\s*$/i.test(answer);
}

module.exports = { ensureSystemPackages, installAdvice };
