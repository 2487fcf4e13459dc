import { readFileSync } from 'node:fs';
import { readMatrix } from 'lapack-ts/io';

/** Text in which ` / ` separates lines. */
export const file = (text) => `${text.replaceAll(' / ', '\n')}\n`;
export const rowsOf = (input, options = {}) => readMatrix(input, options).matrix.toRows();
export const c = (re, im) => ({ re, im });
export const samplePath = (name) => `${import.meta.dirname}/../../testdata/matrices/${name}`;
export const sample = (name) => readFileSync(samplePath(name));
