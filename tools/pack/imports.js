const { isBuiltin } = require('node:module');
const { compiler } = require('../run/compiler');

/**
 * @typedef {object} Import
 * @property {string | undefined} request Nothing if it is worked out as the game runs.
 * @property {number} start Where it stands in the code, with its quotes.
 * @property {number} end
 */

/**
 * What some JavaScript imports, requires or resolves, in order, but for Node's own modules.
 * @param {string} code
 * @returns {Import[]}
 */
function importsOf(code) {
  const ts = compiler();
  const source = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest);
  /** @type {Import[]} */
  const found = [];
  /** @param {import('typescript').Node} node */
  const visit = (node) => {
    let named;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) named = node.moduleSpecifier;
    else if (ts.isCallExpression(node) && !ts.isCallExpression(node.expression)) {
      const callee = node.expression.getText(source);
      if (/^(import|require|require\.resolve)$/.test(callee)) named = node.arguments[0];
    }
    if (named) {
      const request = ts.isStringLiteralLike(named) ? named.text : undefined;
      const start = named.getStart(source);
      if (!request || !isBuiltin(request)) found.push({ request, start, end: named.end });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found.sort((a, b) => a.start - b.start);
}

/**
 * @param {string} request
 * @returns {string}
 */
function packageNameOf(request) {
  return request.split('/', request.startsWith('@') ? 2 : 1).join('/');
}

module.exports = { importsOf, packageNameOf };
