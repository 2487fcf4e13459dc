// Copies the source of each routine into the site, where its page links to it.
import { read, write } from '../build/files.mjs';
import { CONTRACTS, escaped } from './routine-page.mjs';

for (const path of new Set(Object.values(CONTRACTS).map(({ source }) => source))) {
  write(`site/${path}.html`, `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${path}</title><pre>${escaped(read(path))}</pre>\n`);
}
