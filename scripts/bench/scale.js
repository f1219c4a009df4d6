import * as v from 'valibot';
import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { judge, median, milliseconds, printFigures } from './measure.js';

const localizer = createLocalizer({ catalogs: shipped });
const Rows = v.array(v.pipe(v.string(), v.minLength(3)));

function timeFor(count) {
  const { issues } = v.safeParse(Rows, new Array(count).fill(''));
  const run = () => {
    globalThis.gc();
    return milliseconds(() => localize(fromValibot(issues), { localizer, locale: 'de' }));
  };
  return median([run(), run(), run()]);
}

const [few, many] = [timeFor(100_000), timeFor(1_000_000)];
printFigures('Many issues in one call', 'ms', { '100,000': few, '1,000,000': many });
judge('ten times the issues, in times the time', many / few, { atMost: 20 });
