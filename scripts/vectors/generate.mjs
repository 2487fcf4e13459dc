// Writes testdata/vectors from the reference implementations that Debian packages. It needs the built package.
//
//   npm run vectors                 every family
//   npm run vectors general band    the named modules of ./families
//
// A family's default export maps the name of each file to a function that yields its cases for one precision.
// It may also export `source`, which says where the results come from.
import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { formatVectors, parseVectors } from 'lapack-ts/conformance';
import { lapackSource } from './support/lapack.mjs';
import { precision } from './support/precision.mjs';

const known = readdirSync(new URL('families', import.meta.url)).filter((file) => file.endsWith('.mjs')).map((file) => file.slice(0, -4));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no family named ${unknown}. The families are ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of wanted) {
  const family = await import(`./families/${name}.mjs`);
  for (const [file, casesIn] of Object.entries(family.default)) {
    const cases = [...'sdcz'].flatMap((letter) => [...casesIn(precision(letter, file))]);
    const text = formatVectors(cases, [`Results of ${family.source ?? lapackSource()}; written by scripts/vectors/families/${name}.mjs`]);
    parseVectors(text, file);
    const path = new URL(`../../testdata/vectors/${file}.csv`, import.meta.url), draft = new URL(`${path}.tmp`);
    writeFileSync(draft, text);
    renameSync(draft, path);
    console.log(`${file}.csv: ${cases.length} cases, ${Math.ceil(text.length / 1000)} kB`);
  }
}
