// INKFRAME_BUILD names another build's folder, to measure it without replacing dist/.
const path = require('node:path');
const { ROOT } = require('../../installation');

const build = process.env.INKFRAME_BUILD ?? 'dist';

/** @type {typeof import('inkframe')} */
module.exports = require(path.resolve(ROOT, build, 'src'));
