// Builds a driver's arguments from two matrices, by the names in its contract, and records them around the call.
import * as library from 'lapack-ts';

/** What an array holds before a routine has written it. */
const UNSET = { real: NaN, integer: -(2 ** 31) };
const FACTORS = ['a', 'ab', 'af', 'afb', 'dlf', 'df', 'duf', 'du2', 'ipiv', 'equed', 'r', 'c', 's'];

function bandwidths(A) {
  const widths = { kl: 0, ku: 0 };
  A.toRows().forEach((row, i) => row.forEach((x, j) => {
    if (x !== 0 && (x.re !== 0 || x.im !== 0)) Object.assign(widths, { kl: Math.max(widths.kl, i - j), ku: Math.max(widths.ku, j - i) });
  }));
  return widths;
}

/** Every argument that a driver may ask for, as `{ value, rows, columns, width }`; a scalar has only a value. */
function argumentsFor({ name: routine, parameters }, flags, A, B) {
  const n = A.rows, nrhs = B.columns, { kl, ku } = bandwidths(A), isComplex = 'cz'.includes(routine[0]);
  const Real = 'sc'.includes(routine[0]) ? Float32Array : Float64Array, spare = routine.endsWith('gbsv') ? kl : 0;
  if (A.columns !== n || B.rows !== n) throw new Error(`A must be square, and B must have as many rows; but they are ${n}×${A.columns} and ${B.rows}×${nrhs}.`);
  if (!isComplex && [A, B].some(({ field }) => field === 'complex')) throw new Error('Complex entries need the precision c or z.');
  if (routine.slice(1, 3) === 'gt' && Math.max(kl, ku) > 1) throw new Error('This driver needs a tridiagonal matrix.');

  const elements = (rows, columns, entry = () => undefined) => {
    const width = isComplex ? 2 : 1, value = new Real(Math.max(0, rows * columns) * width).fill(UNSET.real);
    for (let k = 0; k < rows * columns; k++) {
      const x = entry(k % rows, Math.floor(k / rows));
      if (x !== undefined) value.set([x.re ?? x, x.im ?? 0].slice(0, width), k * width);
    }
    return { value, rows, columns, width };
  };
  const list = (length, entry) => elements(1, length, entry && ((_, k) => entry(k)));
  const reals = (length) => ({ value: new Real(length).fill(UNSET.real), rows: 1, columns: length, width: 1 });
  const integers = () => ({ value: new Int32Array(n).fill(UNSET.integer), rows: 1, columns: n, width: 1 });
  const extentOf = (name) => n * Number(/Extent `(\d)n`/.exec(parameters.find((each) => each.name === name)?.text)?.[1] ?? 1);
  const inBand = (row, j) => {
    const i = row - spare - ku + j;
    return row >= spare && i >= 0 && i < n ? A.get(i, j) : undefined;
  };
  const lwork = 3 * n, scalars = { ...flags, n, nrhs, kl, ku, lda: n, ldaf: n, ldb: n, ldx: n, ldab: spare + kl + ku + 1, ldafb: 2 * kl + ku + 1, lwork };

  return {
    ...Object.fromEntries(Object.entries(scalars).map(([name, value]) => [name, { value }])),
    ...Object.fromEntries(['equed', 'rcond', 'info'].map((name) => [name, { value: library.ref(name === 'equed' ? '' : UNSET.real) }])),
    a: elements(n, n, (i, j) => A.get(i, j)), af: elements(n, n), ab: elements(scalars.ldab, n, inBand), afb: elements(scalars.ldafb, n),
    dl: list(n - 1, (k) => A.get(k + 1, k)), d: list(n, (k) => A.get(k, k)), du: list(n - 1, (k) => A.get(k, k + 1)),
    dlf: list(n - 1), df: list(n), duf: list(n - 1), du2: list(n - 2), ipiv: integers(), r: reals(n), c: reals(n), s: reals(n),
    b: elements(n, nrhs, (i, j) => B.get(i, j)), x: elements(n, nrhs), ferr: reals(nrhs), berr: reals(nrhs),
    work: list(routine.includes('sysv') ? lwork : extentOf('work')), iwork: integers(), rwork: reals(extentOf('rwork')),
  };
}

/** An argument as rows of cells. A cell is a list of one or two numbers, a flag in quotes, or undefined if unset. */
function snapshot({ value, rows, columns, width }) {
  const cell = (parts) => (parts.every((x) => x === '' || x === UNSET.integer || Number.isNaN(x)) ? undefined : parts);
  if (!ArrayBuffer.isView(value)) return [[cell([value.value ?? value])]];
  return Array.from({ length: rows }, (_, i) => Array.from({ length: Math.max(0, columns) }, (__, j) => {
    const start = (i + j * rows) * width;
    return cell([...value.subarray(start, start + width)]);
  }));
}

/** Calls the routine. Returns INFO, and each argument with its contents before and after. */
export function traceCall(contract, flags, A, B) {
  const call = (args) => library[contract.name](...contract.parameters.map(({ name }) => args[name].value));
  const args = argumentsFor(contract, flags, A, B);
  if (flags.fact === 'F') { // the factors come from an earlier call
    const earlier = argumentsFor(contract, { ...flags, fact: contract.parameters.some(({ name }) => name === 'equed') ? 'E' : 'N' }, A, B);
    const info = call(earlier);
    if (info > 0 && info <= A.rows) throw new Error(`FACT = 'F' needs the factors of an earlier call, but that call gave INFO = ${info}.`);
    for (const name of FACTORS) args[name] = earlier[name];
  }
  const before = contract.parameters.map(({ name }) => snapshot(args[name])), info = call(args);
  return { info, args: contract.parameters.map((parameter, i) => ({ ...parameter, before: before[i], after: snapshot(args[parameter.name]) })) };
}
