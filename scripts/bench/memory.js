import { createLocalizer, localize, withLocale } from 'valingo';
import shipped from 'valingo/locales';
import { judge } from './measure.js';

const app = createLocalizer({ catalogs: shipped }).extend({});
const tags = Object.keys(shipped);
const issueOf = (number) => ({
  code: 'string.tooShort',
  path: `rows.${number}`,
  params: { min: number },
});
const catalogOf = (number) => ({ de: { ...shipped.de, 'string.tooShort': `${number}: {min}` } });

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1024 ** 2;
}

/** The cache fills and empties in turn, so the heap is read at many moments, and the worst counts. */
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
  withLocale({ locale, localizer: app }, () => localize([issueOf(number)]));
});
grow('1,000 reloads', 1000, (number) => {
  app.update(catalogOf(number));
  localize([issueOf(1)], { localizer: app, locale: 'de' });
});
grow('10,000 dropped tenants', 10_000, (number) => {
  localize([issueOf(1)], { localizer: app.extend(catalogOf(number)), locale: 'de' });
});
