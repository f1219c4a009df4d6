// Has a release's own command make every kind of file, as over the life of a project.
import { createApp, succeed } from './app.js';

/** Four languages with the same plural forms, so that one set of texts serves them all. */
export const SHAPES = { entries: 'pl', flat: 'ru', nested: 'uk', tree: 'cs' };

export const TEXTS = {
  'booking.seats': '{left, plural, one {# место} few {# места} many {# мест} other {# места}}',
  'booking.quote': `=„{name}“, "a"; it''s <b> & \\ 🎭`,
  'booking.lines': '第一行\n  السطر الثاني\tζ',
  'booking.stale': 'Za późno',
  'booking.gone': 'Už není',
  'label.guests.*.email': 'Почта',
  'required@email': 'Нет: {label}',
};

const SEEDS = {
  flat: { 'booking.stale': 'x' },
  nested: { booking: { stale: 'x' } },
  tree: { booking: { stale: { $value: { code: 'booking.stale', message: 'x' } } } },
};

const keys = (more) => `import { defineIssue, defineLabel } from 'valingo';
defineIssue('booking.seats', '{left, plural, one {# seat} other {# seats}}', {
  description: 'Beside the "seat" picker',
  params: { left: 'Seats still free' },
});
defineIssue('booking.quote', '"{name}" is <taken>');
defineIssue('booking.lines', 'One\\nTwo');
defineIssue('required@email', 'No {label}');
defineLabel('guests.*.email', 'Email');
${more}`;

export async function makeFiles(released) {
  const app = createApp({ valingo: released });
  const valingo = (line) => succeed(app.valingo(line));
  const locales = Object.values(SHAPES);

  app.write(
    'src/keys.js',
    keys(`defineIssue('booking.stale', 'Late'); defineIssue('booking.gone', 'Gone');`),
  );
  for (const [shape, seed] of Object.entries(SEEDS)) {
    app.write(`locales/${SHAPES[shape]}.json`, seed);
  }
  app.write('texts.json', TEXTS);
  await valingo(`extract --locales ${locales}`);
  await Promise.all(locales.map((locale) => valingo(`import texts.json --locale ${locale}`)));

  app.write(
    'src/keys.js',
    keys(`defineIssue('booking.stale', 'Too late'); defineIssue('booking.new', 'New');`),
  );
  await valingo('extract --skeleton skeleton/de.json');
  const formats = ['po', 'xliff', 'csv', 'html'];
  await Promise.all(formats.map((format) => valingo(`export --locale pl --format ${format}`)));
  app.write('translations.pl.json', toDownload(app.read('pl.html')));
  return app;
}

/** What the page downloads once its translations are typed in, made here to spare a browser. */
function toDownload(html) {
  const { locale, units } = JSON.parse(/id="start">(.*?)<\/script>/s.exec(html)[1]).sheet;
  const entries = units
    .filter(({ message }) => message)
    .map(({ key, message, previousSource = key.message }) => [
      key.code,
      { source: previousSource, message },
    ]);
  return { $locale: locale, ...Object.fromEntries(entries) };
}
