import { createHash } from 'node:crypto';
import { tagsServing } from '../project/languages.js';
import { listUnits } from '../project/list-units.js';
import type { Project } from '../project/project.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import script from './page/main.ts?bundle';
import style from './page/style.css?bundle';
import type { PageData, Reference } from './protocol.js';

/** The offline file has to fit in an email. */
const MAX_REFERENCE_BYTES = 1_000_000;

const hashForCsp = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The translator's page, whole in one file. It can run no script but its own. */
export function renderPage(start: PageData): string {
  const policy = [
    "default-src 'none'",
    `script-src ${hashForCsp(script)}`,
    `style-src ${hashForCsp(style)}`,
    'img-src data:',
    `connect-src ${'token' in start ? "'self'" : "'none'"}`,
  ].join('; ');
  // With no "<" in it, no translation can end the element or open a comment.
  const data = JSON.stringify(start).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>Translations</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json" id="start">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

/** The page for one language. With `languages`, it can show the project's others beside the source. */
export function renderOfflinePage(
  project: string,
  locale: string,
  units: TranslationUnit[],
  languages?: Pick<Project, 'catalogs' | 'keys'>,
): string {
  const references = languages ? listReferences(languages, locale) : {};
  const localeData = { locale, revision: '', units };
  return renderPage({ project, locales: [locale], localeData, references });
}

/** The project's own translations, while they fit. Those that this language falls back to go first. */
function listReferences(
  { catalogs, keys }: Pick<Project, 'catalogs' | 'keys'>,
  locale: string,
): Record<string, Reference> {
  const tags = catalogs.map((catalog) => catalog.locale);
  const references: Record<string, Reference> = {};
  let room = MAX_REFERENCE_BYTES;
  for (const tag of new Set([...tagsServing(locale, tags), ...tags])) {
    const catalog = catalogs.find((each) => each.locale === tag);
    if (!catalog || tag === locale) continue;
    const reference: Reference = listUnits(catalog, catalogs, keys)
      .filter(({ message, previousSource }) => message && previousSource === undefined)
      .map(({ key, message }) => [key.code, message]);
    const size = Buffer.byteLength(JSON.stringify(reference));
    if (reference.length === 0 || size > room) continue;
    references[tag] = reference;
    room -= size;
  }
  return references;
}
