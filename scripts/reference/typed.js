// A matrix as people type it: rows on lines, or as Octave's `[1 2; 3 4]`, with fractions such as `1/2`.
import { readMatrix } from 'lapack-ts/io';

const NUMBER = String.raw`(\d+\.?\d*|\.\d+)`, FRACTION = new RegExp(`(?<![\\w.])${NUMBER}/${NUMBER}`, 'g');

export function readTyped(text, name) {
  if (/^\s*%/.test(text)) return readMatrix(text, { name }).matrix;
  const rows = text.replace(FRACTION, (_, top, bottom) => String(top / bottom))
    .replace(/^\s*\[|\]\s*;?\s*$/g, '').replaceAll(';', '\n');
  const blanks = rows.replace(/,(?![^(]*\))/g, ' ');
  return readMatrix(blanks, { name, format: 'csv', delimiter: ' ', decimal: '.', header: false, rowLabels: false }).matrix;
}
