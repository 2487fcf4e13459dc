// Calls that must do no work: a legal case with one argument changed.
import { complex } from '../dense.js';
import type { VectorArgument, VectorCase } from '../format/case.js';
import type { Choice } from './draft.js';
import { parametersOf, type Routine } from './signature.js';

/** The flags under which an argument counts. */
const NEEDS: Record<string, Record<string, Choice>> = {
  vl: { range: 'V' }, vu: { range: 'V' }, il: { range: 'I' },
  iu: { range: 'I' }, mv: { jobv: 'A' }, kl: { type: 'Z' }, ku: { type: 'Z' },
  equed: { fact: 'F' }, r: { fact: 'F', scaling: 'B' }, c: { fact: 'F', scaling: 'B' }, s: { fact: 'F', scaling: 'Y' },
};

/** Arguments whose fault releases of LAPACK do not report, or not at their position, or whose fault is no single value. */
const DISPUTED = /^.(stein (w|iblock)|disna [nd]|gesvj work|ggsv[dp]3 lwork|stemr li?work|stegr ldz)$/;

const numberIn = ({ entry }: VectorArgument): number => (typeof entry?.[0] === 'object' ? entry[0].re : 0);

function illegalValue(argument: VectorArgument, rows: readonly VectorArgument[]): string | number {
  const { name, type, shape } = argument, before = rows[rows.indexOf(argument) - 1];
  if (type === 'text') return '/';
  if (name.startsWith('ld')) return Math.max(0, before.shape.rows - 1);
  if (name === 'vu') return numberIn(before) - 1;
  if (name === 'cfrom' || name === 'cto') return NaN;
  return shape.kind !== 'scalar'
    || /^(inc.|l.?(work|hous2?)|itype|isgn|il|ilo|ifst|ilst|[mn]b|mm|nzc)$/.test(name) ? 0 : -1;
}

/** The same call with these inputs, after which nothing but INFO has changed. */
function withoutEffect(
  legal: VectorCase, title: string, inputs: Record<string, string | number>, info: number,
): VectorCase {
  const rows = legal.arguments.map((argument): VectorArgument => {
    const { name, direction, shape } = argument, value = inputs[name];
    const entry = typeof value === 'number' ? Array.from({ length: shape.rows }, () => complex(value))
      : value ?? argument.entry;
    return { ...argument, entry, exit: name === 'info' ? [complex(info)] : direction === 'inout' ? entry : undefined };
  });
  return { ...legal, title, arguments: rows };
}

export function* illegalCases(
  routine: Routine, legal: (flags: Record<string, Choice>) => VectorCase | undefined,
): Generator<VectorCase> {
  const plain = legal({});
  for (const [position, { name, isChecked }] of parametersOf(routine).entries()) {
    const vector = isChecked && !DISPUTED.test(`${routine.name} ${name}`) && (NEEDS[name] ? legal(NEEDS[name]) : plain);
    if (!vector) continue;
    const value = illegalValue(vector.arguments[position], vector.arguments);
    yield withoutEffect(vector, `illegal ${name}=${value}, generated`, { [name]: value }, -1 - position);
  }
}

/** These have `lwork`, but no query in some release of LAPACK. */
const WITHOUT_QUERY = /^.(tgex2|gesvj|gejsv|gesvdq|latrs3)$/;

export function* queryCases(legal: VectorCase | undefined): Generator<VectorCase> {
  if (!legal?.arguments.some(({ name }) => name === 'lwork') || WITHOUT_QUERY.test(legal.routine)) return;
  const query = withoutEffect(legal, 'generated: a workspace query', { lwork: -1 }, 0);
  yield { ...query, arguments: query.arguments.map((row) => (row.name === 'work' ? { ...row, direction: 'out' } : row)) };
}
