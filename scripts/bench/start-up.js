import { execFileSync } from 'node:child_process';
import shipped from 'valingo/locales';
import { FASTEST_PEER } from './fastest-peer.js';
import { judge, median, printFigures } from './measure.js';

const SHIPPED = "(await import('valingo/locales')).default";

const withValingo = (catalogs) => `
  const { createLocalizer, localize } = await import('valingo');
  const localizer = createLocalizer({ catalogs: ${catalogs} });
  localize([{ code: 'string.tooShort', path: '', params: { min: 2 } }], { localizer, locale: 'de' });`;

const WITH_PEER = `
  const { default: MessageFormat } = await import('${FASTEST_PEER}');
  new MessageFormat('de').compile(${SHIPPED}.de['string.tooShort'])({ min: 2 });`;

/** Milliseconds, in a fresh process, from the first import to the first message. */
function measure(code) {
  const script = `const start = performance.now(); ${code} console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script]));
}

const scripts = [withValingo('{}'), withValingo(SHIPPED), WITH_PEER];
const rounds = Array.from({ length: 31 }, () => scripts.map(measure));
const [none, all, peer] = scripts.map((_, index) => median(rounds.map((round) => round[index])));
const languages = `all ${Object.keys(shipped).length} languages`;
printFigures('Start-up, to the first message', 'ms', {
  'no catalogs': none,
  [languages]: all,
  [`${languages}, ${FASTEST_PEER}`]: peer,
});
judge(`ms that ${languages} add`, median(rounds.map(([without, withAll]) => withAll - without)), {
  atMost: 20,
});
