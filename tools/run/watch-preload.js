// Preloaded into a watched game: notes each file that `require` loads.
const Module = require('node:module');
const { noteCode } = require('./watch-journal');

const prototype = /** @type {Module & { load(file: string): void }} */ (Module.prototype);
const { load } = prototype;
/** @param {string} file */
prototype.load = function (file) {
  noteCode(file);
  load.call(this, file);
};
