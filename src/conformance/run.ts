import { type Implementation, prepareCall, type Reply, type Slot } from './call.js';
import { isOutput, type Precision, type VectorCase } from './format/case.js';
import { describeError } from './module.js';
import { ruleFor, stemOf } from './rulebook.js';
import { Dismissed, type Failure, Trial } from './trial.js';
import { forbiddenWrite } from './untouched.js';

/**
 * How a case ended. `'failed'`: a result is wrong. `'missing'`: the implementation lacks the routine. `'error'`: it threw
 * or crashed, or the case could not be judged. `'timeout'`: it did not answer.
 */
export type Status = 'passed' | 'failed' | 'missing' | 'error' | 'timeout';

/** The verdict on one case. */
export interface CaseResult extends Omit<VectorCase, 'arguments'> {
  status: Status;
  failures: Failure[];
  /** The cause of a status other than `'passed'` and `'failed'`. */
  message?: string;
  /** What the implementation printed. */
  output?: string;
}

/** The verdicts of a run, in the order of its cases, and how many there are of each status. */
export interface Report {
  counts: Record<Status, number>;
  results: CaseResult[];
}

/** Which cases to run. A list that is left out allows all. */
export interface Filter {
  /** Names such as `dgesv`, or `gesv` for all its precisions; `*` stands for any text. */
  routines?: readonly string[];
  precisions?: readonly Precision[];
}

/** The cases that pass a filter. */
export function selectCases(cases: readonly VectorCase[], { routines, precisions }: Filter): VectorCase[] {
  const patterns = routines?.map((name) => new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`, 'i'));
  return cases.filter((vector) => (precisions?.includes(vector.precision) ?? true)
    && (patterns?.some((pattern) => pattern.test(vector.routine) || pattern.test(stemOf(vector))) ?? true));
}

/**
 * Runs cases, one after another, and judges their results. Whatever one case does, the run goes on.
 *
 * @param cases - From {@link parseVectors}.
 * @param implementation - From {@link moduleImplementation}, or a function of your own.
 */
export async function runVectors(cases: readonly VectorCase[], implementation: Implementation): Promise<Report> {
  const report: Report = { counts: { passed: 0, failed: 0, missing: 0, error: 0, timeout: 0 }, results: [] };
  for (const vector of cases) {
    const { routine, precision, title, source } = vector, reply = await ask(implementation, vector);
    const verdict = reply.status === 'done' ? judge(vector, reply.arguments) : { status: reply.status, failures: [], message: reply.message };
    report.results.push({ routine, precision, title, ...(source && { source }), ...verdict, ...(reply.output && { output: reply.output }) });
    report.counts[verdict.status]++;
  }
  return report;
}

async function ask(implementation: Implementation, vector: VectorCase): Promise<Reply> {
  try {
    return await implementation(prepareCall(vector));
  } catch (error) {
    return { status: 'error', message: `it threw ${describeError(error)}` };
  }
}

function judge(vector: VectorCase, slots: readonly Slot[]): Pick<CaseResult, 'status' | 'failures' | 'message'> {
  const failures: Failure[] = [];
  let trial: Trial | undefined, message: string | undefined;
  try {
    if (!vector.arguments.some(isOutput)) throw new Error('it has no output');
    const absent = vector.arguments.find(({ direction, exit }, k) =>
      slots[k]?.data === undefined && (direction !== 'return' || exit !== undefined));
    if (absent) return { status: 'error', failures, message: `it gave no value for ${absent.name}` };
    failures.push(...vector.arguments.flatMap((argument, k) => forbiddenWrite(argument, slots[k])));
    trial = new Trial(vector, slots);
    ruleFor(vector).judge(trial);
    trial.compareTheRest();
  } catch (error) {
    if (!(error instanceof Dismissed)) message = `the case cannot be judged: ${error instanceof Error ? error.message : String(error)}`;
  }
  failures.push(...trial?.failures ?? []);
  if (failures.length > 0) return { status: 'failed', failures };
  return message ? { status: 'error', failures, message } : { status: 'passed', failures };
}
