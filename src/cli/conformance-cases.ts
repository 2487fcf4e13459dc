// Which cases a command line asks for.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type Coverage, generateCases, isIllegalCase, listCoverage, parseVectors, type Precision, referenceVectorUrls,
  selectCases, type VectorCase,
} from '../conformance/index.js';
import { MatrixFileError } from '../io/error.js';
import { fileFailure, UsageError } from './failure.js';
import { showProgress } from './progress.js';

export interface Selection {
  routine?: string[];
  precision?: Precision[];
  quick?: boolean;
  stored?: boolean;
  skipIllegal?: boolean;
}

/** The stored cases of a routine in a quick run. */
const QUICK_COUNT = 2;

function filesAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const files = readdirSync(path, { withFileTypes: true }).filter((entry) => !entry.isDirectory());
    const names = files.map(({ name }) => name).filter((name) => /\.csv$/i.test(name));
    if (names.length === 0) throw new UsageError(`the folder ${path} has no .csv file`);
    return names.map((name) => join(path, name)).sort();
  } catch (error) {
    throw fileFailure('read', path, error);
  }
}

function casesIn(path: string): VectorCase[] {
  try {
    return parseVectors(readFileSync(path), path);
  } catch (error) {
    throw error instanceof MatrixFileError ? new UsageError(error.message) : fileFailure('read', path, error);
  }
}

function shippedFiles(): string[] {
  const shortened = (path: string): string => (relative('.', path).startsWith('..') ? path : relative('.', path));
  return referenceVectorUrls().map((url) => shortened(fileURLToPath(url)));
}

export class Suite {
  readonly files: string[];
  readonly stored: VectorCase[];
  /** The routines for which cases are generated, and those for which they cannot be. */
  readonly known: Coverage[];

  /** A filter that matches nothing is a slip, and must not pass for a clean run. */
  constructor(paths: readonly string[], private readonly selection: Selection) {
    const { routine: routines, precision: precisions, quick, stored } = selection, seen = new Map<string, number>();
    const isEarly = ({ routine, precision }: VectorCase): boolean => {
      const count = (seen.get(precision + routine) ?? 0) + 1;
      seen.set(precision + routine, count);
      return count <= QUICK_COUNT;
    };
    const knownAmong = (names?: string[]): Coverage[] =>
      (paths.length > 0 || stored ? [] : listCoverage({ routines: names, precisions }));
    this.files = paths.length > 0 ? paths.flatMap(filesAt) : shippedFiles();
    const cases = selectCases(this.files.flatMap(casesIn), { precisions }).filter((vector) => this.allows(vector));

    const inPrecision = precisions ? ` in precision ${precisions.join(', ')}` : '';
    for (const name of routines ?? []) {
      const known = knownAmong([name]), reason = known[0]?.reason ? `: ${known[0].reason}` : '';
      if (selectCases(cases, { routines: [name] }).length > 0 || known.some((each) => !each.reason)) continue;
      throw new UsageError(`there is no case of the routine ${name}${inPrecision}${reason}`);
    }
    this.stored = selectCases(cases, { routines }).filter((vector) => !quick || isEarly(vector));
    this.known = knownAmong(routines);
    if (this.stored.length + this.known.length === 0) throw new UsageError(`there is no case to run${inPrecision}`);
  }

  /** Makes the cases as they are asked for, and shows how far that has come. */
  * cases(): Generator<VectorCase> {
    for (const [k, vector] of this.stored.entries()) {
      showProgress('stored cases', k / this.stored.length);
      yield vector;
    }
    const { routine: routines, precision: precisions, quick } = this.selection;
    const places = new Map(this.known.map(({ routine }, k) => [routine, k]));
    for (const vector of places.size > 0 ? generateCases({ routines, precisions, quick }) : []) {
      showProgress('generated cases', (places.get(vector.routine) ?? 0) / places.size);
      if (this.allows(vector)) yield vector;
    }
  }

  private allows(vector: VectorCase): boolean {
    return !this.selection.skipIllegal || !isIllegalCase(vector);
  }
}
