// The arguments of a dense routine, from its contract, its flags and two matrices. The examples and the playground
// share it.
import { matrixType, subsref } from 'lapack-ts/matrix';
import { isComplex, kindOf, typeOf } from './kinds.js';

const LETTERS = { Uplo: 'UL', Trans: 'NTC', Job: 'VN', Fact: 'ENF', ValueRange: 'AVI' };
/** The value to offer first: the earliest of these that a flag has. */
const PREFERRED = {
  fact: 'EN', jobvl: 'N', jobz: 'SVN', joba: 'CGH', jobu: 'SUV', jobvt: 'SV', jobv: 'V', jobq: 'Q', balanc: 'B',
  range: 'A',
};
/** The array that each extent of a workspace belongs to. */
export const WORKSPACES = { lwork: ['cwork', 'work'], lcwork: ['cwork'], lrwork: ['rwork'], liwork: ['iwork'] };

/** Each flag of a routine with its letters, the usual one first. */
export function flagsOf({ name: routine, parameters }) {
  return Object.fromEntries(parameters.flatMap(({ name, type, text }) => {
    const all = LETTERS[type]
      ?? (type.startsWith('Flag') || type === 'Adjoint' ? type.match(/(?<=')\w(?=')/g)?.join('') : undefined);
    const letters = [...all ?? ''].filter((letter) =>
      text.includes(`'${letter}'`) || (name !== 'fact' && !routine.includes('2stage')))
      .filter((letter) => !(name === 'jobz' && routine.includes('2stage') && letter === 'V') && name + letter !== 'jobuC');
    const first = [...PREFERRED[name] ?? (/^jobv/.test(name) ? 'V' : 'NU')].find((letter) => letters.includes(letter));
    return all ? [[name, [...new Set([first ?? letters[0], ...letters])].join('')]] : [];
  }));
}

const range = (length) => Array.from({ length: Math.max(0, length) }, (_, k) => k);
const grid = (rows, columns, at) => ({ rows, columns, at });
const whole = (M, rows = M.rows) => grid(rows, M.columns, (i, j) => (i < M.rows ? M.get(i, j) : undefined));
const column = (length, at) => grid(Math.max(0, length), 1, at);

function need(holds, message) {
  if (!holds) throw new Error(message);
}

export const SPLIT_COLUMNS = { gglse: 'The last columns of A and B are c and d.', ggglm: 'The last column of A is d.' };

function constrained(stem, A, B) {
  const split = (M) => [subsref(M, ':', range(M.columns - 1)), subsref(M, ':', M.columns - 1)];
  const [a, last] = split(A), [b, d] = stem === 'gglse' ? split(B) : [B, last];
  if (stem === 'gglse') need(a.columns === b.columns, 'A and B must have as many columns.');
  else need(a.rows === b.rows, 'A and B must have as many rows.');
  const sizes = stem === 'gglse' ? { m: a.rows, n: a.columns, p: b.rows } : { n: a.rows, m: a.columns, p: b.columns };
  return { sizes, given: { a: whole(a), b: whole(b), c: whole(last), d: whole(d) } };
}

/** A matrix in each storage that a routine may ask for. */
function storages(routine, M, uplo) {
  const n = M.columns, { lowerBandwidth: kl, upperBandwidth: ku } = matrixType(M);
  const type = typeOf(routine), kd = Math.max(kl, ku);
  const [below, above] = type[0] === 'g' ? [kl, /(sv|trf|tf2)$/.test(routine) ? kl + ku : ku]
    : uplo === 'U' ? [0, kd] : [kd, 0];
  const places = range(n).flatMap((j) => range(n).filter((i) => (uplo === 'U' ? i <= j : i >= j)).map((i) => [i, j]));
  const isInBand = (i, j) => i >= 0 && i < M.rows && j - i <= Math.max(ku, type[0] === 'g' ? 0 : kd);
  return {
    kl, ku, kd, packed: column(places.length, (k) => M.get(...places[k])),
    band: grid(below + above + 1, n, (row, j) => (isInBand(row - above + j, j) ? M.get(row - above + j, j) : undefined)),
  };
}

function inputsOf({ name: routine, parameters }, flags, A, B) {
  const has = (wanted) => parameters.some(({ name }) => name === wanted), stem = routine.slice(1), kind = kindOf(routine);
  if (/^gg(lse|glm)/.test(stem)) return constrained(stem, A, B);
  const { rows: m, columns: n } = A, type = typeOf(routine), isPencil = !has('nrhs') && ['b', 'bp', 'bb'].some(has);
  const ofA = storages(routine, A, flags.uplo);
  const ofB = isPencil ? storages(routine, B, flags.uplo) : undefined, { kl, ku } = ofA;
  need(m === n || (kind !== 'system' && kind !== 'symmetric' && kind !== 'general'), `A must be square, but is ${m}×${n}.`);
  if (has('nrhs')) need(B.rows === ((flags.trans ?? 'N') === 'N' ? m : n), 'B must have a row for each equation.');
  if (isPencil) need(B.columns === n && (kind === 'singular' || B.rows === m), 'B does not fit the size of A.');
  if (type[1] === 't' && has('d')) need(ofA.kd <= 1, 'This driver needs a tridiagonal matrix.');
  if (type[0] !== 'g' && type[0] !== 't') {
    const property = isComplex(routine) && type[0] !== 's' ? 'hermitian' : 'symmetric';
    need([A, ...isPencil ? [B] : []].every((M) => matrixType(M)[property]),
      `This driver needs ${property.replace('h', 'H')} matrices.`);
  }
  const ka = Math.max(ofA.kd, ofB?.kd ?? 0), side = (di, dj) => column(n - 1, (k) => A.get(k + di, k + dj));
  need(ka === ofA.kd || !has('ka'), 'The band of B must be no wider than that of A.');
  return {
    sizes: { m, n, nrhs: B?.columns, p: B?.rows, kl, ku, kd: ofA.kd, ka, kb: ofB?.kd },
    given: {
      a: whole(A), ap: ofA.packed, ab: ofA.band,
      b: B && whole(B, has('nrhs') ? Math.max(m, n) : B.rows), bp: ofB?.packed, bb: ofB?.band,
      dl: side(1, 0), d: column(n, (k) => A.get(k, k)), du: side(0, 1), e: flags.uplo === 'U' ? side(0, 1) : side(1, 0),
      jpvt: column(n, () => 0),
    },
  };
}

/** The rows and columns of an output matrix. */
function shapeOf(name, flags, { m, n, p, nrhs, kl, ku, kd }, has) {
  const k = Math.min(m, n), all = (flag) => 'AF'.includes(flags[flag] ?? flags.jobz ?? 'S') || flags.jobz === 'O';
  return {
    x: [n, nrhs], afb: [has('kl') ? 2 * kl + ku + 1 : kd + 1, n],
    u: [m, has('q') || all('jobu') ? m : k], vt: [all('jobvt') ? n : k, n],
    v: has('q') ? [p, p] : [n, n], t: [k, k],
  }[name] ?? [n, n];
}

/** The formula of a contract, such as `8·min(m, n)`, in JavaScript. */
function formulaOf(text, sizes) {
  const formula = (/Extent `([^`]*)`/.exec(text)?.[1] ?? '2n').replace(/ ?[·×] ?/g, ' * ')
    .replace(/(\d)([a-z])|\b(n)(\()/g, '$1$3 * $2$4')
    .replace(/\b(min|max)\(/g, 'Math.$&');
  const code = formula.replace(/\bm\b/g, 'm' in sizes ? 'm' : 'n');
  return { code, length: Math.max(0, new Function(...Object.keys(sizes), `return ${code}`)(...Object.values(sizes))) };
}

/**
 * Describes each argument but `info`: a `scalar`; an array with its `Type`, `width` and shape, and `at` if it is an input;
 * a `ref` with its first value; a `callback`; or the extent of a workspace, which a query finds.
 */
export function argumentsOf(contract, flags, A, B) {
  const { name: routine, parameters } = contract, has = (wanted) => parameters.some(({ name }) => name === wanted);
  need(isComplex(routine) || [A, B].every((M) => M?.field !== 'complex'), 'Complex entries need the precision c or z.');
  const { sizes, given } = inputsOf(contract, flags, A, B), k = Math.min(sizes.m, sizes.n);
  const numbers = {
    ...sizes, itype: 1, vl: 0, vu: 2.5, il: 1, iu: Math.min(2, k), abstol: 0,
    tol: -1, rcond: 1e-6, mv: 0, l: 0, nb: k, mb: k, ilo: 1, ihi: sizes.n,
  };
  const known = Object.fromEntries(parameters.filter(({ name, type }) => type === 'number' && name in numbers)
    .map(({ name }) => [name, numbers[name]]));
  const list = [];
  for (const [position, { name, type, text }] of parameters.filter((each) => each.name !== 'info').entries()) {
    const Type = /^\w+Array/.exec(type)?.[0], width = /interleaved/.test(text) ? 2 : 1;
    const next = parameters[position + 1]?.name ?? '';
    const input = /^\(in/.test(text) && !/^\(in if|^\(in, out\) Extent `[^`]*lwork/.test(text) ? given[name] : undefined;
    if (name in flags) list.push({ name, scalar: flags[name] });
    else if (name in WORKSPACES) list.push({ name, extentOf: WORKSPACES[name].find(has) });
    else if (name.startsWith('ld')) list.push({ name, scalar: Math.max(1, list.at(-1).rows) });
    else if (type.includes('=>')) list.push({
      name, callback: flags.sort === 'S' ? `(x) => x${isComplex(routine) ? '.re' : ''} > 2` : 'null',
    });
    else if (type.startsWith('Ref')) list.push({ name, ref: name === 'equed' ? 'N' : 0 });
    else if (!Type) list.push({ name, scalar: known[name] });
    else if (input) list.push({ name, Type, width, ...input });
    else if (next.startsWith('ld')) list.push({ name, Type, width, ...grid(...shapeOf(name, flags, sizes, has)) });
    else if (next in WORKSPACES) list.push({ name, Type, width, isQueried: true, rows: 2, columns: 1 });
    else list.push({
      name, Type, width, ...(({ code, length }) => ({ code, rows: length, columns: 1 }))(formulaOf(text, known)),
    });
  }
  return list;
}

/** The cells of an array argument; `unset` stands where it has no value. */
export function cellsOf({ rows, columns, width, at }, unset) {
  return range(rows * columns).flatMap((k) => {
    const x = at?.(k % rows, Math.floor(k / rows));
    return (x === undefined ? [unset, unset] : [x.re ?? x, x.im ?? 0]).slice(0, width);
  });
}
