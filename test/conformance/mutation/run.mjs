// The whole mutation test. Arguments, if any, are names of routines, as for `lapack-ts conformance -r`.
import { coveredRoutines, mutantsOf } from './mutants.mjs';

const names = process.argv.slice(2);
const mutants = await mutantsOf(coveredRoutines({ routines: names.length > 0 ? names : undefined }));
const survivors = mutants.filter(({ caught }) => !caught), groups = new Map();
for (const { fault, routine, reason = 'UNEXPLAINED' } of survivors) {
  const key = `${fault}: ${reason}`;
  groups.set(key, [...groups.get(key) ?? [], routine]);
}
for (const [key, routines] of groups) console.log(`${key}\n  ${routines.join(' ')}`);

const share = 1 - survivors.length / mutants.length, kinds = new Set(mutants.map(({ fault }) => fault)).size;
console.log(`${kinds} kinds of fault, ${mutants.length} mutants, ${survivors.length} survivors`);
console.log(`${(100 * share).toFixed(2)}% caught`);
if (share < 0.99 || survivors.some(({ reason }) => !reason)) process.exitCode = 1;
