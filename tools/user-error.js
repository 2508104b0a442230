/** A failure that the user can mend: the command prints its message, with no stack. */
class UserError extends Error {
  /**
   * @param {string} message Names the thing, the cause and the remedy.
   * @param {number} [exitCode]
   */
  constructor(message, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

module.exports = { UserError };
