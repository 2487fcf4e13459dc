// A user's program, which must compile against the installed package.
import { dgesvx, ref, SuperMatrix, type Trans } from 'lapack-ts';
import { zgemm } from 'lapack-ts/blas';
import * as conformance from 'lapack-ts/conformance';
import { readMatrix } from 'lapack-ts/io';
import { sgetrs } from 'lapack-ts/lapack';
import { dgtsvx } from 'lapack-ts/lapack/dgtsvx';
import { lu, mldivide, sparse, type SparseMatrix } from 'lapack-ts/matrix';
import * as layer from 'lapack-ts/matrix';
import { amd_order } from 'lapack-ts/ordering';
import { dgssv } from 'lapack-ts/superlu';
import { umfpack_di_solve } from 'lapack-ts/umfpack';

declare global {
  interface URL { href: string } // the one type that the package takes from its host
}

const v = new Float64Array(4), single = new Float32Array(4), ints = new Int32Array(1), trans: Trans = 'No transpose';
export const info: number = dgesvx('E', trans, 1, 1, v, 1, v, 1, ints, ref('N'), v, v, v, 1, v, 1, ref(0), v, v, v, ints);
export const rcond: number = mldivide(readMatrix('1').matrix, [[1]]).rcond;
export const factor: SparseMatrix = lu(sparse([[1]]), { form: 'LUPQ' }).L;
export const others = [new SuperMatrix(), conformance, dgtsvx, amd_order, dgssv, umfpack_di_solve];

// @ts-expect-error: X is no TRANS
sgetrs('X', 1, 1, single, 1, ints, single, 1);
// @ts-expect-error: single precision takes a Float32Array
sgetrs('N', 1, 1, v, 1, ints, single, 1);
// @ts-expect-error: a complex scalar is { re, im }
zgemm('N', 'N', 1, 1, 1, 1, v, 1, v, 1, { re: 0, im: 0 }, v, 1);

// A type says complex only where the value is.
const mixed: (number | { re: number; im: number })[][] = [[1]];
// @ts-expect-error It may hold only numbers.
export const unsure: layer.DenseMatrix<'complex'> = layer.full(mixed);
// @ts-expect-error Without its field, it would be real.
export const unnamed = new layer.DenseMatrix<'complex'>(1, 1);
export const sure: layer.DenseMatrix<'complex'> = layer.full([[1, { re: 0, im: 1 }]]);
export const named: layer.DenseMatrix<'complex'> = new layer.DenseMatrix(1, 1, undefined, 'complex');
export const fromRows: number = new layer.SparseLU([[2]]).determinant();
export const sum: layer.SparseMatrix = layer.plus(layer.speye(2), layer.times(2, layer.speye(2)));
export const joined: layer.SparseMatrix<'complex'> = layer.horzcat(sure, layer.speye(1), 3);
export const solved: layer.DenseMatrix = layer.decomposition([[true]]).solve([1]).x;
