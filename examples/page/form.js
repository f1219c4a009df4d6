import { validateSync } from 'valingo/standard';
import { SignUp } from '../src/schema.js';
import { findLanguage, switchLanguage } from './language.js';
import { render } from './render.js';

const form = document.querySelector('form');
const picker = document.querySelector('#language');
const summary = document.querySelector('#summary');

// The page keeps issues and not messages, so it can show them again in any language.
let state = { issues: [] };
let isSending = false;

function update(changes) {
  state = { ...state, ...changes };
  render(state);
}

async function signUp() {
  const { seats, ...fields } = Object.fromEntries(new FormData(form));
  const result = validateSync(SignUp, seats ? { ...fields, seats: Number(seats) } : fields);
  if (!result.success) return { issues: result.issues };

  const response = await fetch('/sign-up', {
    method: 'POST',
    headers: { 'Accept-Language': picker.value, 'Content-Type': 'application/json' },
    body: JSON.stringify(result.value),
  });
  const { name, errors } = await response.json();
  if (response.ok) return { issues: [], status: 'done', name };
  return errors ? { issues: errors } : { status: 'failed' };
}

async function showLanguage() {
  try {
    await switchLanguage(picker.value);
    update();
  } catch {
    picker.value = document.documentElement.lang;
    update({ status: 'failed' });
  }
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (isSending) return;
  isSending = true;
  update({ status: undefined, ...(await signUp().catch(() => ({ status: 'failed' }))) });
  isSending = false;
  if (!state.status) summary.focus();
});

summary.addEventListener('click', (event) => {
  if (!event.target.hash) return;
  event.preventDefault();
  const field = form.querySelector(event.target.hash);
  field.focus();
  field.parentElement.scrollIntoView({ block: 'nearest' });
});

picker.addEventListener('change', showLanguage);
picker.value = findLanguage();
await showLanguage();
