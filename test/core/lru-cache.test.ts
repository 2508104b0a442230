import { expect, it } from 'vitest';
import { LruCache } from '../../src/core/lru-cache';

it('forgets what was used longest ago', () => {
  const evicted = [];
  const cache = new LruCache(2, (value) => evicted.push(value));
  for (const key of 'abac') cache.obtain(key, () => key.toUpperCase());
  expect(evicted).toEqual(['B']);
  expect(cache.obtain('a', () => 'new')).toBe('A');
});
