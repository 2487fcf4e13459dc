// UMFPACK against the native library: symbolic, numeric and solve, with the default settings, on one thread.
// Arguments pick the problems whose names contain them, or the parts `suite`, `memory`, `loop` and `growth`.
import { execFileSync } from 'node:child_process';
import * as ours from 'lapack-ts/umfpack';
import { native } from '../support/native-umfpack.mjs';
import { duration, headline, printTable } from '../support/report.mjs';
import { backwardError, convectionDiffusion, sparseSuite } from '../support/sparse-problems.mjs';
import { geometricMean, race } from '../support/timing.mjs';

const LIBRARIES = { ours, native }, MIB = 2 ** 20;

function solver(library, { n, complex, colptr, rowind, values, b }) {
  const x = b.slice(), Info = new Float64Array(ours.UMFPACK_INFO), Symbolic = { value: null }, Numeric = { value: null };
  const [symbolic, numeric, solve, freeSymbolic, freeNumeric] = ['symbolic', 'numeric', 'solve', 'free_symbolic', 'free_numeric']
    .map((name) => library[`umfpack_${complex ? 'z' : 'd'}i_${name}`]);
  const [A, X, B] = [values, x, b].map((array) => (complex ? [array, null] : [array]));
  return {
    x, Info,
    reset() {
      freeSymbolic(Symbolic);
      freeNumeric(Numeric);
    },
    run() {
      const status = symbolic(n, n, colptr, rowind, ...A, Symbolic, null, Info)
        || numeric(colptr, rowind, ...A, Symbolic.value, Numeric, null, Info)
        || solve(ours.UMFPACK_A, colptr, rowind, ...A, ...X, ...B, Numeric.value, null, Info);
      if (status !== ours.UMFPACK_OK) throw new Error(ours.umfpack_status_text(status));
    },
  };
}

const fill = ({ Info }) => Info[ours.UMFPACK_LNZ] + Info[ours.UMFPACK_UNZ] - Info[ours.UMFPACK_NROW];

function compare(problem) {
  const contenders = { ours: solver(ours, problem), native: solver(native, problem) };
  const best = race(contenders, { seconds: 0.5, rounds: 3 });
  contenders.native.reset();
  return {
    matrix: problem.name, n: problem.n, ours: duration(best.ours), native: duration(best.native), 'time ratio': best.ours / best.native,
    'entries of L + U': fill(contenders.ours), 'fill ratio': fill(contenders.ours) / fill(contenders.native),
    'backward error': backwardError(problem, contenders.ours.x).toExponential(1),
  };
}

/** In a process of its own, solves on a grid once. Prints the peak bytes, those above the idle process, and the seconds. */
function measureAlone(library, ...sides) {
  const idle = process.memoryUsage().rss;
  const contender = solver(LIBRARIES[library], convectionDiffusion(...sides.map(Number))), start = performance.now();
  contender.run();
  const peak = 1024 * process.resourceUsage().maxRSS;
  console.log(JSON.stringify({ peak, above: peak - idle, seconds: (performance.now() - start) / 1000 }));
}

function peakMemory(sides) {
  const [mine, theirs] = Object.keys(LIBRARIES).map((library) => (
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, '--alone', library, ...sides.map(String)]))));
  return {
    grid: sides.join('×'), 'ours, MiB': Math.round(mine.above / MIB), 'native, MiB': Math.round(theirs.above / MIB),
    ratio: mine.above / theirs.above,
    'whole process, MiB': Math.round(mine.peak / MIB), 'time ratio, first call': mine.seconds / theirs.seconds,
  };
}

function memoryOverLoop(problem, count) {
  const contender = solver(ours, problem), row = { problem: problem.name, solves: count };
  for (let solves = 1; solves <= count; solves++) {
    contender.run();
    if (solves % (count / 4) === 0) row[`after ${100 * solves / count}%`] = `${Math.round(process.memoryUsage().rss / MIB)} MiB`;
  }
  return row;
}

/** Ten times the unknowns should cost no more than the operations that they add. */
function growth(kind, small, large) {
  const contenders = { small: solver(ours, small), large: solver(ours, large) }, best = race(contenders, { seconds: 0.2, rounds: 2 });
  const operations = contenders.large.Info[ours.UMFPACK_FLOPS] / contenders.small.Info[ours.UMFPACK_FLOPS];
  return { problem: kind, unknowns: `${small.n} → ${large.n}`, 'operations grow by': operations, 'time grows by': best.large / best.small };
}

function report(chosen) {
  const isChosen = (name) => chosen.length === 0 || chosen.some((part) => name.includes(part));
  // These go first, as a child process starts with its parent's peak.
  if (isChosen('memory')) printTable('UMFPACK: peak memory above an idle Node', [[300, 300], [30, 30, 30], [1000, 1000]].map(peakMemory));
  if (isChosen('loop')) {
    printTable('UMFPACK: resident memory over a loop of solves',
      [memoryOverLoop(convectionDiffusion(20, 20), 8000), memoryOverLoop(convectionDiffusion(100, 100), 200)]);
  }
  const rows = sparseSuite().filter(({ name }) => isChosen(`suite ${name}`)).map(compare);
  if (rows.length > 0) {
    const [time, entries] = ['time ratio', 'fill ratio'].map((column) => geometricMean(rows.map((row) => row[column])));
    printTable('UMFPACK against native UMFPACK on OpenBLAS',
      [...rows, { matrix: 'geometric mean', 'time ratio': time, 'fill ratio': entries }]);
    headline('UMFPACK, sparse suite', 'native UMFPACK', 1 / time);
  }
  if (isChosen('growth')) {
    printTable('UMFPACK on ten times the unknowns', [
      growth('strip', convectionDiffusion(4, 25000), convectionDiffusion(4, 250000)),
      growth('square grid', convectionDiffusion(95, 95), convectionDiffusion(300, 300)),
    ]);
  }
}

if (process.argv[2] === '--alone') measureAlone(...process.argv.slice(3));
else report(process.argv.slice(2));
