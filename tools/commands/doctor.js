const { cacheFolder } = require('../../platform/addons-location');
const { columns } = require('../command-line');
const { examine } = require('../setup/findings');

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe doctor',
  summary: 'Say what is present, what is missing and how to get it',
  flags: {},
  maxOperands: 0,

  async run() {
    const findings = examine();
    const rows = findings.flatMap(({ title, detail, remedy, optional }) => {
      const state = !remedy ? 'ok' : optional ? 'optional' : 'MISSING';
      const row = [state, detail ? `${title}: ${detail}` : title];
      return remedy ? [row, ['', `  ${remedy}`]] : [row];
    });
    const ready = findings.every(({ remedy, optional }) => !remedy || optional);
    console.log(`${columns(rows)}\n\nCache: ${cacheFolder()}`);
    const mirror = process.env.INKFRAME_ADDON_MIRROR;
    if (mirror) console.log(`Mirror of the addons: ${mirror.replace(/\/\/[^/]*@/, '//')}`);
    console.log(ready ? 'Everything that a game needs is present.' : 'Games cannot run yet.');
    return ready ? 0 : 1;
  },
};

module.exports = command;
