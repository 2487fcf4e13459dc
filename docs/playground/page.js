// Small helpers for the page. Text always goes in as text, never as markup.
import { readMatrix } from 'lapack-ts/io';

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** The nodes of a text in which backticks mark code. */
export const withCode = (text) => text.split('`').map((part, i) => (i % 2 ? element('code', {}, part) : part));

export const verdict = (trouble, ...children) => element('div', { className: trouble ? 'verdict trouble' : 'verdict' }, ...children);

/** Fills a menu, and keeps the choice if it is still on offer. A menu without choices is hidden. */
export function offer(select, choices) {
  const chosen = select.value;
  select.replaceChildren(...choices.map((choice) => element('option', { selected: choice === chosen }, choice)));
  select.parentElement.hidden = choices.length === 0;
}

export function readTyped(textarea, largest) {
  const { matrix } = readMatrix(textarea.value, { name: textarea.name });
  if (Math.max(matrix.rows, matrix.columns) > largest) throw new Error(`${textarea.name} has more than the ${largest} rows or columns that this page shows.`);
  return matrix;
}

/** Keeps a section's result in step with its form. `load` fills the form from an example, and `draw` returns the nodes to show. */
export function connect(section, examples, load, draw) {
  const form = section.querySelector('form'), fields = form.elements;
  const update = (changed) => {
    if (changed === fields.example) load(fields, examples[fields.example.value]);
    let nodes;
    try {
      nodes = draw(fields);
    } catch (error) {
      nodes = [verdict(true, element('p', {}, error.message))];
    }
    section.querySelector('.result').replaceChildren(...nodes);
  };
  offer(fields.example, Object.keys(examples));
  form.addEventListener('input', ({ target }) => update(target));
  update(fields.example);
}
