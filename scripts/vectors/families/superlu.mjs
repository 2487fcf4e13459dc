import { nativeGssv, nativeGssvx } from '../../../bench/support/native-superlu.mjs';
import { blank, build, complex, inout, input, makeCase, mapMatrix, returned, written } from '../support/arguments.mjs';
import { combinations, describe, scaled, times } from '../support/precision.mjs';

export const source = 'SuperLU 5.3';

const FACT = { DOFACT: 0, SamePattern: 1, SamePattern_SameRowPerm: 2, FACTORED: 3 }, STORAGE = { SLU_NC: 0, SLU_NR: 2 };
const TRANS = { NOTRANS: 0, TRANS: 1, CONJ: 2 }, ORDER = { NATURAL: 0, MMD_ATA: 1, MMD_AT_PLUS_A: 2, COLAMD: 3, MY_PERMC: 7 };

const typeOf = (p) => 'sdcz'.indexOf(p.letter);
const reals = (p, length) => new (p.isSingle ? Float32Array : Float64Array)(length);
const pack = (p, list) => reals(p, 0).constructor.from(list.map(complex).flatMap(({ re, im }) => (p.isComplex ? [re, im] : [re])));
const packMatrix = (p, B) => pack(p, B[0].flatMap((_, j) => B.map((row) => row[j])));
const unpack = (p, array) => (p.isComplex ? Array.from({ length: array.length / 2 }, (_, k) =>
  ({ re: array[2 * k], im: array[2 * k + 1] })) : [...array]);
const unpackMatrix = (p, array, m, n) => build(m, n, (i, j) => unpack(p, array)[i + j * m]);

/** A sparse matrix, '*' where it has no entry. Each row's largest entry has a column of its own, so that scaling makes no pivots tie. */
function randomMatrix(p, n, shift = 2) {
  return build(n, n, (i, j) => (i === (j + shift) % n ? { ...p.number(), re: 20 + i } : p.number().re > 2 ? times(p.number(), 1 + i / 16) : '*'));
}

function compress(M) {
  const colptr = [0], rowind = [], values = [];
  M.forEach((_, j) => {
    M.forEach((row, i) => row[j] !== '*' && rowind.push(i) && values.push(row[j]));
    colptr.push(rowind.length);
  });
  return { colptr: Int32Array.from(colptr), rowind: Int32Array.from(rowind), values };
}

/** A case of gssvx. `M` is the matrix whose columns are stored, and `earlier` the one of the same pattern that is factored before. */
function expertCase(p, title, M, choices, earlier = M) {
  const { Fact = 'DOFACT', Stype = 'SLU_NC', Trans = 'NOTRANS', ColPerm = 'MY_PERMC', Equil = 1, IterRefine = 2, SymmetricMode = 0,
    threshold = 1 } = choices;
  const n = M.length, nrhs = choices.nrhs ?? 1, { colptr, rowind, values } = compress(M), B = p.matrix(n, nrhs),
    order = M.map((_, j) => (n + 1 - j) % n);
  const perm_c = Int32Array.from(order), perm_r = new Int32Array(n), etree = new Int32Array(n), equed = Buffer.from('N');
  const [R, C, growth, rcond, ferr, berr] = [n, n, 1, 1, nrhs, nrhs].map((length) => reals(p, length));
  const b = packMatrix(p, B), x = b.slice(), LU = pack(p, Array(n * n).fill(0));
  const options = { Fact: FACT[Fact], Equil, ColPerm: ORDER[ColPerm], Trans: TRANS[Trans], IterRefine, SymmetricMode };
  const run = (fact, a, columns) => nativeGssvx(typeOf(p), Int32Array.from(Object.values({ ...options, Fact: fact })), threshold, STORAGE[Stype], n,
    colptr, rowind, a, perm_c, perm_r, etree, equed, R, C, columns, b, x, growth, rcond, ferr, berr, LU.fill(0));

  const first = pack(p, compress(earlier).values);
  if (Fact !== 'DOFACT') run(0, first, 0);
  const a = Fact === 'FACTORED' ? first : pack(p, values), given = unpack(p, a), info = run(FACT[Fact], a, nrhs), isSolved = info === 0 || info > n;
  const ifSolved = (value, ...shape) => (isSolved ? value : blank(...shape)), ifScaled = (factors) => (Equil ? [...factors] : blank(n));
  return makeCase(`${p.letter}gssvx`, p.letter, `${title} ${describe(choices)}`.trim(), {
    ...Object.fromEntries(Object.entries(options).map(([name, value]) => [`options.${name}`, value])),
    'options.DiagPivotThresh': input('float64', threshold), 'A.Stype': STORAGE[Stype],
    'A.colptr': input('int', [...colptr]), 'A.rowind': input('int', [...rowind]), 'A.nzval': inout(p.type, given, unpack(p, a)),
    'earlier.nzval': Fact === 'DOFACT' ? undefined : input(p.type, compress(earlier).values),
    perm_c: inout('int', order, [...perm_c]), perm_r: written('int', [...perm_r]), etree: written('int', [...etree]),
    equed: written('text', equed.toString()), R: written(p.real, ifScaled(R)), C: written(p.real, ifScaled(C)),
    B: inout(p.type, B, unpackMatrix(p, b, n, nrhs)), X: written(p.type, ifSolved(unpackMatrix(p, x, n, nrhs), n, nrhs)),
    recip_pivot_growth: written(p.real, growth[0]), rcond: written(p.real, ifSolved(rcond[0])),
    ferr: written(p.real, ifSolved([...ferr], nrhs)), berr: written(p.real, ifSolved([...berr], nrhs)),
    LU: returned(p.type, unpackMatrix(p, LU, n, n)), info: written('int', info),
  });
}

export default {
  *gssv(p) {
    for (const n of [1, 6, 14]) {
      const { colptr, rowind, values } = compress(randomMatrix(p, n)), B = p.matrix(n, 1), b = packMatrix(p, B);
      const info = nativeGssv(typeOf(p), n, colptr, rowind, pack(p, values), b, new Float64Array(1));
      yield makeCase(`${p.letter}gssv`, p.letter, `n=${n}`, {
        'A.Stype': STORAGE.SLU_NC, 'A.colptr': input('int', [...colptr]), 'A.rowind': input('int', [...rowind]), 'A.nzval': input(p.type, values),
        B: inout(p.type, B, unpackMatrix(p, b, n, 1)), info: written('int', info),
      });
    }
  },

  *gssvx(p) {
    const steep = [1, 2 ** -6, 2 ** 5, 2 ** -3, 2 ** 8], scalings = [[], [steep], [undefined, [1, 1, 2 ** -9]], [steep, [1, 2 ** -10]]];
    const sweep = combinations({ Fact: Object.keys(FACT), Trans: Object.keys(TRANS), Stype: Object.keys(STORAGE), Equil: [0, 1] });
    for (const [k, choices] of p.share(sweep).entries()) {
      // SuperLU leaves out the conjugation of a complex matrix that is stored by rows.
      if (p.isComplex && choices.Stype === 'SLU_NR' && choices.Trans === 'CONJ') continue;
      const M = scaled(randomMatrix(p, 5), ...scalings[(k + typeOf(p)) % 4]);
      yield expertCase(p, '', M, choices, choices.Fact === 'FACTORED' ? M : mapMatrix(M, (x, i, j) => times(x, 1 + (i + 2 * j) / 32)));
    }
    for (const ColPerm of p.share(Object.keys(ORDER).slice(0, 4))) yield expertCase(p, '', randomMatrix(p, 8), { ColPerm, IterRefine: 0, nrhs: 2 });
    const withDiagonal = () => mapMatrix(randomMatrix(p, 6), (x, i, j) => (i === j ? 3 + 2 * i : x));
    yield expertCase(p, '', withDiagonal(), { threshold: 0.25, Equil: 0, SymmetricMode: typeOf(p) % 2 });
    yield expertCase(p, 'the earlier pivots fail', [[2 ** -40, 1], [1, 2]], { Fact: 'SamePattern_SameRowPerm', Equil: 0 }, [[9, 1], [1, 0.25]]);
    yield expertCase(p, 'a zero column', mapMatrix(randomMatrix(p, 4), (x, i, j) => (j === 2 ? 0 : x)), { Equil: 0 });
  },
};
