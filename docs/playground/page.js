// Small helpers for the page. Text always goes in as text, never as markup.
import { readTyped } from '../../scripts/reference/typed.js';

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** The nodes of a text in which backticks mark code. */
export const withCode = (text) => text.split('`').map((part, i) => (i % 2 ? element('code', {}, part) : part));

export const verdict = (trouble, ...children) =>
  element('div', { className: trouble ? 'verdict trouble' : 'verdict' }, ...children);

/** Fills a menu, and keeps the choice if it is still on offer; otherwise it takes the first of `preferred` that is. */
export function offer(select, choices, preferred = '') {
  const chosen = [select.value, ...preferred].find((choice) => choices.includes(choice));
  select.replaceChildren(...choices.map((choice) => element('option', { selected: choice === chosen }, choice)));
}

export function readField({ value, name }, largest) {
  const matrix = readTyped(value, name);
  if (Math.max(matrix.rows, matrix.columns) > largest) {
    throw new Error(`${name} has more than the ${largest} rows or columns that this page shows.`);
  }
  return matrix;
}

/** A longer text stays out of the address. */
const LONGEST_STATE = 2000;

/** The keys of a section's fields in the address. */
const prefixOf = ({ id }) => (id === 'dense' ? '' : `${id}.`);

function remember(section, fields, isFresh) {
  const prefix = prefixOf(section), isOwn = (key) => (prefix ? key.startsWith(prefix) : !key.includes('.'));
  const state = new URLSearchParams([...new URLSearchParams(location.search)].filter(([key]) => !isOwn(key)));
  for (const { name, value, parentElement } of fields) {
    if (value.length <= LONGEST_STATE && !parentElement.hidden && (!isFresh || name === 'example')) {
      state.set(prefix + name, value);
    }
  }
  history.replaceState(null, '', `?${state}${location.hash}`);
}

/**
 * Keeps a section's result and the address in step with its form. `load` fills the form from an example. `draw` gets the
 * fields, the one that changed, and what the address asked for at the start; it returns the nodes to show.
 */
export function connect(section, examples, load, draw) {
  const form = section.querySelector('form'), fields = form.elements, prefix = prefixOf(section);
  const show = (changed, wanted = new Map()) => {
    let nodes;
    try {
      nodes = draw(fields, changed, wanted);
    } catch (error) {
      nodes = [verdict(true, element('p', {}, error.message))];
    }
    section.querySelector('.result').replaceChildren(...nodes);
  };
  form.addEventListener('input', ({ target }) => {
    if (target === fields.example) load(fields, examples[target.value]);
    show(target);
    remember(section, fields, target === fields.example && !prefix);
  });

  const asked = new Map([...new URLSearchParams(location.search)].filter(([key]) => key.startsWith(prefix))
    .map(([key, value]) => [key.slice(prefix.length), value]));
  offer(fields.example, Object.keys(examples), [asked.get('example')]);
  load(fields, examples[fields.example.value]);
  for (const field of fields) {
    const value = asked.get(field.name) ?? (field.name === 'A' && asked.has('driver') ? '' : field.value);
    if (!field.options || [...field.options].some((option) => option.value === value)) field.value = value;
  }
  show(undefined, asked);
}
