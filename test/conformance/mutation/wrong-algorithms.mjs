// Faults that lie inside an algorithm, and so need one of their own.
import { generateCases } from 'lapack-ts/conformance';
import { Memory } from './memory.mjs';

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = (x, [c, d]) => times(x, [c, -d]).map((part) => part / (c * c + d * d));

/** Calls the `trs` routine of the same matrix type. `names` says which arguments stand for its own. */
function solveWithFactors(memory, right, names = {}) {
  const routine = `${memory.call.routine.slice(0, 3)}trs`, [sample] = generateCases({ routines: [routine], quick: true });
  const absent = (name) =>
    ({ name, direction: 'in', type: 'text', shape: memory.slots.n.shape, data: name === 'trans' ? 'N' : 'L' });
  const slots = sample.arguments.map(({ name }) =>
    ({ ...memory.slots[names[name]] ?? memory.slots[name] ?? absent(name), name }));
  return right(new Memory({ ...memory.call, routine, arguments: slots }));
}

/** Gaussian elimination that takes the greatest entry, sign and all. */
export function pivotWithoutAbs(memory, right) {
  const correct = right(memory.copy()), n = memory.get('n'), m = memory.get('m') ?? n;
  if (correct.get('info') !== 0) return correct;
  for (let k = 0; k < Math.min(m, n); k++) {
    const sizes = Array.from({ length: m - k }, (_, i) => memory.at('a', k + i, k)).map(([re, im]) => re + im);
    const pivot = k + sizes.indexOf(Math.max(...sizes));
    memory.put('ipiv', k, 0, [pivot + 1]);
    memory.map('a', (x, i, j, before) => (i === k || i === pivot ? before(k + pivot - i, j) : x));
    memory.map('a', (x, i, j, before) => (i > k && j === k ? over(x, before(k, k)) : x));
    memory.map('a', (x, i, j, before) =>
      (i > k && j > k ? times(before(i, k), before(k, j)).map((part, p) => x[p] - part) : x));
  }
  if (memory.slots.b) memory.slots.b.data = solveWithFactors(memory, right).slots.b.data;
  memory.set('info', 0);
  return memory;
}

/** An expert driver whose x is what the factors give. */
export function withoutRefinement(memory, right) {
  const after = right(memory), equed = after.get('equed') ?? 'N';
  if (after.get('info') !== 0) return after;
  const names = { a: 'af', lda: 'ldaf', ab: 'afb', ldab: 'ldafb', ap: 'afp', dl: 'dlf', d: 'df', du: 'duf', e: 'ef' };
  const solved = solveWithFactors(after.copy(), right, names);
  const factors = equed === 'Y' ? 's'
    : (after.get('trans') ?? 'N') === 'N' ? /[CB]/.test(equed) && 'c' : /[RB]/.test(equed) && 'r';
  after.map('x', (_, i, j) => times(solved.at('b', i, j), factors ? after.at(factors, i) : [1, 0]));
  return after;
}
