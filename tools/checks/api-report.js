// Compares the public API with the report in api/, so that no change to it passes unseen.
const fs = require('node:fs');
const path = require('node:path');
const { createTwoFilesPatch } = require('diff');
const prettier = require('prettier');
const { execute, main } = require('../command-line');
const { ROOT } = require('../installation');
const { surfacesOf } = require('./api-surface');
const { publishedDeclarations } = require('./declarations');

const NOTICE = 'Written by `npm run api`. Do not edit.';
const UNEXPORTED = 'Mentioned, and not exported';

/**
 * @param {string} title
 * @param {string[]} declarations
 * @returns {Promise<string[]>}
 */
async function section(title, declarations) {
  const code = declarations.join('\n\n');
  if (!code) return [];
  const style = { parser: 'typescript', singleQuote: true, printWidth: 100 };
  return [`## ${title}`, `\`\`\`ts\n${await prettier.format(code, style)}\`\`\``];
}

/**
 * @param {string} root
 * @returns {Promise<[file: string, text: string][]>}
 */
async function entryReports(root) {
  const { name, exports } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const entries = new Map(
    Object.entries(exports)
      .filter(([, { types }]) => types)
      .map(([key, { types }]) => [name + key.slice(1), path.join(root, types)]),
  );
  const surfaces = surfacesOf(publishedDeclarations(root, [...entries.values()]), entries);
  return Promise.all(
    [...surfaces].map(async ([entry, { exported, mentioned, constants, imports }]) => {
      const parts = [
        `# \`${entry}\``,
        NOTICE,
        ...(await section('Exported', exported)),
        ...(await section(UNEXPORTED, mentioned)),
        ...(await section('Constants that types are made from', constants)),
        ...(await section('Mentioned, and exported elsewhere', [imports.join('\n')])),
      ];
      return [`${entry.replaceAll('/', '-')}.md`, `${parts.join('\n\n')}\n`];
    }),
  );
}

/**
 * @param {string} root
 * @returns {string}
 */
function commandReport(root) {
  const folder = path.join(root, 'tools/commands');
  const files = fs.readdirSync(folder).filter((file) => file.endsWith('.js'));
  const commands = files.sort().map((file) => {
    /** @type {import('../command-line').Command} */
    const { usage, flags } = require(path.join(folder, file));
    const rows = Object.entries(flags).map(([name, { value = '' }]) => `  --${name} ${value}`);
    return [usage, ...rows.map((row) => row.trimEnd()).sort()].join('\n');
  });
  return `# Commands\n\n${NOTICE}\n\n\`\`\`text\n${commands.join('\n\n')}\n\`\`\`\n`;
}

/** @type {import('../command-line').Command} */
const command = {
  usage: 'node tools/checks/api-report.js [PACKAGE_FOLDER] [flags]',
  summary: 'Compare the public API with the report in api/',
  flags: { write: { help: 'Rewrite the report instead' } },
  maxOperands: 1,

  async run({ operands: [given = ROOT], switches }) {
    const root = path.resolve(given);
    const folder = path.join(root, 'api');
    const reports = new Map([...(await entryReports(root)), ['commands.md', commandReport(root)]]);
    const stored = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    let differences = 0;
    for (const name of new Set([...reports.keys(), ...stored.filter((n) => n.endsWith('.md'))])) {
      const file = path.join(folder, name);
      const before = stored.includes(name) ? fs.readFileSync(file, 'utf8').replace(/\r/g, '') : '';
      const after = reports.get(name) ?? '';
      if (before === after) continue;
      if (!switches.has('write')) {
        differences++;
        console.log(createTwoFilesPatch(`api/${name}`, 'the source', before, after));
      } else if (after) {
        fs.mkdirSync(folder, { recursive: true });
        fs.writeFileSync(file, after);
      } else fs.rmSync(file);
    }
    if (differences === 0) console.log(`The API report is up to date: ${reports.size} files.`);
    else console.log('The public API has changed. If that is meant, run `npm run api` and commit.');
    // A user could be handed a value of such a type, and have no way to write the type down.
    const hiding = [...reports].filter(([, text]) => text.includes(`## ${UNEXPORTED}`));
    for (const [name] of hiding) {
      console.log(`Export or inline the types that api/${name} lists as "${UNEXPORTED}".`);
    }
    return differences + hiding.length === 0 ? 0 : 1;
  },
};

main(() => execute(command, process.argv.slice(2)));
