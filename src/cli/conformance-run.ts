import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  formatReport, moduleImplementation, parseVectors, type Precision, referenceVectorUrls, type Report, type ReportFormat, runVectors, selectCases,
  type VectorCase,
} from '../conformance/index.js';
import { MatrixFileError } from '../io/error.js';
import { Adapter } from './conformance-process.js';
import { fileFailure, UsageError } from './failure.js';

export interface ConformanceOptions {
  impl?: string;
  exec?: string;
  routine?: string[];
  precision?: Precision[];
  format: ReportFormat;
  timeout: number;
  allowMissing?: boolean;
}

function casesAt(path: string): VectorCase[] {
  try {
    if (!statSync(path).isDirectory()) return parseVectors(readFileSync(path), path);
    const files = readdirSync(path, { withFileTypes: true }).filter((entry) => /\.csv$/i.test(entry.name) && !entry.isDirectory());
    if (files.length === 0) throw new UsageError(`the folder ${path} has no .csv file`);
    return files.map(({ name }) => join(path, name)).sort().flatMap(casesAt);
  } catch (error) {
    throw error instanceof MatrixFileError ? new UsageError(error.message) : fileFailure('read', path, error);
  }
}

function shippedFiles(): string[] {
  return referenceVectorUrls().map((url) => fileURLToPath(url)).map((path) => (relative('.', path).startsWith('..') ? path : relative('.', path)));
}

/** A filter that matches nothing is a slip, and must not pass for a clean run. */
function casesToRun(paths: readonly string[], { routine: routines, precision: precisions }: ConformanceOptions): VectorCase[] {
  const cases = selectCases((paths.length > 0 ? paths : shippedFiles()).flatMap(casesAt), { precisions });
  const inPrecision = precisions ? ` in precision ${precisions.join(', ')}` : '';
  const unmatched = routines?.find((name) => selectCases(cases, { routines: [name] }).length === 0);
  if (unmatched !== undefined) throw new UsageError(`there is no case of the routine ${unmatched}${inPrecision}`);
  if (cases.length === 0) throw new UsageError(`there is no case to run${inPrecision}`);
  return selectCases(cases, { routines });
}

async function runOnThisLibrary(cases: readonly VectorCase[]): Promise<Report> {
  const [faithful, matrix] = await Promise.all([import('../index.js'), import('../matrix/index.js')]);
  return runVectors(cases, moduleImplementation({ ...faithful, matrix }));
}

async function runOnAdapter(cases: readonly VectorCase[], adapter: Adapter, name: string): Promise<Report> {
  const problem = await adapter.start();
  if (problem !== undefined) throw new UsageError(`${name} did not start: ${problem}`);
  try {
    return await runVectors(cases, (call) => adapter.call(call));
  } finally {
    await adapter.close();
  }
}

function run(cases: readonly VectorCase[], { impl, exec, timeout }: ConformanceOptions): Promise<Report> {
  if (exec !== undefined) return runOnAdapter(cases, new Adapter(timeout, exec), exec);
  if (impl === undefined) return runOnThisLibrary(cases);
  const serving = [...process.execArgv, process.argv[1], 'conformance', `--serve=${impl}`];
  return runOnAdapter(cases, new Adapter(timeout, process.execPath, serving), impl);
}

export async function runConformance(paths: readonly string[], options: ConformanceOptions): Promise<void> {
  const report = await run(casesToRun(paths, options), options), { passed, missing } = report.counts;
  process.stdout.write(formatReport(report, options.format));
  if (passed === 0 || passed + (options.allowMissing ? missing : 0) < report.results.length) process.exitCode = 1;
}
