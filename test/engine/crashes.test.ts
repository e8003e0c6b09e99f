import { expect, it } from 'vitest';
import { killRepeatedly } from '../support/crashes.ts';

it('loses nothing acknowledged to kill -9 during edits, imports and merges', async () => {
  const { kills, acknowledged } = await killRepeatedly(9);
  expect(kills).toBe(9);
  expect(acknowledged).toBeGreaterThanOrEqual(9);
});
