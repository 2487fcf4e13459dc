import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { MatrixFileError, readMatrix } from 'lapack-ts/io';
import { expect, test } from 'vitest';
import { sample, samplePath } from './support.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const PIECES = [...'019 .,;\t\n\r"-+eDij%#()|x\xff', '\n\n', '99999999999', '1e999', 'NaN', 'sep=', 'PSE', '(0I0)', '1P', 'symmetric', 'array', 'complex'];
const piece = fc.constantFrom(...PIECES);
const options = fc.record({ header: fc.boolean(), rowLabels: fc.boolean(), decimal: fc.constantFrom('.', ',') }, { requiredKeys: [] });

function expectMatrixOrClearError(text, chosen) {
  let matrix;
  try {
    ({ matrix } = readMatrix(Buffer.from(text, 'latin1'), { ...chosen, name: 'f', limits: { dimension: 1e5 } }));
  } catch (error) {
    if (!(error instanceof MatrixFileError)) throw error;
    expect(error.message).toMatch(/^f(, line [1-9]\d*)?: \P{Cc}{10,300}$/u);
    expect(error.message).not.toMatch(/undefined|\[object/);
    return;
  }
  expect(matrix.values.length).toBe((matrix.isSparse ? matrix.nnz : matrix.rows * matrix.columns) * (matrix.field === 'real' ? 1 : 2));
}

test.each(readdirSync(samplePath('')))('any damage to %s ends in a matrix or a clear error', (name) => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 2, 9, 80, 1e4), fc.option(piece, { nil: '' })), { minLength: 1, maxLength: 4 });
  const original = sample(name).toString('latin1');
  fc.assert(fc.property(edits, options, (list, chosen) => {
    const damage = (text, [place, removed, inserted]) => text.slice(0, place % (text.length + 1)) + inserted + text.slice((place % (text.length + 1)) + removed);
    expectMatrixOrClearError(list.reduce(damage, original), chosen);
  }), { numRuns: RUNS });
});

test('so does any jumble of the pieces of a file', () => {
  fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), options, (list, chosen) => expectMatrixOrClearError(list.join(''), chosen)), { numRuns: 4 * RUNS });
});
