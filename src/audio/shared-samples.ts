const ballast = new WeakMap<object, ArrayBuffer>();

/** Samples that another thread can read with no copy. */
export function sharedSamples(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * length));
}

/**
 * V8 does not count shared memory when it decides to collect garbage, so a quiet thread could hold
 * any amount of it. This ties an ordinary buffer to the samples, which is counted and never touched.
 */
export function weigh(samples: Float32Array): void {
  ballast.set(samples, new ArrayBuffer(samples.length));
}
