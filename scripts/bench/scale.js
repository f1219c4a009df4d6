import * as v from 'valibot';
import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { compileCatalog, FASTEST_PEER } from './fastest-peer.js';
import { withText } from './form.js';
import { judge, median, milliseconds, printFigures } from './measure.js';

const localizer = createLocalizer({ catalogs: shipped });
const Rows = v.array(v.pipe(v.string(), v.minLength(3)));

const compiled = compileCatalog('de', shipped.de);

const ours = (issues) => localize(fromValibot(issues), { localizer, locale: 'de' });
const peer = (issues) => withText(issues, (code, params) => compiled[code](params));

function measure(task, count) {
  const { issues } = v.safeParse(Rows, new Array(count).fill(''));
  const run = () => {
    globalThis.gc();
    return milliseconds(() => task(issues));
  };
  return median([run(), run(), run()]);
}

const [few, many] = [measure(ours, 100_000), measure(ours, 1_000_000)];
printFigures('Many issues in one call', 'ms', {
  '100,000': few,
  '1,000,000': many,
  [`1,000,000 with ${FASTEST_PEER}`]: measure(peer, 1_000_000),
});
judge('ten times the issues, in times the time', many / few, { atMost: 20 });
