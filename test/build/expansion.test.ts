// The build expands checks, complex arithmetic and loops. The sources, run as they are written, must do just the same.
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import * as built from 'lapack-ts';
import { expect, test } from 'vitest';
import { randomNumbers } from '../support/precisions.js';
import { routines } from '../support/routines.js';

/** BLAS and LAPACK, bundled with nothing expanded. */
function loadSources() {
  const contents = "export * from './blas/index.js'; export * from './lapack/index.js';", module = { exports: {} };
  const stdin = { contents, resolveDir: `${import.meta.dirname}/../../src` };
  const [{ text }] = buildSync({ stdin, bundle: true, format: 'cjs', write: false, logLevel: 'error' }).outputFiles;
  new Function('module', 'require', text)(module, createRequire(import.meta.url));
  return module.exports;
}

const written = loadSources(), CELLS = 160, CALLS = 40;
const MISFITS = [undefined, null, -1, 0, 1.5, NaN, 2 ** 31, '2', 'Q', '', [1], {}, { re: 1 }, new Uint8Array(CELLS)];

/** Arguments that are mostly legal. Now and then one is a misfit, or an array is short or lies in another. */
function argumentsFor(args, isComplex, seed) {
  const next = randomNumbers(seed), below = (n) => Math.floor((n * (next() + 1)) / 2);
  const pick = (list) => list[below(list.length)];
  const order = below(5), arrays = [], number = () => (below(8) === 0 ? 0 : next());
  const array = (type) => {
    const fresh = globalThis[type].from({ length: CELLS }, type === 'Int32Array' ? (_, i) => 1 + (i % 4) : number);
    const other = pick(arrays), mishap = below(6 * args.length);
    arrays.push(mishap === 0 ? fresh.subarray(0, below(20)) : mishap < 3 && other instanceof fresh.constructor
      ? other.subarray(below(9)) : fresh);
    return arrays.at(-1);
  };
  const scalar = (name, type, text) => {
    const letters = text.match(/(?<=`')\w(?='`)/g);
    if (letters && !/number|Scalar|Complex/.test(type)) return below(4) === 0 ? pick(letters).toLowerCase() : pick(letters);
    if (type === 'Complex' || (type === 'Scalar' && isComplex)) return { re: number(), im: number() };
    if (name === 'kase' && args.at(-1).name === name) return 0; // lacon would resume from a state that other tests left
    if (type === 'boolean') return below(2) === 0;
    if (/^(ld|lwork)/.test(name)) return name === 'lwork' ? pick([-1, 3, 60, 60, 60]) : pick([order, 4, 7, 7, 7]);
    return name.startsWith('inc') ? pick([1, 1, -1, 2]) : /^[i-n]/.test(name)
      ? pick([order, order, below(3)]) : Math.abs(number());
  };
  return args.map(({ name, type, text }) => {
    if (below(6 * args.length) === 0) return structuredClone(pick(MISFITS));
    if (type.endsWith('Array')) return array(type);
    const inner = /^Ref<(.*)>$/.exec(type)?.[1];
    return inner ? { value: scalar(name, inner, text) } : scalar(name, type, text);
  });
}

function outcome(routine, values) {
  const shown = (result) => [result, ...values].map((x) => (ArrayBuffer.isView(x) ? x.join() : JSON.stringify(x)));
  try {
    return shown(routine(...values));
  } catch (error) {
    return shown(String(error));
  }
}

test.each(routines.filter(({ name }) => /^i?[dc]/.test(name) && name in written))('$name', ({ name, args }) => {
  built.setBackend('js');
  written.setBackend('js');
  for (let seed = 1; seed <= CALLS; seed++) {
    const [ours, theirs] = [built, written].map((library) =>
      outcome(library[name], argumentsFor(args, name[0] === 'c', 7919 * seed)));
    expect(ours, `seed ${seed}`).toEqual(theirs);
  }
});
