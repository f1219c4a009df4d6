import { createLocalizer, defineIssue, defineLabel, localize, withLocale } from 'valingo';
import shipped from 'valingo/locales';
import { HEADERS } from './headers.js';
import { judge } from './measure.js';

const app = createLocalizer({ catalogs: shipped }).extend({});
const tags = Object.keys(shipped);
const createIssue = (number) => ({
  code: 'string.tooShort',
  path: `rows.${number}`,
  params: { min: number },
});
const createCatalog = (number) => ({
  de: { ...shipped.de, 'string.tooShort': `${number}: {min}` },
});

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1024 ** 2;
}

/** The heap is read at many moments, and the worst counts. */
function grow(name, times, step) {
  const before = heap();
  let worst = 0;
  for (let number = 1; number <= times; number++) {
    step(number);
    if (number % (times / 100) === 0) worst = Math.max(worst, heap() - before);
  }
  judge(name, worst, { atMost: 20 });
}

console.log('\nGrowth of the heap, in MB');
grow('1,000,000 distinct headers and params', 1_000_000, (number) => {
  const locale = `${tags[number % tags.length].slice(0, 2)}-${100 + (number % 899)}, en;q=0.${number}`;
  withLocale({ locale, localizer: app }, () => localize([createIssue(number)]));
});
grow('1,000 reloads', 1000, (number) => {
  app.update(createCatalog(number));
  localize([createIssue(1)], { localizer: app, locale: 'de' });
});
grow('10,000 dropped tenants', 10_000, (number) => {
  localize([createIssue(1)], { localizer: app.extend(createCatalog(number)), locale: 'de' });
});

for (let number = 0; number < 2000; number++) defineIssue(`app.key${number}`, `Text ${number}`);
for (let number = 0; number < 500; number++) defineLabel(`form${number}.field`, `Label ${number}`);
const before = heap();
const tenants = Array.from({ length: 500 }, (_, number) =>
  app.extend({ de: { [number % 2 ? 'required' : 'label.form1.field']: `Text ${number}` } }),
);
for (const localizer of tenants) {
  for (const locale of HEADERS) {
    localize([{ code: 'required', path: 'form1.field' }, createIssue(1)], { localizer, locale });
  }
}
judge(`${tenants.length} one-text tenants over 2,000 keys and 500 labels`, heap() - before, {
  atMost: 10,
});
// The tenants must outlive the measurement.
tenants.length = 0;
