import { createHash } from 'node:crypto';
import type { TranslationUnit } from '../project/translation-unit.js';
import script from './page/main.ts?bundle';
import style from './page/style.css?bundle';
import type { Start } from './protocol.js';

const hashForCsp = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The translator's page, whole in one file. It can run no script but its own. */
export function page(start: Start): string {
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
<meta name="viewport" content="width=device-width, initial-scale=1">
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

export function offlinePage(project: string, locale: string, units: TranslationUnit[]): string {
  return page({ project, locales: [locale], localeData: { locale, revision: '', units } });
}
