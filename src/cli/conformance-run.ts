import {
  type CaseResult, formatReport, formatVectors, type Implementation, moduleImplementation, type Report,
  type ReportFormat, runVectors, type VectorCase,
} from '../conformance/index.js';
import { type Selection, Suite } from './conformance-cases.js';
import { Adapter } from './conformance-process.js';
import { UsageError } from './failure.js';
import { checkOutput, writeOutputs } from './output.js';
import { clearProgress } from './progress.js';

export interface ConformanceOptions extends Selection {
  impl?: string;
  exec?: string;
  format: ReportFormat;
  timeout: number;
  allowMissing?: boolean;
  saveFailures?: string;
  list?: boolean;
}

type Run = (implementation: Implementation) => Promise<Report>;

/** A port that is wrong throughout would otherwise fill the disk. */
const SAVED_PER_ROUTINE = 3;

async function runOnAdapter(run: Run, adapter: Adapter, name: string): Promise<Report> {
  const problem = await adapter.start();
  if (problem !== undefined) throw new UsageError(`${name} did not start: ${problem}`);
  try {
    return await run((call) => adapter.call(call));
  } finally {
    await adapter.close();
  }
}

async function runOnChoice(run: Run, { impl, exec, timeout }: ConformanceOptions): Promise<Report> {
  if (exec !== undefined) return runOnAdapter(run, new Adapter(timeout, exec), exec);
  if (impl !== undefined) {
    const serving = [...process.execArgv, process.argv[1], 'conformance', `--serve=${impl}`];
    return runOnAdapter(run, new Adapter(timeout, process.execPath, serving), impl);
  }
  const [faithful, matrix] = await Promise.all([import('../index.js'), import('../matrix/index.js')]);
  return run(moduleImplementation({ ...faithful, matrix }));
}

/** A line for each routine: how many stored cases it has, and whether cases are generated. */
function listing({ stored, known }: Suite, format: ReportFormat): string {
  if (format === 'junit') throw new UsageError('--list writes text or JSON');
  const rows = new Map(known.map(({ routine, reason }) => [routine, { routine, stored: 0, generated: !reason, reason }]));
  for (const { routine } of stored) {
    const row = rows.get(routine) ?? { routine, stored: 0, generated: false, reason: undefined };
    rows.set(routine, { ...row, stored: row.stored + 1 });
  }
  if (format === 'json') return `${JSON.stringify([...rows.values()], null, 2)}\n`;
  const lines = [...rows.values()].map(({ routine, stored: count, generated, reason }) => {
    const kinds = [...generated ? ['generated'] : [], ...count > 0 ? [`${count} stored`] : []];
    return `${routine.padEnd(17)} ${kinds.join(', ') || `NOT COVERED: ${reason}`}\n`;
  });
  return `${lines.join('')}${lines.filter((line) => !line.includes('NOT')).length} of ${rows.size} routines are covered\n`;
}

export async function runConformance(paths: readonly string[], options: ConformanceOptions): Promise<void> {
  const suite = new Suite(paths, options), { saveFailures, format } = options, failed = new Map<string, VectorCase[]>();
  if (options.list) return writeOutputs([{ path: '-', parts: [listing(suite, format)] }]);
  if (saveFailures === '-') throw new UsageError('--save-failures needs a file, as the report goes to standard output');
  if (saveFailures !== undefined) checkOutput(saveFailures, [...suite.files, options.impl]);
  const keep = ({ status, routine }: CaseResult, vector: VectorCase): void => {
    if (saveFailures === undefined || status === 'passed' || status === 'missing') return;
    failed.set(routine, [...failed.get(routine) ?? [], vector].slice(0, SAVED_PER_ROUTINE));
  };

  const report = await runOnChoice((implementation) => runVectors(suite.cases(), implementation, keep), options);
  const { passed, missing } = report.counts;
  clearProgress();
  process.stdout.write(formatReport(report, format));
  if (saveFailures !== undefined && failed.size > 0) {
    await writeOutputs([{ path: saveFailures, parts: [formatVectors([...failed.values()].flat())] }]);
  }
  if (passed === 0 || passed + (options.allowMissing ? missing : 0) < report.results.length) process.exitCode = 1;
}
