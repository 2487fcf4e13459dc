// Pictures of band, packed and reflector storage, for the arguments that use them. Indices count from 1.
const range = (length) => Array.from({ length }, (_, k) => k + 1);
const grid = (rows, columns, cell) =>
  range(rows).map((i) => range(columns).map((j) => cell(i, j).padEnd(4)).join('').trimEnd());

/** Titled blocks of lines, side by side. */
function panels(...blocks) {
  const width = Math.max(...blocks.flat().map(({ length }) => length)) + 4;
  const height = Math.max(...blocks.map(({ length }) => length));
  return range(height)
    .map((row) => blocks.map((lines) => (lines[row - 1] ?? '').padEnd(width)).join('').trimEnd()).join('\n');
}

const band = (letter, below, above, spare = 0) => grid(spare + below + above + 1, 4, (row, j) => {
  const i = row - spare - above - 1 + j;
  return i < 1 || i > 4 ? '*' : row <= spare ? '+' : `${letter}${i}${j}`;
});

function bandDrawing(routine, name, has) {
  const letter = name === 'bb' ? 'b' : 'a';
  if (has('uplo') && !has('kl')) {
    return panels(["uplo = 'U'", ...band(letter, 0, 2)], ["uplo = 'L'", ...band(letter, 2, 0)])
      + '\n* is not used. Order 4, with two diagonals beside the main one.';
  }
  const spare = Number(name === 'afb' || /^.gb(sv|trf|tf2|trs|con)$/.test(routine));
  return `${band(letter, 1, 1, spare).join('\n')}\n* is not used${spare ? '; + is room for U' : ''}. n = 4, kl = ku = 1.`;
}

function packedDrawing(letter) {
  const list = (isKept) =>
    range(3).map((j) => range(3).filter((i) => isKept(i, j)).map((i) => `${letter}${i}${j}`).join(' ')).join(' | ');
  return `uplo = 'U':  ${list((i, j) => i <= j)}\nuplo = 'L':  ${list((i, j) => i >= j)}\nn = 3; a bar ends a column.`;
}

const UNIT = 'vk holds reflector k, whose 1 is not stored.';
const REFLECTORS = {
  qr: () => [...grid(4, 3, (i, j) => (i <= j ? 'r' : `v${j}`)), `4×3: r is R; ${UNIT}`],
  lq: () => [...grid(3, 4, (i, j) => (i >= j ? 'l' : `v${i}`)), `3×4: l is L; ${UNIT}`],
  ql: () => [...grid(4, 3, (i, j) => (i > j ? 'l' : `v${j}`)), `4×3: l is L; ${UNIT}`],
  rq: () => [...grid(3, 4, (i, j) => (i < j ? 'r' : `v${i}`)), `3×4: r is R; ${UNIT}`],
  rz: () => [...grid(2, 4, (i, j) => (j > 2 ? `v${i}` : i <= j ? 'r' : '*')), `2×4: r is R; ${UNIT}`],
  hr: () => [...grid(4, 4, (i, j) => (i <= j + 1 ? 'h' : `v${j}`)), `ilo = 1, ihi = n = 4: h is H; ${UNIT}`],
  br: () => [
    ...grid(5, 4, (i, j) => (i === j ? 'd' : i + 1 === j ? 'e' : i > j ? `v${j}` : `u${i}`)),
    '5×4: d and e are B; vk and uk hold the reflectors of Q and of P.',
  ],
  tr: () => [
    panels(["uplo = 'U'", ...grid(4, 4, (i, j) => (i > j ? '*' : 'de'[j - i] ?? `v${j - 1}`))], [
      "uplo = 'L'", ...grid(4, 4, (i, j) => (i < j ? '*' : 'de'[i - j] ?? `v${j}`)),
    ]),
    `d and e are T; ${UNIT}`,
  ],
};
const LAYOUTS = {
  qr: /^(geq[rp]|ggqrf|(or|un)[gm](qr|2r)|gemqrt)/,
  lq: /^(gelq|(or|un)[gm](lq|l2)|gemlqt)/, ql: /^(geql|(or|un)[gm](ql|2l))/,
  rq: /^(gerq|ggrqf|(or|un)[gm](rq|r2))/, rz: /^(tzrzf|(or|un)mrz)/,
  hr: /^(geh|(or|un)[gm]hr)/, br: /^(geb[rd][d2]|(or|un)[gm]br)/,
  tr: /^((sy|he)t(rd|d2)|(or|un)[gm]tr)$/,
};

export function drawingOf({ name: routine, parameters, category }, { name, type }) {
  const has = (wanted) => parameters.some((parameter) => parameter.name === wanted), stem = routine.slice(1);
  if (!type.startsWith('Float') || /SuperLU|UMFPACK/.test(category)) return undefined;
  if (/^(ab|afb|bb)$/.test(name) || (name === 'a' && /^.b[ms]v$/.test(stem))) return bandDrawing(routine, name, has);
  if (/^(ap|afp|bp)$/.test(name)) return packedDrawing(name === 'bp' ? 'b' : 'a');
  const layout = name === (stem.startsWith('gem') ? 'v' : 'a')
    && Object.keys(LAYOUTS).find((key) => LAYOUTS[key].test(stem));
  return layout ? REFLECTORS[layout]().join('\n') : undefined;
}
