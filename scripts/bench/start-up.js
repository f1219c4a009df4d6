import { execFileSync } from 'node:child_process';
import { judge, median, printFigures } from './measure.js';

/** Milliseconds, in a fresh process, from the first import to the first message. */
function timeWith(catalogs) {
  const script = `
    const start = performance.now();
    const { createLocalizer, localize } = await import('valingo');
    const localizer = createLocalizer({ catalogs: ${catalogs} });
    localize([{ code: 'string.tooShort', path: '', params: { min: 2 } }], { localizer, locale: 'de' });
    console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script]));
}

const rounds = Array.from({ length: 15 }, () => [
  timeWith('{}'),
  timeWith("(await import('valingo/locales')).default"),
]);
const [none, all] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
printFigures('Start-up, to the first message', 'ms', { 'no catalogs': none, 'all 40': all });
judge('ms that all 40 add', all - none, { atMost: 20 });
