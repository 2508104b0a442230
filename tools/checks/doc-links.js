// Checks that every relative link and picture of the manual, or of the pages given, leads somewhere.
const fs = require('node:fs');
const path = require('node:path');
const { unescape } = require('node:querystring');
const MarkdownIt = require('markdown-it');
const { manualPages } = require('./manual-pages');

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const HTML_LINK = /\b(?:href|src)=["']([^"']*)/g;

/**
 * @param {string} page
 * @returns {import('markdown-it').Token[]}
 */
function parse(page) {
  return new MarkdownIt({ html: true }).parse(fs.readFileSync(page, 'utf8'), {});
}

/**
 * @param {string} page
 * @returns {{ line: number, link: string }[]} Each with the first line of its paragraph or row.
 */
function linksIn(page) {
  let line = 1;
  return parse(page).flatMap((block) => {
    if (block.map) line = block.map[0] + 1;
    return (block.children ?? [block])
      .flatMap((token) =>
        token.type.startsWith('html_')
          ? [...token.content.matchAll(HTML_LINK)].map(([, link]) => link)
          : (token.attrGet('href') ?? token.attrGet('src') ?? []),
      )
      .map((link) => ({ line, link }));
  });
}

/**
 * @param {string} page
 * @returns {Promise<string[]>} The names that GitHub gives its headings.
 */
async function anchorsIn(page) {
  const slugger = new (await import('github-slugger')).default();
  return parse(page)
    .filter((_, i, tokens) => tokens[i - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug((children ?? []).map(({ content }) => content).join('')));
}

/**
 * @param {string} page
 * @param {string} link
 * @returns {Promise<string | undefined>}
 */
async function problemWith(page, link) {
  const [file, anchor] = link.split('#').map((part) => unescape(part));
  const target = file ? path.resolve(path.dirname(page), file) : page;
  if (!fs.existsSync(target)) return 'there is no such file';
  if (!anchor || !target.endsWith('.md')) return undefined;
  return (await anchorsIn(target)).includes(anchor) ? undefined : 'there is no such heading';
}

/**
 * @param {string[]} pages
 * @returns {Promise<void>}
 */
async function check(pages) {
  const links = pages
    .flatMap((page) => linksIn(page).map((found) => ({ page, ...found })))
    .filter(({ link }) => !EXTERNAL.test(link));
  const errors = [];
  for (const { page, line, link } of links) {
    const problem = await problemWith(page, link);
    if (problem) errors.push(`${path.relative('.', page)}:${line}: "${link}": ${problem}.`);
  }
  console.log([...errors, `Links: ${links.length}, broken: ${errors.length}.`].join('\n'));
  process.exitCode = errors.length > 0 ? 1 : 0;
}

const given = process.argv.slice(2);
void check(given.length > 0 ? given : manualPages());
