import { expect, test } from 'vitest';
import { estimate, quantile } from './statistics.ts';

test('a low quantile passes over the batches that a neighbour slowed', () => {
  expect(quantile([90, 11, 10, 300, 12, 50, 10.5, 70, 13, 40, 14], 0.1)).toBe(10.5);
});

test('five rounds give their whole range', () => {
  expect(estimate([5, 1, 30, 2, 4])).toEqual({ median: 4, low: 1, high: 30 });
});

test('nine rounds leave out the lowest and the highest', () => {
  expect(estimate([90, 1, 8, 2, 7, 3, 6, 4, 5])).toEqual({ median: 5, low: 2, high: 8 });
});
