import { vi } from 'vitest';

/** The warnings that `action` prints. Each is printed once in a test file, so vary the mistakes. */
export function warningsOf(action: () => unknown): string[] {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    action();
    return spy.mock.calls.map((args) => args.join(' '));
  } finally {
    spy.mockRestore();
  }
}
