// Band and positive definite routines beside reference LAPACK and OpenBLAS, all on one thread.
// The variable BENCH_ONLY, a regular expression, picks among the rows.
import { ref } from 'lapack-ts';
import { contender, ours, potrf } from '../support/dense-problems.mjs';
import { openBlas, reference } from '../support/native-lapack.mjs';
import { duration, printTable } from '../support/report.mjs';
import { race } from '../support/timing.mjs';

function random(length, seed = 1) {
  return new Float64Array(length).map(() => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1);
}

function task(routine, args, ...overwritten) {
  const originals = overwritten.map((array) => array.slice());
  return { routine, args: [...args, ref(0)], reset: () => overwritten.forEach((array, i) => array.set(originals[i])) };
}

function gbsv(n, k) {
  const ab = random((3 * k + 1) * n), b = random(n, 2);
  return task('dgbsv', [n, k, k, 1, ab, 3 * k + 1, new Int32Array(n), b, n], ab, b);
}

function pbsv(uplo, n, k) {
  const ab = random((k + 1) * n), b = random(n, 2);
  for (let j = 0; j < n; j++) ab[(uplo === 'U' ? k : 0) + j * (k + 1)] = 2 * k + 1;
  return task('dpbsv', [uplo, n, k, 1, ab, k + 1, b, n], ab, b);
}

function posv(n) {
  const a = random(n * n), b = random(n, 2);
  for (let j = 0; j < n; j++) a[j * (n + 1)] = n;
  return task('dposv', ['L', n, 1, a, n, b, n], a, b);
}

function ptsv(n) {
  const d = new Float64Array(n).fill(3), e = random(n), b = random(n, 2);
  return task('dptsv', [n, 1, d, e, b, n], d, e, b);
}

function cholesky(uplo, n) {
  const lower = potrf(n);
  return { ...lower, args: [uplo, ...lower.args.slice(1)] };
}

const SHAPES = [[1_000_000, 2], [100_000, 10], [20_000, 40], [5000, 200]];
const shape = (n, k) => `order ${n.toLocaleString('en')}, half bandwidth ${k}`;
const rows = [
  ...[...'LU'].map((uplo) => [`dpotrf ${uplo}, order 1,000`, () => cholesky(uplo, 1000)]),
  ...SHAPES.map(([n, k]) => [`dgbsv, ${shape(n, k)}`, () => gbsv(n, k)]),
  ...SHAPES.flatMap(([n, k]) => [...'LU'].map((uplo) => [`dpbsv ${uplo}, ${shape(n, k)}`, () => pbsv(uplo, n, k)])),
  ...[4, 16].flatMap((n) => [[`dposv, order ${n}`, () => posv(n), 1000], [`dgbsv, ${shape(n, 2)}`, () => gbsv(n, 2), 1000]]),
  ['dptsv, order 1,000,000', () => ptsv(1_000_000)],
];

printTable('Band and positive definite', rows.filter(([title]) => title.match(process.env.BENCH_ONLY ?? '')).map(([title, make, repeats = 1]) => {
  const work = make(), calls = { ours: ours(work), reference: reference(work.routine, work.args), openBlas: openBlas(work.routine, work.args) };
  const contenders = Object.entries(calls).map(([name, call]) => [name, contender(work, call, repeats)]);
  const best = race(Object.fromEntries(contenders), { seconds: 0.5, rounds: 10 });
  return { 'Work': title, 'lapack-ts': duration(best.ours / repeats), 'Speed ÷ reference': best.reference / best.ours, 'Speed ÷ OpenBLAS': best.openBlas / best.ours };
}));
