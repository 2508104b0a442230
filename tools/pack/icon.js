const path = require('node:path');
const { UserError } = require('../user-error');

/** A game's icon, at the sizes that each system asks for. */
class Icon {
  /** @type {import('../../src/image/image').Image} */
  #image;

  /**
   * @param {string} file
   * @param {string} framework The folder of the built Inkframe, whose codecs read the file.
   */
  constructor(file, framework) {
    /** @type {typeof import('../../src/index')} */
    const { Image } = require(path.join(framework, 'src/index.js'));
    try {
      this.#image = Image.load(file).convert('rgba8');
    } catch (error) {
      throw new UserError(`Cannot use "inkframe.icon". ${/** @type {Error} */ (error).message}`);
    }
    const { width, height } = this.#image;
    /** The side of the square that the picture is centred in. */
    this.size = Math.max(width, height);
    this.#image.resize(this.size, this.size, (this.size - width) >> 1, (this.size - height) >> 1);
  }

  /**
   * @param {number} size
   * @returns {Buffer}
   */
  png(size) {
    return Buffer.from(this.#image.clone().scale(size, size).encode('png'));
  }
}

module.exports = { Icon };
