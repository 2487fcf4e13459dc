import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FAULTS } from './mutation/faults.mjs';
import { coveredRoutines, mutantsOf } from './mutation/mutants.mjs';

const NAMED = ['sgetrf', 'ztrrfs', 'zlatrs', 'dgecon', 'dgesvx'];

test('a seeded sample of the mutants is caught, or explained', async () => {
  const drawn = fc.sample(fc.constantFrom(...coveredRoutines()), { seed: 16, numRuns: 20 });
  const mutants = await mutantsOf([...coveredRoutines({ routines: NAMED }), ...drawn]);
  expect(mutants.filter(({ caught, reason }) => !caught && !reason)).toEqual([]);
  expect(mutants.filter(({ caught }) => caught).length).toBeGreaterThan(300);
  expect(new Set(mutants.map(({ fault }) => fault)).size).toBeGreaterThanOrEqual(40);
  expect(new Set(FAULTS.map(({ name }) => name)).size).toBe(FAULTS.length);
}, 120000);
