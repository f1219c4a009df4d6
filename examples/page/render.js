// All text is set as text and never as HTML, because it can hold what a user typed.
import { localize, toFieldErrors, toProblem } from 'valingo';
import { SHOW_DAY } from '../src/schema.js';
import { TEXTS } from './texts.js';

const find = (selector) => document.querySelector(selector);
const findAll = (selector) => document.querySelectorAll(selector);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Writes the whole page in the current language. */
export function render({ issues, status, name = '' }) {
  const { lang } = document.documentElement;
  const texts = TEXTS[lang];
  document.title = texts.title;
  for (const element of findAll('[data-text]')) element.textContent = texts[element.dataset.text];
  // Labels and choices are keys, so the form and its errors use the same words.
  for (const element of findAll('form label'))
    element.textContent = localize([{ code: 'invalid', path: element.htmlFor }])[0].label;
  for (const element of findAll('[data-key]'))
    element.textContent = localize([{ code: element.dataset.key, path: '' }])[0].message;
  find('#day').textContent = new Date(SHOW_DAY).toLocaleDateString(lang, {
    dateStyle: 'full',
    timeZone: 'UTC',
  });

  renderSummary(issues);
  renderFieldErrors(issues);

  const [before, after] = (texts[status] ?? '').split('{name}');
  const rest = after === undefined ? [] : [create('bdi', { textContent: name }), after];
  find('#status').className = status ?? '';
  find('#status').replaceChildren(before, ...rest);
  document.body.hidden = false;
}

function renderSummary(issues) {
  const { title, errors } = toProblem(issues, { named: true });
  const items = errors.map(({ path, message }) => {
    const item = create('li');
    item.append(path ? create('a', { href: `#${path}`, textContent: message }) : message);
    return item;
  });
  find('#summary').hidden = items.length === 0;
  find('#summary h2').textContent = title;
  find('#summary ul').replaceChildren(...items);
}

function renderFieldErrors(issues) {
  const errors = toFieldErrors(localize(issues));
  for (const field of findAll('form [name]')) {
    field.ariaInvalid = field.name in errors;
    find(`#${field.name}-error`).textContent = errors[field.name]?.join(' ') ?? '';
  }
}
