// Which cases a routine gets: combinations of its flags, each at some sizes.
import { range } from '../dense.js';
import type { VectorCase } from '../format/case.js';
import { Abandoned, type Choice, Draft, type Sizes } from './draft.js';
import { illegalCases, queryCases } from './illegal.js';
import { type Recipe, YES_NO } from './recipe.js';
import { parametersOf, type Routine } from './signature.js';

type Combination = Record<string, Choice>;

const INCREMENTS = [1, 2, -1, -3];
const USUAL_CHOICES: NonNullable<Recipe['choices']> = {
  uplo: 'UL', diag: 'NU', side: 'LR', trans: 'NTC', transa: 'NTC',
  transb: 'NTC', trana: 'NTC', tranb: 'NTC', jobz: 'VN', range: 'AVI',
  itype: [1, 2, 3], isgn: [1, -1], wantq: YES_NO, wantz: YES_NO,
  wantt: YES_NO, incx: INCREMENTS, incy: INCREMENTS, incv: INCREMENTS,
};

const sizes = ([m, n, k, nrhs, kl, ku]: number[]): Sizes => ({ m, n, k, nrhs, kl, ku });
/** Each is m, n, k, nrhs, kl and ku. */
const SMALL = [[7, 6, 4, 3, 2, 1], [4, 7, 3, 2, 1, 3], [5, 5, 5, 4, 0, 2], [12, 10, 6, 1, 3, 0]];
const EDGES = [
  [0, 0, 0, 2, 0, 0], [1, 1, 1, 1, 0, 0], [3, 0, 0, 1, 0, 0], [0, 3, 0, 1, 1, 1], [4, 4, 0, 0, 1, 1],
  [2, 2, 1, 3, 1, 1],
];
const LARGE = [[71, 67, 65, 3, 9, 5], [66, 69, 37, 5, 37, 35]];

function choicesOf(routine: Routine, { choices }: Recipe): [name: string, values: readonly Choice[]][] {
  const scalars = parametersOf(routine).filter(({ isArray }) => !isArray).map(({ name }) => name);
  return Object.entries({ ...USUAL_CHOICES, ...choices }).filter(([name]) => name[0] === '$' || scalars.includes(name))
    .map(([name, values]) => [name.replace('$', ''), [...values]]);
}

function hash(text: string): number {
  return [...text].reduce((code, letter) =>
    Math.imul(code ^ letter.charCodeAt(0), 0x01000193) ^ (code >>> 15), 0x811c9dc5 | 0);
}

const coverings = new Map<string, Combination[]>();

/** A short list of combinations in which any two values of two flags meet. Those with most new values come first. */
function covering(choices: [string, readonly Choice[]][]): Combination[] {
  const key = JSON.stringify(choices), known = coverings.get(key);
  if (known) return known;
  const all = choices.reduce<Combination[]>((list, [name, values]) =>
    list.flatMap((others) => values.map((value) => ({ ...others, [name]: value }))), [{}]);
  const candidates = all.filter((_, k) => k === 0 || (hash(`${k}.`) >>> 8) % all.length < 600).map((combination) => {
    const words = Object.entries(combination).map(String);
    return {
      combination,
      pairs: words.flatMap((word, i) => words.slice(i).map((other) => (other === word ? word : `${word} ${other}`))),
    };
  });
  const seen = new Set<string>(), list: Combination[] = [];
  while (candidates.length > 0) {
    const gains = candidates.map(({ pairs }) =>
      pairs.reduce((gain, pair) => gain + (seen.has(pair) ? 0 : pair.includes(' ') ? 1 : 100), 0));
    const best = Math.max(...gains);
    if (best === 0 && all.length > 24) break;
    const [{ combination, pairs }] = candidates.splice(gains.indexOf(best), 1);
    for (const pair of pairs) seen.add(pair);
    list.push(combination);
  }
  coverings.set(key, list);
  return list;
}

function makeCase(routine: Routine, { make }: Recipe, combination: Combination, size: number[]): VectorCase | undefined {
  const flags = Object.entries(combination).map(([name, value]) => `${name}=${value}`);
  for (let attempt = 0; attempt < 20; attempt++) {
    const draft = new Draft(routine, sizes(size), combination, hash(`${routine.name} ${flags} ${size} ${attempt}`));
    try {
      make(draft);
      const vector = draft.finish('');
      const orders = vector.arguments.filter(({ name, shape, direction }) =>
        shape.kind === 'scalar' && direction === 'in' && /^(m|n|k.?|nrhs|n_.*)$/.test(name));
      const shown = orders.map(({ name, entry }) => `${name}=${(entry?.[0] as { re: number }).re}`);
      return { ...vector, title: `generated: ${[...flags, ...shown.length > 0 ? shown : [`size=${size[1]}`]].join(' ')}` };
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      if (!error.mayRetry) break;
    }
  }
  return undefined;
}

const inLowerCase = (combination: Combination): Combination =>
  Object.fromEntries(Object.entries(combination)
    .map(([name, x]) => [name, typeof x === 'string' && x.length === 1 ? x.toLowerCase() : x]));

/** The cases of one routine. A quick run has a few small ones, and no large one. */
export function* casesOf(routine: Routine, recipe: Recipe, isQuick: boolean): Generator<VectorCase> {
  const choices = choicesOf(routine, recipe), combinations = covering(choices), titles = new Set<string>();
  const make = (combination: Combination, size: number[]): VectorCase | undefined =>
    makeCase(routine, recipe, combination, size);
  const isNew = (vector: VectorCase | undefined): vector is VectorCase =>
    vector !== undefined && titles.size < titles.add(vector.title).size;

  /** Cases that have each value of each flag once, and are at least `least`. */
  function* eachValue(
    list: readonly number[][], least: number, change = (combination: Combination) => combination,
  ): Generator<VectorCase> {
    const seen = new Set<string>();
    for (let turn = 0, made = 0; turn < Math.max(combinations.length, 2 * least); turn++) {
      const combination = combinations[turn % combinations.length], words = Object.entries(combination).map(String);
      const vector = made < least
        || words.some((word) => !seen.has(word)) ? make(change(combination), list[made % list.length]) : undefined;
      if (!vector) continue;
      for (const word of words) seen.add(word);
      made++;
      if (isNew(vector)) yield vector;
    }
  }

  if (isQuick) yield* eachValue([...SMALL.slice(0, 2), EDGES[0]], 3);
  if (isQuick) return;
  const small = range(Math.max(combinations.length, SMALL.length))
    .map((k) => make(combinations[k % combinations.length], SMALL[k % SMALL.length]));
  yield* small.filter(isNew);
  yield* eachValue([SMALL[1], SMALL[0]], 0, inLowerCase);
  for (const [k, size] of EDGES.entries()) {
    for (let turn = k, made = 0; made < (k < 2 ? 2 : 1) && turn < k + combinations.length; turn++) {
      const vector = make(combinations[turn % combinations.length], size);
      if (vector) made++;
      if (isNew(vector)) yield vector;
    }
  }
  yield* eachValue(LARGE, 2);

  const legal = (wanted: Combination): VectorCase | undefined => {
    const known = Object.fromEntries(Object.entries(wanted).filter(([name]) => name in combinations[0]));
    return combinations.reduce<VectorCase | undefined>((found, flags) =>
      found ?? make({ ...flags, ...known }, SMALL[0]), undefined);
  };
  yield* queryCases(legal({}));
  yield* illegalCases(routine, legal);
}
