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

export function matcherOf(
  { routines, precisions }: Filter,
): (vector: Pick<VectorCase, 'routine' | 'precision'>) => boolean {
  const patterns = routines?.map((name) => new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`, 'i'));
  return (vector) => (precisions?.includes(vector.precision) ?? true)
    && (patterns?.some((pattern) => pattern.test(vector.routine) || pattern.test(stemOf(vector))) ?? true);
}

/** The cases that pass a filter. */
export function selectCases(cases: readonly VectorCase[], filter: Filter): VectorCase[] {
  return cases.filter(matcherOf(filter));
}

/**
 * Whether a case passes an illegal argument: its INFO is negative, or its routine has none and its title starts with
 * "illegal".
 */
export function isIllegalCase({ title, arguments: rows }: VectorCase): boolean {
  const info = rows.find(({ name }) => name === 'info')?.exit?.[0];
  return typeof info === 'object' ? info.re < 0 : title.startsWith('illegal');
}

/**
 * Runs cases, one after another, and judges their results. Whatever one case does, the run goes on.
 *
 * @param cases - From {@link parseVectors} or {@link generateCases}.
 * @param implementation - From {@link moduleImplementation}, or a function of your own.
 * @param onResult - Is told of each verdict.
 */
export async function runVectors(
  cases: Iterable<VectorCase>, implementation: Implementation, onResult?: (result: CaseResult, vector: VectorCase) => void,
): Promise<Report> {
  const report: Report = { counts: { passed: 0, failed: 0, missing: 0, error: 0, timeout: 0 }, results: [] };
  for (const vector of cases) {
    const { routine, precision, title, source } = vector, reply = await ask(implementation, vector);
    const verdict = reply.status === 'done' ? judge(vector, reply.arguments)
      : isRefusal(vector, reply) ? { status: 'passed' as const, failures: [] }
      : { status: reply.status, failures: [], message: reply.message };
    report.results.push({
      routine, precision, title, ...(source && { source }), ...verdict, ...(reply.output && { output: reply.output }),
    });
    report.counts[verdict.status]++;
    onResult?.(report.results[report.results.length - 1], vector);
  }
  return report;
}

/** A routine without INFO may answer an illegal argument with an exception. */
function isRefusal(vector: VectorCase, { message }: { message: string }): boolean {
  return message.startsWith('it threw') && isIllegalCase(vector) && !vector.arguments.some(({ name }) => name === 'info');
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
    if (!(error instanceof Dismissed)) {
      message = `the case cannot be judged: ${error instanceof Error ? error.message : String(error)}`;
    }
  }
  failures.push(...trial?.failures ?? []);
  if (failures.length > 0) return { status: 'failed', failures };
  return message ? { status: 'error', failures, message } : { status: 'passed', failures };
}
