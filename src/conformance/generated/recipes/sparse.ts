// The drivers of SuperLU and UMFPACK, and the orderings. docs/conformance.md says what their rows mean.
import type { Complex } from '../../../core/complex.js';
import { abs1, Dense, range } from '../../dense.js';
import type { Precision } from '../../format/case.js';
import type { Content, Draft } from '../draft.js';
import { sizeable } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';
import type { Routine } from '../signature.js';

const MATRIX = 'A.Stype:ii A.colptr:Ii A.rowind:Ii';
const options = (...names: string[]): string =>
  names.map((name) => `options.${name}:${/Thresh|Tol/.test(name) ? 'r' : 'i'}i`).join(' ');
const EXPERT = `${MATRIX} earlier.nzval:Ei A.nzval:Eu perm_c:Io perm_r:Io etree:Io`
  + ` equed:to R:Ro C:Ro B:Eu X:Eo recip_pivot_growth:ro rcond:ro`;

export function sparseRoutines(): Routine[] {
  const inEach = (letters: string, name: (letter: string) => string, signature: string): Routine[] =>
    [...letters].map((letter) => ({ name: name(letter), precision: letter as Precision, signature }));
  const shared = options('Fact', 'Equil', 'ColPerm', 'Trans', 'SymmetricMode', 'DiagPivotThresh');
  return [
    ...inEach('sdcz', (p) => `${p}gssv`,
      `${options('ColPerm', 'SymmetricMode', 'DiagPivotThresh')} ${MATRIX} A.nzval:Ei B:Eu info:io`),
    ...inEach('sdcz', (p) => `${p}gssvx`, `${shared} ${options('IterRefine')} ${EXPERT} ferr:Ro berr:Ro LU:Er info:io`),
    ...inEach('sdcz', (p) => `${p}gsisx`,
      `${shared} ${options('RowPerm', 'ILU_DropRule', 'ILU_DropTol')} ${EXPERT} LU:Er info:io`),
    ...[...'il'].flatMap((index) => inEach('dz', (p) => `umfpack_${p}${index}_solve`,
      'n_row:ii n_col:ii Ap:Ii Ai:Ii Ax:Ei Control:Ri symbolic:ir numeric:ir sys:ii B:Ei solve:ir X:Er')),
    ...['amd_order', 'colamd', 'symamd'].flatMap((name) =>
      inEach('d', () => name, 'n_row:ii n_col:ii Ap:Ii Ai:Ii status:ir P:Ir')),
  ];
}

/** The pointers, indices and values of M's columns, under these three names. */
function compressed(M: Dense, names: readonly string[]): Record<string, Content> {
  const rowsOf = range(M.columns).map((j) => range(M.rows).filter((i) => abs1(M.at(i, j)) !== 0));
  const pointers = rowsOf.reduce((list, rows) => [...list, list[list.length - 1] + rows.length], [0]);
  const lists = [pointers, rowsOf.flat(), rowsOf.flatMap((rows, j) => rows.map((i) => M.at(i, j)))];
  return Object.fromEntries(names.map((name, k) => [name, lists[k]]));
}

/** A few entries in each column, of which the large ones lie off the diagonal. */
function sparseMatrix(d: Draft): Dense {
  const { n } = d, rowOf = d.shuffled(n);
  return d.random(n).by(0.3).map((x, i, j) => (i === rowOf[j] ? sizeable(d) : d.below(n) < 3 ? x : 0));
}

function superlu(d: Draft): void {
  const { n, nrhs } = d, A = sparseMatrix(d).scale(range(n).map((i) => (i === 1 ? 1 / 64 : 1)));
  const arrays = compressed(A, ['A.colptr', 'A.rowind', 'A.nzval']);
  d.skipIf(n === 0 || (nrhs === 0 && d.is(/v$/)));
  d.give({ ...arrays, 'earlier.nzval': arrays['A.nzval'], 'B': d.random(n, nrhs) }).room('X', n, nrhs)
    .room('ferr', nrhs).room('berr', nrhs);
  if (d.number('singular')) d.give({ 'A.nzval': (arrays['A.nzval'] as Complex[]).map(() => 0) }).expect({ info: 1 });
  d.skipIf(d.number('options.Fact') === 3 && d.number('options.Equil') === 1);
}

function umfpack(d: Draft): void {
  const { n } = d, Control = range(20).fill(NaN);
  [Control[5], Control[7], Control[16]] = [d.number('strategy'), d.number('steps'), d.number('scale')];
  d.skipIf(n === 0);
  d.give({ n_row: n, n_col: n, ...compressed(sparseMatrix(d), ['Ap', 'Ai', 'Ax']), Control, B: d.random(n, 1) });
  d.expect({ symbolic: 0, numeric: 0, solve: 0 });
}

/** A grid whose points are numbered at random. */
function ordering(d: Draft): void {
  const { n } = d, side = Math.ceil(Math.sqrt(n)), order = d.shuffled(n);
  const isAmd = d.routine === 'amd_order', isBad = d.number('illegal') > 0;
  const isEdge = (i: number, j: number): boolean =>
    Math.abs(i - j) === side || (Math.abs(i - j) === 1 && Math.max(i, j) % side > 0);
  const A = Dense.build(n, n, (i, j) => Number(i === j || isEdge(i, j))).select(order, order);
  const arrays = compressed(A, ['Ap', 'Ai']);
  d.skipIf(isBad && n === 0);
  d.give({ n_row: n, n_col: n, ...arrays, ...isBad && { Ai: [...(arrays.Ai as number[]).slice(1), n] } });
  d.expect({ status: isAmd ? -2 * Number(isBad) : Number(!isBad) });
}

export function sparseRecipes(): Recipe[] {
  const choices = {
    'options.Fact': [0, 1, 2, 3], 'options.Equil': [1, 0], 'options.ColPerm': [3, 0, 1, 2], 'options.Trans': [0, 1, 2],
    'options.IterRefine': [2, 0], 'options.SymmetricMode': [0, 1], 'options.DiagPivotThresh': [1, 0.125], 'A.Stype': [0, 2],
    'options.RowPerm': [1, 0], 'options.ILU_DropRule': [0, 1], 'options.ILU_DropTol': [2 ** -10],
  };
  return [
    recipe(/^gssv$/, { ...choices, $singular: [false, true] }, superlu),
    recipe(/^(gssvx|gsisx)$/, choices, superlu),
    recipe(/^mfpack_/, { sys: [0, 1, 2], $strategy: [0, 1, 3], $steps: [2, 0], $scale: [1, 0, 2] }, umfpack),
    recipe(/^(md_order|olamd|ymamd)$/, { $illegal: [false, true] }, ordering),
  ];
}
