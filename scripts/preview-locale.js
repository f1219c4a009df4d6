// Prints every built-in message of a shipped language as people would read it, with plurals at
// typical counts. Usage: node scripts/preview-locale.js pl
import { createRequire } from 'node:module';
import { createLocalizer, issueRegistry, localize } from 'valingo';

const COUNTS = [0, 1, 2, 3, 5, 6, 11, 21, 22, 100, 1.5];
const VALUES = {
  prefix: 'AB-',
  suffix: '.pdf',
  text: '@',
  item: 'admin',
  options: ['free', 'pro', 'team'],
  symbol: '!',
  letters: 'A–Z, a–z',
  fields: ['Email', 'Phone'],
  other: 'start',
  label: 'Email',
  message: '…',
  width: 800,
  height: 600,
};

function listParams({ code, message, params, formats }) {
  const [name] = Object.keys(params);
  const each = (values) => values.map((value) => ({ [name]: value }));
  if (!name) return [undefined];
  if (message.includes('plural')) return each(COUNTS);
  if (formats?.[name] === 'bytes') return each([5 * 1024 ** 2, 2, 1234]);
  if (code.startsWith('number.')) return each([1234.5]);
  if (code.startsWith('date.')) return each(['2030-06-01', '2030-01-15']);
  if (code.startsWith('dateTime.')) return each(['2030-06-01T13:00', '2030-01-15T09:30']);
  if (code === 'file.mimeType') return each([['application/pdf'], ['image/*', 'application/pdf']]);
  if (code === 'rule.between') return [{ min: 2, max: 21 }];
  return [name in VALUES ? VALUES : { [name]: '09:30' }];
}

const locale = process.argv[2];
// The CJS module reads the file in locales/, so an edit needs no new build.
const catalog = createRequire(import.meta.url)(`valingo/locales/${locale}`);
// Without the mark of a shipped catalog, the texts get no finer wordings.
const texts = Object.fromEntries(Object.entries(catalog));
const create = (each) => createLocalizer({ catalogs: { [locale]: each }, strict: true });
const [asShipped, asOwn] = [create(catalog), create(texts)];

for (const key of issueRegistry) {
  const issues = listParams(key).map((params) => ({ code: key.code, path: '', params }));
  // These two would read as `required`.
  const localizer = /^string\.(empty|tooShort)$/.test(key.code) ? asOwn : asShipped;
  const results = localize(issues, { localizer, locale });
  const mark = results[0].usedLanguage === locale ? '' : ' (NOT TRANSLATED)';
  console.log(`${key.code}${mark}: ${results.map(({ message }) => message).join(' | ')}`);
}
