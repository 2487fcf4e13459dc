// Reading and writing files, beside the three lines of JavaScript that one would write without a reader: split the text
// and call Number on each word. That checks nothing and builds no matrix.
import { gunzipSync, gzipSync } from 'node:zlib';
import { readMatrix, writeMatrixInParts } from 'lapack-ts/io';
import { DenseMatrix, sparse } from 'lapack-ts/matrix';
import { duration, printTable } from '../support/report.mjs';
import { race } from '../support/timing.mjs';

const ONCE = { rounds: 1, seconds: 0 };
let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const filled = (length, value) => new Float64Array(length).map(value);

function randomSparse(n, count) {
  const index = () => Math.floor(n * random());
  return sparse(filled(count, index), filled(count, index), filled(count, () => random() - 0.5), n, n);
}

const written = (matrix, format) => Buffer.concat(Array.from(writeMatrixInParts(matrix, format), (part) => Buffer.from(part)));

function splitAndConvert(bytes) {
  let sum = 0;
  for (const line of bytes.toString().split('\n')) for (const word of line.trim().split(/[ ,]+/)) sum += Number(word);
  return sum;
}

function row(file, bytes, unpack = (same) => same) {
  const { ours, naive } = race({ ours: { run: () => readMatrix(bytes) }, naive: { run: () => splitAndConvert(unpack(bytes)) } }, ONCE);
  const megabytes = unpack(bytes).length / 1e6;
  return { file, 'text, MB': Math.round(megabytes), read: duration(ours), 'MB/s': Math.round(megabytes / ours), 'speed / split and Number': naive / ours };
}

const large = randomSparse(500_000, 3_000_000), small = randomSparse(100_000, 600_000);
let text;
const writing = race({ ours: { run: () => (text = written(large, 'matrix-market')) } }, ONCE).ours;

printTable('Reading files', [
  { ...row('Matrix Market', text), write: duration(writing) },
  row('Matrix Market, gzipped', gzipSync(written(small, 'matrix-market'), { level: 1 }), gunzipSync),
  row('Rutherford-Boeing', written(small, 'harwell-boeing')),
  row('CSV', written(new DenseMatrix(1000, 1000, filled(1e6, random)), 'csv')),
]);
