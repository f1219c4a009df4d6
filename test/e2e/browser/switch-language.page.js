import { createLocalizer, localize, setLocalizer } from 'valingo';
import fr from 'valingo/locales/fr';

const form = document.querySelector('form');
const language = document.querySelector('select');
setLocalizer(createLocalizer({ catalogs: { fr }, locale: () => language.value }));

let errors = [];

function show(issues) {
  const items = issues.map(({ message, usedLanguage }) =>
    Object.assign(document.createElement('li'), { textContent: message, lang: usedLanguage }),
  );
  document.querySelector('ul').replaceChildren(...items);
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const body = JSON.stringify(Object.fromEntries(new FormData(form)));
  ({ errors } = await (await fetch('/guests', { method: 'POST', body })).json());
  show(errors);
});

language.addEventListener('change', () => show(localize(errors)));
