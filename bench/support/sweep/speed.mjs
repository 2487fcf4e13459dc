// Times a call beside the same call of reference LAPACK, which loops in C, so that no foreign call flatters us.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { problem } from './problem.mjs';

const REFERENCE = '/usr/lib/x86_64-linux-gnu/lapack/liblapack.so.3';
const TURN = 0.004;

function compileNativeLoop() {
  const scratch = mkdtempSync(join(tmpdir(), 'sweep-')), addon = join(scratch, 'repeat.node');
  const headers = [resolve(process.execPath, '../../include/node'), '/usr/include/node'].flatMap((folder) => ['-I', folder]);
  execFileSync('cc', ['-O2', '-shared', '-fPIC', '-w', ...headers, join(import.meta.dirname, 'repeat.c'), '-o', addon]);
  const { repeat } = createRequire(import.meta.url)(addon);
  rmSync(scratch, { recursive: true });
  return repeat;
}

const repeat = compileNativeLoop();
let loops = 0;

/** A function from a count to the seconds for that many calls. Each is compiled anew, as a program's own loop would be. */
export function loopOver(routine, values, restored = []) {
  const names = values.map((_, i) => `v${i}`), restore = restored.map((_, i) => (i % 2 ? '' : `r[${i}].set(r[${i + 1}]);`));
  const loop = new Function('routine', 'v', 'r', 'count', `const [${names}] = v, start = performance.now();
    while (count--) { ${restore.join('')} routine(${names}); }
    return (performance.now() - start) / 1000; // ${loops++}`);
  return (count) => loop(routine, values, restored, count);
}

/** The peer's time ÷ ours, and our seconds for one call: the best of several turns each. */
export function compareLoops(peer, ours) {
  const once = Math.min(peer(1), peer(1)), count = Math.ceil(TURN / Math.max(once, 1e-7)), best = [Infinity, Infinity];
  for (let turns = once > 0.3 ? 2 : once > 0.03 ? 4 : 12; turns > 0; turns--) {
    [peer, ours].forEach((run, i) => (best[i] = Math.min(best[i], run(count))));
  }
  return { ratio: best[0] / best[1], seconds: best[1] / count };
}

export function speedOverReference(library, name, n, options = {}) {
  const { values, restored, cells, info } = problem(name, n, options);
  const result = compareLoops((count) => repeat(REFERENCE, `${name}_`, cells, restored, count), loopOver(library[name], values, restored));
  const codes = info < 0 ? [] : [values[info].value, cells[info][0]];
  if (codes.some((code) => code !== 0)) throw new Error(`${name}: INFO is ${codes[0]}; the reference's is ${codes[1]}`);
  return result;
}
