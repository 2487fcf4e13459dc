const WIDTH = 840, LABELS = 320, ROW = 22, TOP = 34;
const [LEAST, MOST] = [0.25, 8];
const place = (speed) => LABELS + (WIDTH - LABELS - 50) * Math.log(Math.min(Math.max(speed, LEAST), MOST) / LEAST) / Math.log(MOST / LEAST);

/** An SVG bar chart of `{ work, peer, speed }` figures, grouped by peer, on a logarithmic scale. */
export function drawChart(figures) {
  const rows = [...new Set(figures.map(({ peer }) => peer))].flatMap((peer) => [{ heading: `Speed ÷ ${peer}` }, ...figures.filter((figure) => figure.peer === peer)]);
  const height = TOP + ROW * rows.length + 8, one = place(1);
  const grid = [0.25, 0.5, 1, 2, 4, 8].map((speed) => `<path d="M${place(speed).toFixed(1)} ${TOP - 6}V${height - 6}" stroke="${speed === 1 ? '#555' : '#ddd'}"/>`
    + `<text x="${place(speed).toFixed(1)}" y="${TOP - 12}" text-anchor="middle" fill="#555">${speed}×</text>`);
  const bars = rows.map(({ heading, work, speed }, i) => {
    const y = TOP + ROW * i, end = place(speed);
    if (heading) return `<text x="8" y="${y + 16}" font-weight="bold">${heading}</text>`;
    return `<text x="20" y="${y + 15}">${work}</text>`
      + `<rect x="${Math.min(one, end).toFixed(1)}" y="${y + 4}" width="${Math.abs(end - one).toFixed(1)}" height="14" fill="${speed >= 1 ? '#1f5fa8' : '#d9730d'}"/>`
      + `<text x="${(Math.max(one, end) + 5).toFixed(1)}" y="${y + 15}">${speed.toFixed(2)}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">`,
    '<title>The speed of lapack-ts as a multiple of native libraries</title>', `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`, ...grid, ...bars, '</svg>\n',
  ].join('\n');
}
