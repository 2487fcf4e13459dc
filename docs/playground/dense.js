import { meaningOf } from '../../src/cli/explain/contract.ts';
import { traceCall } from './call.js';
import { DRIVERS } from './drivers.js';
import { connect, element, offer, readTyped, verdict, withCode } from './page.js';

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
};

function cellText(cell) {
  if (!cell) return '·';
  if (cell.length === 0) return '…';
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
    element('th', { scope: 'row' }, element('code', {}, name), written ? element('mark', {}, hadValues ? 'overwritten' : 'written') : ''),
    element('td', {}, cellTable(shown(before))),
    element('td', {}, cellTable(shown(after), shown(before))),
    element('td', { className: 'meaning' }, ...withCode(text)));
}

export function startDense(section, contracts) {
  offer(section.querySelector('[name=driver]'), Object.keys(DRIVERS));
  const load = (fields, example) => {
    for (const [name, value] of Object.entries({ precision: 'd', ...example })) fields[name].value = value;
  };
  connect(section, EXAMPLES, load, (fields) => {
    const driver = fields.driver.value, contract = contracts[fields.precision.value + driver];
    for (const flag of ['fact', 'trans', 'uplo']) offer(fields[flag], [...DRIVERS[driver][flag] ?? '']);
    const flags = Object.fromEntries(Object.keys(DRIVERS[driver]).map((flag) => [flag, fields[flag].value]));
    const A = readTyped(fields.A, 12), { info, args } = traceCall(contract, flags, A, readTyped(fields.B, 12));
    const heading = element('tr', {}, ...['Argument', 'Before', 'After', 'Meaning'].map((title) => element('th', { scope: 'col' }, title)));
    return [
      verdict(info !== 0,
        element('p', {}, element('a', { href: `../functions/lapack-ts.${contract.name}.html` }, contract.name), ' returned ', element('strong', {}, `INFO = ${info}`)),
        ...meaningOf(contract, String(info), A.rows).map((paragraph) => element('p', {}, ...withCode(paragraph)))),
      element('p', { className: 'meaning' }, 'A dot is an element without a value.',
        flags.fact === 'F' ? ' The factors come from an earlier call.' : ''),
      element('div', { className: 'scroll' }, element('table', { className: 'arguments' }, element('thead', {}, heading), element('tbody', {}, ...args.map(argumentRow)))),
    ];
  });
}
