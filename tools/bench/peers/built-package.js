// `BENCH_BUILD` names the entry point of another build, to measure it without replacing dist/.
/** @type {typeof import('inkframe')} */
module.exports = require(process.env.BENCH_BUILD ?? 'inkframe');
