import {
  type Catalogs,
  createLocalizer,
  type Diagnostic,
  type Issue,
  type Locale,
  type LocalizeOptions,
  type Localizer,
  type LocalizerOptions,
  localize,
  setLocalizer,
  toFieldErrors,
  type ValidationIssueJson,
} from 'valingo';
import shipped from 'valingo/locales';
import { fewSeats, localizer, missing, opens, thrownBy } from './booking.js';

const read = (from: Localizer, locale?: Locale): ValidationIssueJson[] =>
  localize([missing], { localizer: from, locale });
const create = (options: LocalizerOptions) => createLocalizer({ catalogs: shipped, ...options });

export async function localizers() {
  const issues: Issue[] = [
    fewSeats,
    missing,
    opens.create({ at: '2030-01-15T12:00:00Z' }),
    { code: 'required', path: 'guests.0.email' },
    { code: 'string.tooShort', path: 'pin', params: { min: 4 } },
    { code: 'invalid', path: 'note', message: 'App: the author’s own' },
    { code: 'nobody.knows', path: '' },
  ];
  const options: LocalizeOptions = { locale: 'de-CH', timeZone: 'Asia/Tokyo', form: 'party' };
  const german = localize(issues, options);

  const layers: Catalogs = [{ de: { required: 'App: unten' } }, { de: { required: 'App: oben' } }];
  const parent = createLocalizer({ catalogs: layers });
  const child = parent.extend({});
  const layered = read(child, 'de');
  parent.update({ de: { required: 'App: neu' } });

  const broken = { de: { required: 'App: {nope}' } };
  const diagnostics: Diagnostic[] = [];
  const onDiagnostic = (diagnostic: Diagnostic) => diagnostics.push(diagnostic);

  const results = {
    german,
    again: localize(JSON.parse(JSON.stringify(german)), { locale: 'en' }),
    fieldErrors: toFieldErrors(localize([fewSeats, { ...fewSeats, params: { left: 2 } }])),
    extended: read(localizer.extend({ de: { required: 'App: fehlt noch' } }), 'de'),
    layered,
    updated: read(child, 'de'),
    negotiated: ['de-AT', ['xx', 'pl'], 'fr;q=0.1, ja', 'zh-TW', 'pt-AO', 'no', null].map((tag) =>
      localizer.negotiate(tag),
    ),
    locales: read(create({ locales: ['de', 'pl'], fallbackLocale: 'pl' }), 'fr'),
    locale: read(create({ locale: () => 'it' })),
    pseudo: read(create({ pseudo: true }), 'en-XA'),
    strict: await thrownBy(() => create({ catalogs: broken, strict: true })),
    passedOver: read(create({ onDiagnostic }).extend(broken), 'de'),
    diagnostics: diagnostics.map(({ rule, locale, code }) => ({ rule, locale, code })),
  };
  setLocalizer((issue) => {
    issue.message = `App: ${issue.code} in ${issue.expectedLanguage}`;
  });
  const byFunction = localize([missing], { locale: 'de' });
  setLocalizer(undefined);
  return { ...results, byFunction, cleared: localize([missing], { locale: 'de' }) };
}
