import { readdirSync, readFileSync } from 'node:fs';
import * as faithful from 'lapack-ts';
import { moduleImplementation, parseVectors, runVectors } from 'lapack-ts/conformance';
import * as matrix from 'lapack-ts/matrix';

const FOLDER = new URL('../../testdata/vectors/', import.meta.url);
const parsed = new Map();

export const library = { ...faithful, matrix };
export const vectorFiles = readdirSync(FOLDER).sort();
export const textOf = (file) => readFileSync(new URL(file, FOLDER), 'utf8');

/** The cases of a file of reference vectors. */
export function casesIn(file) {
  if (!parsed.has(file)) parsed.set(file, parseVectors(textOf(file), file));
  return parsed.get(file);
}

/** Runs the vectors of these rules against the library, with some of its exports replaced. */
export const runWith = (names, replacements = {}) =>
  runVectors(names.flatMap((name) => casesIn(`${name}.csv`)), moduleImplementation({ ...library, ...replacements }));

/** A file of vectors with these rows, the first of which is on line 3. */
export const fileOf = (...rows) => ['lapack-ts-vectors,1', 'kind,name,type,shape,entry,exit', ...rows, 'end', ''].join('\n');
