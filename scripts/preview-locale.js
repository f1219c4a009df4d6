// Prints every built-in message of a shipped language as people would read it, with plurals at
// each telling count. Usage: node scripts/preview-locale.js pl
import { readFileSync } from 'node:fs';
import { createLocalizer, issueRegistry, localize } from 'valingo';

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1.5];
const TEXTS = {
  prefix: 'AB-',
  suffix: '.pdf',
  text: '@',
  item: 'admin',
  options: ['free', 'pro', 'team'],
};

function samples({ code, message, params, formats }) {
  const [name] = Object.keys(params);
  if (!name) return [undefined];
  const each = (values) => values.map((value) => ({ [name]: value }));
  if (message.includes('plural')) return each(COUNTS);
  if (formats?.[name] === 'bytes') return each([5 * 1024 ** 2, 1, 1234]);
  if (code.startsWith('number.')) return each([1234.5]);
  if (code.startsWith('date.')) return each(['2030-01-15']);
  if (code === 'file.mimeType') return each([['image/png', 'image/jpeg']]);
  return each([TEXTS[name] ?? '09:30']);
}

const locale = process.argv[2];
const catalog = JSON.parse(readFileSync(new URL(`../locales/${locale}.json`, import.meta.url)));
const localizer = createLocalizer({ catalogs: { [locale]: catalog }, strict: true });
for (const key of issueRegistry) {
  const issues = samples(key).map((params) => ({ code: key.code, path: '', params }));
  const readings = localize(issues, { localizer, locale });
  const mark = readings[0].usedLanguage === locale ? '' : ' (NOT TRANSLATED)';
  console.log(`${key.code}${mark}: ${readings.map(({ message }) => message).join(' | ')}`);
}
