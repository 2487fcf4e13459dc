/**
 * Times several contenders on the same work, in turns, so that a change in the machine's speed reaches them all.
 * A contender is `{ run, reset? }`; `reset` restores its inputs and is not timed. Returns the best seconds of each.
 */
export function race(contenders, { seconds = 0.5, rounds = 3 } = {}) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({ name, ...contender, best: Infinity, spent: 0 }));
  for (let round = 0; round < rounds || entries.some(({ spent }) => spent < seconds); round++) {
    for (const entry of entries.filter(({ spent }) => round < rounds || spent < seconds)) {
      const begin = performance.now();
      entry.reset?.();
      const start = performance.now();
      entry.run();
      const end = performance.now();
      entry.best = Math.min(entry.best, (end - start) / 1000);
      entry.spent += (end - begin) / 1000;
    }
  }
  return Object.fromEntries(entries.map(({ name, best }) => [name, best]));
}

export const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);
