// The solver of stemr, and of the drivers that end in r.
import { SMALL } from '../../core/complex.js';
import type { Ref } from '../../core/ref.js';
import { toleranceFor } from './by-bisection.js';
import { type Basis, type Condensed, type Doubles, largestIn, type Solver } from './condensed.js';
import { InverseIteration } from './inverse-iteration.js';
import { RepresentationTree } from './representation-tree.js';
import {
  adoptValues, findBlocks, forEachBlock, normalize, selectEigenvalues, type Selection, type Wanted, withBasis,
} from './selection.js';
import { eigenpairsByDivision } from './tridiagonal-division.js';
import { diagonalizeTridiagonal } from './tridiagonal-qr.js';

/**
 * It sets `m`. If `accurate` holds true, it seeks eigenvalues of high relative accuracy, and clears that where T does not
 * define them so. `support` takes the first and last row, from 1, in which each vector is not zero.
 */
export function byRepresentations(
  choice: Wanted, m: Ref<number>, accurate: Ref<boolean>, support: (count: number) => Int32Array,
): Solver {
  return (T, wantsVectors, use) => {
    const { n } = T;
    if (!normalize(T)) {
      m.value = T.count = 0;
      return 11; // LAPACK's code for a failure to find the eigenvalues
    }
    const isRelative = accurate.value && isScaledDominant(T);
    if (!isRelative) dropSmallCouplings(T);
    const bisects = isRelative || choice.range === 'V' || (choice.range === 'I' && choice.iu - choice.il + 1 < n);
    const finish = (failed: number): number => {
      m.value = T.count;
      accurate.value = isRelative;
      return failed;
    };
    if (!bisects && !wantsVectors) return finish(eigenpairsByDivision(T, wantsVectors, use) ? 11 : 0);

    const selection = bisects ? selectEigenvalues(T, choice, isRelative ? 0 : toleranceFor(T, 0)) : selectAll(T);
    const isuppz = wantsVectors ? support(selection.count) : undefined;
    return withBasis(n, wantsVectors ? selection.count : 0, (Z) => {
      const converged = !wantsVectors || findVectors(T, selection, bisects, Z);
      adoptValues(T, selection);
      use([Z]);
      if (isuppz) listSupports(T, Z, isuppz);
      return finish(converged ? 0 : 22);
    });
  };
}

/** The test of Barlow and Demmel, "Computing accurate eigensystems of scaled diagonally dominant matrices". */
function isScaledDominant({ n, d, e }: Condensed): boolean {
  for (let i = 0, before = 0; i < n; i++) {
    const after = i < n - 1 ? Math.abs(e[i]) / Math.sqrt(Math.abs(d[i])) / Math.sqrt(Math.abs(d[i + 1])) : 0;
    if (!(before + after < 0.999 && Math.abs(d[i]) > SMALL)) return false;
    before = after;
  }
  return true;
}

function dropSmallCouplings(T: Condensed): void {
  const negligible = toleranceFor(T, 0);
  for (let i = 0; i < T.n - 1; i++) if (Math.abs(T.e[i]) <= negligible) T.e[i] = 0;
}

/** Every eigenvalue. Only those of blocks of one row are right as yet. */
function selectAll(T: Condensed): Selection {
  const selection = findBlocks(T);
  for (let i = 0, block = 0; i < T.n; i++) {
    if (i === selection.ends[block]) block++;
    selection.blocks[i] = block;
    selection.values[i] = T.d[i];
  }
  selection.count = T.n;
  return selection;
}

/** A block on which the representations fail takes inverse iteration. Returns whether all vectors converged. */
function findVectors(T: Condensed, selection: Selection, known: boolean, Z: Basis): boolean {
  const failures: number[] = [], { values } = selection, largest = largestIn(T, 0, T.n);
  forEachBlock(selection, (top, bottom, first, end) => {
    if (bottom - top === 1) Z.array[Z.offset + top + first * Z.ld] = 1;
    else if (!new RepresentationTree(T, top, bottom, Z).findVectors(selection, first, end, known, largest)) {
      if (!known) values.set(eigenvaluesOfBlock(T, top, bottom), first);
      new InverseIteration(T, top, bottom, Z).findVectors(values, first, end, largest, failures);
    }
  });
  return failures.length === 0;
}

function eigenvaluesOfBlock(T: Condensed, top: number, bottom: number): Doubles {
  const block = { ...T, n: bottom - top, d: T.d.slice(top, bottom), e: T.e.slice(top, bottom) };
  diagonalizeTridiagonal(block, 0, block.n);
  return block.d.sort();
}

function listSupports({ n, count, order }: Condensed, { array, offset, ld }: Basis, isuppz: Int32Array): void {
  for (let j = 0; j < count; j++) {
    const column = offset + order[j] * ld;
    let first = 0, last = n - 1;
    while (first < last && array[column + first] === 0) first++;
    while (first < last && array[column + last] === 0) last--;
    isuppz[2 * j] = first + 1;
    isuppz[2 * j + 1] = last + 1;
  }
}
