/**
 * Times several contenders on the same work, for at least `rounds` turns and about `seconds` each. They take strict turns, so
 * that a change in the machine's speed reaches them all, and none runs alone while the processor learns its branches.
 * A contender is `{ run, reset? }`; `reset` restores its inputs and is not timed. Returns the best seconds of each.
 */
export function race(contenders, { seconds = 0.5, rounds = 3 } = {}) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({ name, ...contender, best: Infinity }));
  const deadline = performance.now() + 1000 * seconds * entries.length;
  for (let round = 0; round < rounds || performance.now() < deadline; round++) {
    for (const entry of entries) {
      entry.reset?.();
      const start = performance.now();
      entry.run();
      entry.best = Math.min(entry.best, (performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(entries.map(({ name, best }) => [name, best]));
}

export const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);
