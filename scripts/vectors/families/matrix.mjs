// The matrix layer, which is double precision only. Octave counts from 1, and the vectors from 0.
import { build, complex, input, makeCase, mapMatrix, returned } from '../support/arguments.mjs';
import { octave, octaveSource } from '../support/octave.mjs';
import { withZeroColumn } from '../support/precision.mjs';

export const source = octaveSource();

const STORAGES = ['dense', 'sparse'];
const stored = (storage, name = 'A') => (storage === 'sparse' ? `${name} = sparse(${name});` : '');
const indices = (list) => returned('int', list.flat().map(({ re }) => re - 1));
const scalar = (type, [[{ re }]]) => returned(type, re);

/** Random entries where `keep` holds. */
const where = (p, m, n, keep) => build(m, n, (i, j) => (keep(i, j) ? p.number() : 0));
const scattered = (p, m, n) => where(p, m, n, (i, j) => i === j || (3 * i + 5 * j) % 4 === 1);
const hermitian = (A, diagonal) => mapMatrix(A, (x, i, j) => (i === j ? diagonal : i > j ? x : { re: complex(A[j][i]).re, im: -complex(A[j][i]).im }));
const inBand = (width) => (i, j) => Math.abs(i - j) <= width;
const cycle = (i, j) => [0, 1, 7].includes(Math.abs(i - j));

/** A matrix for each branch of backslash. */
function branches(p) {
  const upper = where(p, 5, 5, (i, j) => i <= j), lower = where(p, 5, 5, (i, j) => i >= j), shuffle = [2, 0, 4, 1, 3];
  const twinColumns = (A) => mapMatrix(A, (x, i, j) => (j === 2 ? A[i][0] : x));
  return {
    diagonal: where(p, 4, 4, inBand(0)),
    'permuted diagonal': where(p, 5, 5, (i, j) => j === shuffle[i]),
    upper,
    lower,
    'permuted upper': mapMatrix(upper, (_, i, j) => upper[i][shuffle[j]]),
    'permuted lower': shuffle.map((i) => lower[i]),
    tridiagonal: where(p, 5, 5, inBand(1)),
    'definite tridiagonal': hermitian(where(p, 5, 5, inBand(1)), 30),
    'indefinite tridiagonal': hermitian(where(p, 5, 5, inBand(1)), 0.5),
    band: where(p, 6, 6, inBand(2)),
    'definite band': hermitian(where(p, 6, 6, inBand(2)), 60),
    'indefinite band': hermitian(where(p, 6, 6, inBand(2)), 0.5),
    general: where(p, 8, 8, cycle),
    definite: hermitian(where(p, 8, 8, cycle), 30),
    indefinite: hermitian(where(p, 8, 8, cycle), 0.5),
    'singular, with a zero column': withZeroColumn(p.matrix(4, 4), 1),
    tall: scattered(p, 6, 4),
    wide: scattered(p, 4, 6),
    'tall, of deficient rank': twinColumns(p.matrix(5, 3)),
  };
}

/** Our name for the solver of each of Octave's types of sparse matrix. */
const SOLVERS = {
  diagonal: 'diagonal', upper: 'triangular', lower: 'triangular',
  'permuted diagonal': 'permuted-triangular', 'permuted upper': 'permuted-triangular', 'permuted lower': 'permuted-triangular',
  tridiagonal: 'tridiagonal', 'tridiagonal positive definite': 'tridiagonal-cholesky', banded: 'band', 'banded positive definite': 'band-cholesky',
  'positive definite': 'sparse-cholesky', full: 'umfpack', rectangular: 'sparse-qr', singular: 'sparse-qr',
};

function* division(p, routine, code, rightHandSides, wanted = () => true) {
  for (const storage of STORAGES) {
    for (const [title, A] of Object.entries(branches(p)).filter(([name]) => wanted(name))) {
      const B = rightHandSides(A);
      const { X, type, r } = octave({ A, B }, `${stored(storage)} ${code} type = matrix_type(A); r = rank(full(A));`, ['X', 'type', 'r']);
      const isFullRank = r[0][0].re === Math.min(A.length, A[0].length);
      yield makeCase(routine, p.letter, `${storage}, ${title}`, {
        storage, A: input(p.type, A), B: input(p.type, B), X: returned(p.type, X), rank: scalar('int', r), singular: returned('bool', Number(!isFullRank)),
        solver: storage === 'sparse' && isFullRank && routine === 'matrix.mldivide' ? returned('text', SOLVERS[type]) : undefined,
      });
    }
  }
}

function* lu(p) {
  for (const storage of STORAGES) {
    for (const form of storage === 'dense' ? ['Y', 'LU', 'LUP'] : ['Y', 'LU', 'LUP', 'LUPQ', 'LUPQR']) {
      for (const [m, n, vector, thresh] of [[4, 4, false], [5, 3, true], [3, 5, false, [0.5]], [4, 4, true, [1, 0.5]]]) {
        if (form === 'Y' && storage === 'sparse' && m !== n) continue; // Y hides P, so it is judged on a matrix with one choice of pivots
        const A = form === 'Y' && storage === 'sparse' ? mapMatrix(scattered(p, m, n), (x, i, j) => (i === j ? 400 : x)) : scattered(p, m, n);
        const options = { thresh: storage === 'sparse' ? thresh : undefined, vector: vector && form.includes('P') };
        const rest = `${options.thresh ? `, [${thresh}]` : ''}${options.vector ? ", 'vector'" : ''}`;
        const results = octave({ A }, `${stored(storage)} [${[...form]}] = lu(A${rest});`, [...form]);
        const row = (name, value) => ('PQ'.includes(name) && options.vector ? indices(value) : returned('LUY'.includes(name) ? p.type : p.real, value));
        yield makeCase('matrix.lu', p.letter, `${storage}, ${m} by ${n}, ${form}${rest}`, {
          storage, A: input(p.type, A), form, thresh: options.thresh && input(p.real, thresh), vector: input('bool', Number(options.vector)),
          ...Object.fromEntries(Object.entries(results).map(([name, value]) => [name, row(name, value)])),
        });
      }
    }
  }
}

function* luupdate(p) {
  for (const pivoted of [false, true]) {
    for (const [m, n, k] of [[2, 2, 1], [4, 4, 1], [4, 4, 2], [5, 3, 1], [3, 5, 2]]) {
      const L = mapMatrix(p.matrix(m, Math.min(m, n)), ({ re, im }, i, j) => (i > j ? { re: re / 16, im: im / 16 } : Number(i === j)));
      const U = mapMatrix(p.matrix(Math.min(m, n), n), (x, i, j) => (i === j && !pivoted ? 400 : i <= j ? x : 0));
      const P = build(m, m, (i, j) => Number(j === (i + 1) % m)), x = p.matrix(m, k), y = p.matrix(n, k);
      const code = pivoted ? `[L1, U1, P1] = luupdate(L, U, eye(${m})((P * (1:${m})')', :), x, y);` : '[L1, U1] = luupdate(L, U, x, y); P1 = 0;';
      const { L1, U1, P1 } = octave({ L, U, P, x, y }, code, ['L1', 'U1', 'P1']);
      yield makeCase('matrix.luupdate', p.letter, `${pivoted ? 'pivoted' : 'unpivoted'}, ${m} by ${n}, rank ${k}`, {
        L: input(p.type, L), U: input(p.type, U), P: pivoted ? input(p.real, P) : undefined, x: input(p.type, x), y: input(p.type, y),
        L1: returned(p.type, L1), U1: returned(p.type, U1), P1: pivoted ? returned(p.real, P1) : undefined,
      });
    }
  }
}

function* etree(p) {
  if (p.isComplex) return;
  for (const [kind, m, n] of [['sym', 1, 1], ['sym', 6, 6], ['sym', 9, 9], ['sym', 12, 12], ['col', 6, 6], ['col', 12, 8], ['col', 7, 11]]) {
    const A = build(m, n, () => Number(p.number().re > 6));
    const { parent, postorder } = octave({ A }, `[parent, postorder] = etree(sparse(A), '${kind}');`, ['parent', 'postorder']);
    yield makeCase('matrix.etree', p.letter, `${kind}, ${m} by ${n}`, { A: input(p.type, A), kind, parent: indices(parent), postorder: indices(postorder) });
  }
}

function* find(p) {
  for (const storage of STORAGES) {
    for (const [rows, columns, n, direction] of [[3, 4], [1, 6], [4, 3, 2, 'first'], [4, 3, 2, 'last'], [3, 3, 50, 'last']]) {
      if (storage === 'sparse' && n > rows * columns) continue; // Octave 7 fails when n exceeds the nonzeros of a sparse matrix
      const A = where(p, rows, columns, (i, j) => (i + 2 * j) % 3 !== 1);
      const { i, j, v } = octave({ A }, `${stored(storage)} [i, j, v] = find(A${n ? `, ${n}, '${direction}'` : ''});`, ['i', 'j', 'v']);
      yield makeCase('matrix.find', p.letter, `${storage}, ${n ? `${direction} ${n}` : 'all'} of ${rows} by ${columns}`, {
        storage, A: input(p.type, A), n, direction, rows: indices(i), columns: indices(j), values: returned(p.type, v.flat()),
      });
    }
  }
}

function* sparse(p) {
  const i = [2, 0, 2, 1, 0, 2, 1], j = [1, 0, 1, 3, 0, 1, 2];
  const cases = { 'sums, just large enough': [], 'sums, with room': [4, 5], 'keeps the last': [3, 4, 'unique'], 'drops zeros': [3, 4] };
  for (const [title, [m, n, duplicates]] of Object.entries(cases)) {
    const v = p.vector(7);
    if (title === 'drops zeros') [v[3], v[4]] = [complex(0), { re: -v[1].re, im: -v[1].im }];
    const code = `S = sparse(i + 1, j + 1, v${m ? `, ${m}, ${n}` : ''}${duplicates ? ", 'unique'" : ''}); count = nnz(S);`;
    const { S, count } = octave({ i: [i], j: [j], v: [v] }, code, ['S', 'count']);
    yield makeCase('matrix.sparse', p.letter, title, {
      i: input('int', i), j: input('int', j), v: input(p.type, v), m, n, duplicates, S: returned(p.type, S), nnz: scalar('int', count),
    });
  }
}

function* mapper(p, name) {
  const extremes = p.isComplex ? [[1e308, 1e308], [-1e308, 1], [3e-320, -4e-320], [-4, 0], [1, 1e-9], [0, -2]] : [[1e308], [-1e308], [5e-324], [1], [-1], [Infinity]];
  const matrices = {
    'with zeros': scattered(p, 3, 3),
    'nothing negative': mapMatrix(scattered(p, 2, 3), (x) => ({ ...complex(x), re: Math.abs(complex(x).re) })),
    extremes: [extremes.map(([re, im = 0]) => ({ re, im }))],
  };
  for (const storage of STORAGES) {
    for (const [title, A] of Object.entries(matrices)) {
      const { Y, isComplex } = octave({ A }, `${stored(storage)} Y = ${name}(A); isComplex = iscomplex(Y);`, ['Y', 'isComplex']);
      yield makeCase(`matrix.${name}`, p.letter, `${storage}, ${title}`, {
        storage, A: input(p.type, A), Y: returned('complex128', Y), complex: scalar('bool', isComplex),
      });
    }
  }
}

const files = {
  mldivide: (p) => division(p, 'matrix.mldivide', 'X = A \\ B;', (A) => p.matrix(A.length, 1)),
  mrdivide: (p) => division(p, 'matrix.mrdivide', 'X = B / A;', (A) => p.matrix(2, A[0].length), (name) => /^(upper|band|general|tall|wide)$/.test(name)),
  lu, luupdate, etree, find, sparse,
  ...Object.fromEntries(['abs', 'log', 'sqrt'].map((name) => [name, (p) => mapper(p, name)])),
};

export default Object.fromEntries(Object.entries(files).map(([name, cases]) => [`matrix.${name}`, (p) => (p.isSingle ? [] : cases(p))]));
