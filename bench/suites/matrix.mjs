// The matrix layer as a user calls it: eig and svd beside ml-matrix, and how the cost of a sparse sum grows.
import { ctranspose, eig, full, minus, plus, sparse, svd, times } from 'lapack-ts/matrix';
import * as ml from 'ml-matrix';
import { printTable } from '../support/report.mjs';
import { race } from '../support/timing.mjs';

const list = (n, entry) => Array.from({ length: n }, (_, k) => entry(k));
const random = (n) => full(list(n, (i) => list(n, (j) => Math.sin((1 + i + n * j) ** 1.5))));

printTable('Speed of eig and svd, with vectors ÷ ml-matrix', [8, 500].flatMap((n) => {
  const A = random(n), repeats = n < 100 ? 200 : 1;
  const repeated = (call) => ({ run: () => list(repeats, call) });
  return [
    ['eig, symmetric', eig, ml.EigenvalueDecomposition, plus(A, ctranspose(A))],
    ['eig, general', eig, ml.EigenvalueDecomposition, A],
    ['svd', svd, ml.SingularValueDecomposition, A],
  ].map(([name, decompose, Peer, M]) => {
    const theirs = new ml.Matrix(M.toRows()), Z = plus(M, times({ re: 0, im: 1 }, minus(A, ctranspose(A))));
    const { ours, peer, complex } = race({
      ours: repeated(() => decompose(M)), peer: repeated(() => new Peer(theirs)), complex: repeated(() => decompose(Z)),
    }, { rounds: 5 });
    return {
      'Work': `${name}, order ${n}`, 'ml-matrix': (peer / ours).toFixed(1),
      'Time if complex ÷ if real': (complex / ours).toFixed(1),
    };
  });
}));

// A copy is linear by nature, and pays the same for caches and for fresh memory.
printTable('Time of a sparse sum ÷ that of copying its operands', [1e4, 1e5, 1e6].map((n) => {
  const rows = list(5 * n, (k) => k % n), columnsBy = (step) => rows.map((_, k) => (k * step + Math.floor(k / n)) % n);
  const [Real, Complex] = [1, { re: 1, im: 1 }].map((value) => {
    const [A, B] = [7919, 104_729].map((step) => sparse(rows, columnsBy(step), value, n, n));
    const { sum, copy } = race({ sum: { run: () => plus(A, B) }, copy: { run: () => [sparse(A), sparse(B)] } });
    return (sum / copy).toFixed(1);
  });
  return { Entries: String(10 * n), Real, Complex };
}));
