// A server's real mix of languages, time zones and tenants, against one language alone.
import assert from 'node:assert/strict';
import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { compileCatalog, FASTEST_PEER } from './fastest-peer.js';
import { validate, withText } from './form.js';
import { HEADERS } from './headers.js';
import { judge, printFigures, printRatio, race, ratio } from './measure.js';

const ZONES = Intl.supportedValuesOf('timeZone').slice(0, 400);
const TAGS = Object.keys(shipped);
const app = createLocalizer({ catalogs: shipped });
const issues = validate();

const readWhole = (tag) => ({ ...shipped[tag.split('-')[0]], ...shipped[tag] });
const compiled = Object.fromEntries(TAGS.map((tag) => [tag, compileCatalog(tag, readWhole(tag))]));
// The peer cannot choose a language, so it is told the answer for each header.
const languages = new Map(HEADERS.map((header) => [header, app.negotiate(header)]));

const tenants = Array.from({ length: 500 }, (_, number) => {
  const [tag, required] = [TAGS[number % TAGS.length], `Text of tenant ${number}`];
  return {
    localizer: app.extend({ [tag]: { required } }),
    compiled: { ...compiled, [tag]: { ...compiled[tag], ...compileCatalog(tag, { required }) } },
  };
});

/** Gives every pair of a header and another value in turn, with both changing at each step. */
function pairWith(values, task) {
  let step = 0;
  return () => {
    const lap = Math.floor(++step / HEADERS.length);
    return task(
      HEADERS[step % HEADERS.length],
      values[((step % HEADERS.length) + lap) % values.length],
    );
  };
}

const ours = (locale, timeZone, localizer = app) =>
  localize(fromValibot(issues), { localizer, locale, timeZone });

function peer(header, byLanguage) {
  const language = languages.get(header);
  const messages = byLanguage[language];
  return withText(issues, (code, params) => messages[code](params), language);
}

const withDate = [
  ...fromValibot(issues),
  { code: 'date.tooEarly', path: 'day', params: { min: new Date(2e12) } },
];
const dated = (locale, timeZone) => localize(withDate, { localizer: app, locale, timeZone });

assert.equal(new Set(languages.values()).size, TAGS.length);
assert.equal(ours(TAGS[3], 'UTC', tenants[3].localizer)[0].message, 'Text of tenant 3');

const tasks = {
  'one language': () => ours('de', 'UTC'),
  'headers and zones': pairWith(ZONES, ours),
  [`the same, ${FASTEST_PEER}`]: pairWith(ZONES, (header) => peer(header, compiled)),
  'headers and tenants': pairWith(tenants, (header, { localizer }) =>
    ours(header, 'UTC', localizer),
  ),
  [`the same tenants, ${FASTEST_PEER}`]: pairWith(tenants, (header, tenant) =>
    peer(header, tenant.compiled),
  ),
  'with a date: one language and zone': () => dated('de', 'Europe/Berlin'),
  'with a date: headers and zones': pairWith(ZONES, dated),
};
const figures = race(tasks);
const [warm, zones, peerZones, mixed, peerMixed, warmDate, dates] = Object.values(figures);
printFigures(
  `${HEADERS.length} headers in ${TAGS.length} languages, ${ZONES.length} time zones, ${tenants.length} tenants`,
  'µs',
  figures,
);
judge('headers and zones: time against one language', ratio(zones, warm), { atMost: 3 });
printRatio('speed against the fastest peer', ratio(peerZones, zones));
judge('headers and tenants: time against one language', ratio(mixed, warm), { atMost: 5 });
printRatio('speed against the fastest peer', ratio(peerMixed, mixed));
judge('with a date: time against one language and zone', ratio(dates, warmDate), { atMost: 3 });

printFigures(
  'A new tenant',
  'µs',
  race({ extend: () => app.extend({ de: { required: 'Fehlt.' } }) }),
);
