import { createLocalizer, setLocalizer } from 'valingo';
import load from 'valingo/locales/load';
import { TEXTS } from './texts.js';

const root = document.documentElement;
const localizer = createLocalizer({ locale: () => root.lang });
setLocalizer(localizer);

let latest;

/** The first language of the browser that the page has. */
export const findLanguage = () =>
  navigator.languages.map((tag) => tag.split('-')[0]).find((tag) => tag in TEXTS) ?? 'en';

/** Fetches one language, and switches to it unless the user has chosen another since. */
export async function switchLanguage(tag) {
  latest = tag;
  if (tag !== 'en') {
    const own = fetch(`/locales/${tag}.json`).then((response) => response.json());
    const [shipped, catalog] = await Promise.all([load(tag), own]);
    localizer.add([shipped, { [tag]: catalog }]);
  }
  if (tag !== latest) return;
  root.lang = tag;
  root.dir = tag === 'ar' ? 'rtl' : 'ltr';
}
