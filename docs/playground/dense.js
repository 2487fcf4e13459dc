import { flagsOf, SPLIT_COLUMNS } from '../../scripts/reference/arguments.js';
import { driverKind } from '../../scripts/reference/kinds.js';
import { problemOf } from '../../scripts/reference/problems.js';
import { programOf } from '../../scripts/reference/program.js';
import { meaningOf } from '../../src/cli/explain/contract.ts';
import { traceCall } from './call.js';
import { connect, element, offer, readField, verdict, withCode } from './page.js';

const EXAMPLES = {
  'Badly scaled rows': { driver: 'gesvx', A: '2000 1000 0\n1 3 1\n0 0.001 0.004', B: '4000\n10\n0.014' },
  'Row exchanges': { driver: 'gesv', A: '1 2 0\n4 1 1\n2 8 3', B: '5\n9\n27' },
  'Singular': { driver: 'gesvx', A: '1 2 4\n2 4 8\n1 0 1', B: '1\n2\n3' },
  'Singular to working precision': { driver: 'gesvx', A: '1 1\n1 1.0000000000000002', B: '2\n2' },
  'Tridiagonal': { driver: 'gtsvx', A: '1 2 0 0\n4 1 2 0\n0 4 1 2\n0 0 4 1', B: '3\n7\n7\n5' },
  'Band': { driver: 'gbsv', A: '1 2 1 0\n4 1 2 1\n0 4 1 2\n0 0 4 1', B: '4\n8\n7\n5' },
  'Positive definite': { driver: 'posv', A: '4 2 2\n2 5 3\n2 3 6', B: '8\n10\n11' },
  'Indefinite': { driver: 'sysv', A: '0 1 2\n1 0 3\n2 3 1', B: '3\n4\n6' },
  'Complex': { driver: 'gesvx', precision: 'z', A: '1+1i 2\n3i 4-1i', B: '3+1i\n4+2i' },
  'Hilbert': { driver: 'posvx', A: '[1 1/2 1/3; 1/2 1/3 1/4; 1/3 1/4 1/5]', B: '[1; 0; 0]' },
  'Least squares': { driver: 'gels' },
  'Symmetric eigenvalues': { driver: 'syev' },
  'Complex eigenvalues': { driver: 'geev' },
  'Singular values': { driver: 'gesdd' },
};

function cellText(cell) {
  if (!cell) return '·';
  if (cell.length === 0) return '…';
  if (cell[0].code) return cell[0].code;
  if (typeof cell[0] === 'string') return `'${cell[0]}'`;
  const [re, im] = cell.map((x) => (x !== 0 && Math.abs(x) < 1e-4 ? x.toExponential(2) : String(Number(x.toPrecision(5)))));
  return im === undefined ? re : `${re}${im.startsWith('-') ? '' : '+'}${im}i`;
}

const differs = (x, y) => String(x) !== String(y);

function cellTable(rows, earlier = rows) {
  return element('table', { className: 'cells' }, ...rows.map((row, i) => element('tr', {}, ...row.map((cell, j) => (
    element('td', {}, differs(cell, earlier[i][j]) ? element('mark', {}, cellText(cell)) : cellText(cell)))))));
}

function argumentRow({ name, text, before, after }) {
  const written = differs(before, after), hadValues = before.flat().some(Boolean);
  const shown = (rows) => (rows[0].length > 4 && /work$/.test(name) ? [[...rows[0].slice(0, 3), []]] : rows);
  return element('tr', { id: `argument-${name}` },
    element('th', { scope: 'row' }, element('code', {}, name),
      written ? element('mark', {}, hadValues ? 'overwritten' : 'written') : ''),
    element('td', { className: 'before' }, cellTable(shown(before))),
    element('td', { className: 'after' }, cellTable(shown(after), shown(before))),
    element('td', { className: 'meaning' }, ...withCode(text)));
}

const GROUPS = {
  system: 'Linear systems', fit: 'Least squares', symmetric: 'Symmetric eigenvalues',
  general: 'General eigenvalues', singular: 'Singular values',
};

function codeBlock(code) {
  const copy = element('button', { type: 'button', onclick: () => navigator.clipboard.writeText(code) }, 'Copy');
  return element('details', { className: 'code', open: true },
    element('summary', {}, 'The call as code'), copy, element('pre', {}, code));
}

function resultOf(contract, flags, A, B, remarks) {
  const { info, described, args } = traceCall(contract, flags, A, B);
  const heading = element('tr', {},
    ...['Argument', 'Before', 'After', 'Meaning'].map((title) => element('th', { scope: 'col' }, title)));
  const link = element('a', { href: `../functions/lapack-ts.${contract.name}.html` }, contract.name);
  return [
    verdict(info !== 0,
      element('p', {}, link, ' returned ', element('strong', {}, `INFO = ${info}`)),
      ...meaningOf(contract, String(info), A.rows).map((paragraph) => element('p', {}, ...withCode(paragraph)))),
    element('p', { className: 'meaning' }, [...remarks, 'A dot is an element without a value.'].join(' ')),
    element('table', { className: 'arguments' }, element('thead', {}, heading),
      element('tbody', {}, ...args.map(argumentRow))),
    codeBlock(programOf(contract, described, [])),
  ];
}

export function startDense(section, contracts) {
  const form = section.querySelector('form'), { driver, precision, A, B } = form.elements;
  const stemsOf = (kind) =>
    [...new Set(Object.keys(contracts).filter((name) => driverKind(name) === kind).map((name) => name.slice(1)))].sort();
  driver.append(...Object.entries(GROUPS).map(([kind, label]) =>
    element('optgroup', { label }, ...stemsOf(kind).map((stem) => element('option', {}, stem)))));

  // Matrices that nobody has typed follow the driver.
  let suggested = [];
  const load = (fields, example) => {
    for (const [name, value] of Object.entries({ precision: 'd', A: '', B: '', ...example })) fields[name].value = value;
    suggested = [A.value, B.value];
  };
  connect(section, EXAMPLES, load, (fields, changed, wanted) => {
    offer(precision, [...'sdcz'].filter((letter) => contracts[letter + driver.value]), 'dz');
    const contract = contracts[precision.value + driver.value];
    const hasB = contract.parameters.some(({ name }) => /^b[pb]?$/.test(name));
    const isUntouched = A.value === suggested[0] && B.value === suggested[1];
    const isOwn = suggested.isOwn && changed === precision;
    if (A.value === '' ? changed !== A : isUntouched && (changed === driver || isOwn)) {
      [A.value, B.value] = suggested = Object.assign(problemOf(contract.name), { isOwn: true });
    }
    if (EXAMPLES[fields.example.value]?.driver !== driver.value) fields.example.value = '';
    B.parentElement.hidden = !hasB;

    const flags = Object.entries(flagsOf(contract)), menus = flags.map(([name, letters]) => {
      const menu = fields[name] ?? element('label', {}, name.toUpperCase(), element('select', { name })).lastChild;
      if (changed === fields.example) menu.value = '';
      offer(menu, [...letters], wanted.get(name) ?? '');
      return menu;
    });
    const holder = form.querySelector('.flags'), labels = menus.map((menu) => menu.parentElement);
    if (labels.length !== holder.children.length || labels.some((label, k) => label !== holder.children[k])) {
      holder.replaceChildren(...labels);
    }
    const chosen = Object.fromEntries(menus.map(({ name, value }) => [name, value]));
    const remarks = [
      SPLIT_COLUMNS[driver.value], chosen.fact === 'F' && 'The factors come from an earlier call.',
    ].filter(Boolean);
    return resultOf(contract, chosen, readField(A, 12), hasB ? readField(B, 12) : undefined, remarks);
  });
}
