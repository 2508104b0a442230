/** The middle of some measurements. */
export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/** Prints a line of results, and fails the process if they miss their target. */
export function report(line: string, passed: boolean): void {
  if (!passed) process.exitCode = 1;
  console.log(passed ? line : `${line} (misses its target)`);
}
