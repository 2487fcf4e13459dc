// Writes the page that lists the routines by matrix type and precision.
import { read, write } from '../build/files.mjs';
import { moduleOf } from './routine-page.mjs';

const COLUMNS = { s: 'Single', d: 'Double', c: 'Complex', z: 'Double complex' };
/** The letter that gives a name its precision. In `dznrm2` and `scasum` it is the second, which is the argument's. */
const PRECISION = /^(?:umfpack_|sp_|i(?=.amax)|[sd](?=[cz](?:nrm2|asum)))?([sdcz])/;
/** These share a name with their real namesakes, but not a purpose. */
const APART = /^[cz](ladiv|rot)$|^s?dsdot$/;
const WITHOUT_PRECISION = /^(colamd|symamd|sp_(?!.(gemv|gemm|trsv))|set_|column|sym|diss)/;

const contracts = Object.values(JSON.parse(read('dist/contracts.json'))).sort((x, y) => x.name.localeCompare(y.name, 'en'));
const link = (name) => `{@link ${moduleOf(name)}!${name} ${name}}`;
const purposeOf = ({ summary }) =>
  /^.*?(?:[.:](?= [A-Z`]|$)|:(?= [a-z]+ [a-z]+ )|$)/m.exec(summary)[0].replace(/:$/, '.').replaceAll('|', '\\|');

const sections = [...new Set(contracts.map(({ category }) => category))].sort().map((category) => {
  const rows = new Map(), others = [];
  for (const contract of contracts.filter((each) => each.category === category)) {
    const { name } = contract;
    const [prefix, letter] = (category !== 'Ordering' && !WITHOUT_PRECISION.test(name) && PRECISION.exec(name)) || [];
    if (!letter) {
      others.push(`| ${link(name)} | ${purposeOf(contract)} |`);
      continue;
    }
    const stem = name.slice(prefix.length).replace(/^[il]_/, '').replace(/^un(?=[gm])/, 'or').replace(/^[sd](?=rot$)/, '');
    const key = stem.replace(/^[sdc](?=scal|rscl|gesv|posv)/, '*') + (APART.test(name) ? '*' : '');
    const row = rows.get(key) ?? rows.set(key, { s: [], d: [], c: [], z: [] }).get(key);
    row[letter].push(link(name));
    if (letter === 'd' || !row.purpose) row.purpose = purposeOf(contract);
  }
  const table = [...rows].sort(([x], [y]) => x.replace('*', '').localeCompare(y.replace('*', ''), 'en'))
    .map(([, row]) => `| ${Object.keys(COLUMNS).map((letter) => row[letter].join(' ')).join(' | ')} | ${row.purpose} |`);
  return [
    `## ${category}`,
    ...table.length > 0 ? [[
      `| ${Object.values(COLUMNS).join(' | ')} | Purpose |`, '| --- | --- | --- | --- | --- |', ...table,
    ].join('\n')] : [],
    ...others.length > 0 ? [['| Any precision | Purpose |', '| --- | --- |', ...others].join('\n')] : [],
  ].join('\n\n');
});
write('docs/derived/routines.md',
  `---\ntitle: Routines by precision\n---\n\n# Routines by precision\n\n${sections.join('\n\n')}\n`);
