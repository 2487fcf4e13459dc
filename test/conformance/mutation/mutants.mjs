// Plants each fault in each routine that it fits, and asks whether the default run notices.
import { readFileSync } from 'node:fs';
import * as library from 'lapack-ts';
import {
  generateCases, listCoverage, moduleImplementation, parseVectors, referenceVectorUrls, runVectors,
} from 'lapack-ts/conformance';
import { FAULTS } from './faults.mjs';
import { Memory } from './memory.mjs';
import { SURVIVORS } from './survivors.mjs';

const CONTRACTS = JSON.parse(readFileSync(new URL('../../../dist/contracts.json', import.meta.url), 'utf8'));
const ours = moduleImplementation(library);

function right({ call }) {
  const reply = ours(call);
  if (reply.status !== 'done') throw new Error(reply.message);
  return new Memory({ ...call, arguments: reply.arguments });
}

function routineFor({ routine: name, precision }) {
  const file = referenceVectorUrls().find((url) => url.pathname.endsWith(`/${name.slice(1)}.csv`));
  const stored = file ? parseVectors(readFileSync(file)) : [];
  const cases = [
    ...generateCases({ routines: [name], precisions: [precision] }), ...stored,
  ].filter(({ routine }) => routine === name);
  const rows = Object.fromEntries(cases[0].arguments.map((row) => [row.name, row]));
  const textOf = (flag) => CONTRACTS[name]?.parameters.find((parameter) => parameter.name === flag).text ?? '';
  const allows = (flag, value) => typeof value === 'number' || textOf(flag).includes(`'${value}'`);
  return { name, precision, cases, rows, allows };
}

/** Only a verdict counts, and a refusal that is the fault itself. A slip in the planting is an error. */
async function isCaught(fault, { name, cases }) {
  for (const vector of cases) {
    let slip;
    const { counts } = await runVectors([vector], (call) => {
      try {
        return { status: 'done', arguments: fault.run(new Memory(call), right).call.arguments };
      } catch (error) {
        if (error instanceof TypeError) slip = error;
        throw error;
      }
    });
    if (slip) throw new Error(`"${fault.name}" cannot be planted in ${name}`, { cause: slip });
    if (counts.passed === 0) return true;
  }
  return false;
}

export const coveredRoutines = (filter) => listCoverage(filter).filter(({ reason }) => !reason);

/** Each mutant of these routines: whether it was caught, and if not, the known reason. */
export async function mutantsOf(routines) {
  const mutants = [];
  for (const each of routines) {
    const routine = routineFor(each);
    for (const fault of FAULTS.filter(({ fits }) => fits(routine))) {
      const caught = await isCaught(fault, routine);
      const reason = SURVIVORS.find(([faults, names]) => faults.test(fault.name) && names.test(routine.name))?.[2];
      mutants.push({ fault: fault.name, routine: routine.name, caught, reason });
    }
  }
  return mutants;
}
