import fc from 'fast-check';
import { createLocalizer, defineIssue, defineLabel, localize } from 'valingo';
import { expect, test } from 'vitest';

defineLabel('guests.*.email', 'Email');
defineIssue('swiss', 'Grüezi', { language: 'de-CH' });

const TAGS = ['de', 'de-AT', 'de-CH', 'en', 'en-GB', 'es', 'es-419', 'es-MX', 'fr'];
const CODES = [
  'required',
  'swiss',
  'required@email',
  'required@guests.*.email',
  'label.email',
  'label.guests.0.email',
  'label.guests',
];
const ISSUES = ['', 'email', 'guests', 'guests.0.email', 'guests.1.email'].flatMap((path) =>
  ['required', 'swiss'].map((code) => ({ code, path })),
);

test('layers read the same whether they are given together or added by `extend`', () => {
  const layer = fc.dictionary(fc.constantFrom(...TAGS), fc.subarray(CODES), { maxKeys: 3 });
  const range = fc.tuple(fc.constantFrom(...TAGS, 'es-AR', 'ja'), fc.constantFrom('', '', ';q=0'));
  const header = fc
    .array(range, { maxLength: 3 })
    .map((ranges) => ranges.map((parts) => parts.join('')).join());
  const options = fc.record(
    { fallbackLocale: fc.constantFrom(...TAGS), locales: fc.subarray(TAGS, { minLength: 1 }) },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(
      fc.array(layer, { maxLength: 4 }),
      fc.array(header),
      options,
      (shapes, headers, settings) => {
        const layers = shapes.map((shape, rank) =>
          Object.fromEntries(
            Object.entries(shape).map(([tag, codes]) => [
              tag,
              Object.fromEntries(codes.map((code) => [code, `${rank} ${tag} ${code}`])),
            ]),
          ),
        );
        const line = [createLocalizer(settings)];
        for (const catalogs of layers) line.push(line.at(-1).extend(catalogs));
        for (const locale of headers) {
          // Each is compared with one that has seen no other header, and has no relatives.
          for (const [depth, localizer] of line.entries()) {
            const fresh = createLocalizer({ ...settings, catalogs: layers.slice(0, depth) });
            expect(localize(ISSUES, { localizer, locale })).toEqual(
              localize(ISSUES, { localizer: fresh, locale }),
            );
            expect(localizer.negotiate(locale)).toBe(fresh.negotiate(locale));
          }
        }
      },
    ),
  );
});

test('one reader’s q=0 is not another’s', () => {
  const localizer = createLocalizer({
    catalogs: { de: { required: 'DE' }, 'de-CH': { required: 'CH' } },
  });
  const say = (locale) =>
    localize([{ code: 'required', path: '' }], { localizer, locale })[0].message;
  expect(['de-LI', 'de-LI, de;q=0', 'de-LI, de-CH;q=0', 'de-LI'].map(say)).toEqual([
    'DE',
    'CH',
    'DE',
    'DE',
  ]);
});

test('a tenant’s label lies over its parent’s, and no other tenant sees it', () => {
  const app = createLocalizer({
    catalogs: { de: { 'label.guests.*.name': 'Name', 'required@guests.*.name': '{label}?' } },
  });
  const tenants = [
    app.extend({ de: { 'label.guests.0.name': 'Gastgeber' } }),
    app.extend({ de: { 'label.guests.*.name': 'Gast' } }),
  ];
  const say = (localizer) =>
    localize(
      ['guests.0.name', 'guests.1.name', 'guests.1.email'].map((path) => ({
        code: 'required',
        path,
      })),
      { localizer, locale: 'de' },
    ).map(({ label, message }) => `${label}: ${message}`);
  expect([...tenants, app].map(say)).toEqual([
    ['Gastgeber: Gastgeber?', 'Name: Name?', 'Email: Fill in this field.'],
    ['Gast: Gast?', 'Gast: Gast?', 'Email: Fill in this field.'],
    ['Name: Name?', 'Name: Name?', 'Email: Fill in this field.'],
  ]);
});

test('a key that is defined later reaches a tenant that is in use, and formats its translation', () => {
  const localizer = createLocalizer().extend({ de: { late: 'ab {n}' } });
  const say = (locale) =>
    localize([{ code: 'late', path: '', params: { n: 1234 } }], { localizer, locale })[0].message;
  expect(say('de')).toBe('ab 1234');
  defineIssue('late', 'from {n, number}');
  expect([say('de'), say('en')]).toEqual(['ab 1.234', 'from 1,234']);
});
