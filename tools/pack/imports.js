const { isBuiltin } = require('node:module');
const { compiler } = require('../run/compiler');

/**
 * @typedef {object} Import
 * @property {string | undefined} request Nothing if it is worked out as the game runs.
 * @property {boolean} locates Whether the code only asks where that one file lies.
 * @property {number} start Where it stands in the code, with its quotes.
 * @property {number} end
 */

const LOADING = /^(import|require|require\.resolve)$/;
const LOCATING = /^(require|import\.meta|createRequire\(.*\))\.resolve$/;

/**
 * What some JavaScript imports, requires or resolves, in order, but for Node's own modules.
 * @param {string} code
 * @returns {Import[]}
 */
function importsOf(code) {
  const ts = compiler();
  const source = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  /** @type {Import[]} */
  const found = [];
  /** @param {import('typescript').Node} node */
  const visit = (node) => {
    let named;
    let locates = false;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) named = node.moduleSpecifier;
    else if (ts.isCallExpression(node) && !ts.isCallExpression(node.expression)) {
      const callee = node.expression.getText(source);
      const [first] = node.arguments;
      const resolves = LOCATING.test(callee);
      // The other ways to resolve may name a file of the game's that does not exist.
      const namesPackage = first && ts.isStringLiteralLike(first) && /^[@#\w]/.test(first.text);
      if (LOADING.test(callee) || (resolves && namesPackage)) named = first;
      locates = resolves && !/dirname|['"]\.\./.test(enclosingCalls(node).getText(source));
    }
    if (named) {
      const request = ts.isStringLiteralLike(named) ? named.text : undefined;
      const start = named.getStart(source);
      if (!request || !isBuiltin(request)) found.push({ request, locates, start, end: named.end });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found.sort((a, b) => a.start - b.start);
}

/**
 * The whole of `join(dirname(node), 'a')`, which shows that the code wants a file's neighbours too.
 * @param {import('typescript').Node} node
 * @returns {import('typescript').Node}
 */
function enclosingCalls(node) {
  return compiler().isCallExpression(node.parent) ? enclosingCalls(node.parent) : node;
}

/**
 * @param {string} request
 * @returns {string}
 */
function packageNameOf(request) {
  return request.split('/', request.startsWith('@') ? 2 : 1).join('/');
}

module.exports = { importsOf, packageNameOf };
