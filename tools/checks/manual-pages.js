const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../installation');

/** @returns {string[]} README.md, CONTRIBUTING.md and the pages of docs/. */
function manualPages() {
  const docs = path.join(ROOT, 'docs');
  const pages = fs.readdirSync(docs, { recursive: true, encoding: 'utf8' });
  return [
    path.join(ROOT, 'README.md'),
    path.join(ROOT, 'CONTRIBUTING.md'),
    ...pages.filter((page) => page.endsWith('.md')).map((page) => path.join(docs, page)),
  ];
}

module.exports = { manualPages };
