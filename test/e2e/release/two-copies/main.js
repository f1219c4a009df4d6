// Loads two copies in a given order, and prints what each sees of the other's work:
// `node main.js "import today" "localize today" "require released"`
import { createRequire } from 'node:module';
import { observeHttp } from './http.js';
import { listKeys, observeSharing } from './sharing.js';

const LOADERS = { import: (name) => import(name), require: createRequire(import.meta.url) };

/** Each first use touches another part of the shared state. */
const USES = {
  localize: (copy) => copy.localize([{ code: 'required', path: '' }]),
  define: (copy) => copy.defineIssue('early', 'Early'),
  scope: (copy) => copy.withLocale('de', () => {}),
  set: (copy) => copy.setLocalizer(copy.createLocalizer({ catalogs: { fr: { required: 'Tôt' } } })),
};

const copies = {};
for (const step of process.argv.slice(2)) {
  const [verb, name] = step.split(' ');
  if (verb in USES) USES[verb](copies[name]);
  else {
    const load = (entry) => LOADERS[verb](`${name}/${entry}`);
    copies[name] = { ...(await LOADERS[verb](name)), load };
  }
}

// The release looks first, as any use of today's copy could fill in what it had left out.
const { released, today } = copies;
const results = {};
for (const [name, copy] of Object.entries({ released, today })) {
  results[name] = {
    keys: listKeys(copy),
    french: copy.localize([{ code: 'required', path: '' }], { locale: 'fr' })[0].usedLanguage,
  };
}
for (const [name, maker, user] of [
  ['released', today, released],
  ['today', released, today],
]) {
  results[name].sharing = await observeSharing(maker, user, name);
  results[name].http = await observeHttp(maker, user);
}
console.log(JSON.stringify(results));
