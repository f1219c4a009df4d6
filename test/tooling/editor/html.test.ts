import { expect, it } from 'vitest';
import { renderOfflinePage } from '../../../src/tooling/editor/html.js';
import { openLanguage } from '../../../src/tooling/project/project.js';
import { readSettings } from '../../../src/tooling/project/settings.js';
import { createProject, defining } from '../../project.js';

it('the offline file has the other languages that fit, and only its own shipped wording', async () => {
  const { cwd } = createProject({
    'src/a.ts': defining({ a: 'Closed' }),
    'locales/cs.json': { a: 'ř'.repeat(600_000) },
    'locales/de.json': { a: 'Geschlossen' },
    'locales/fr.json': {},
    'locales/pl.json': { a: 'Zamknięte' },
  });
  const { project, units } = await openLanguage(readSettings('edit', { cwd }, {}), 'pl');
  const html = renderOfflinePage('shop', 'pl', units, project);
  const start = JSON.parse(/id="start">(.*?)<\/script>/.exec(html)?.[1] ?? '');
  expect(start.references).toEqual({ de: [['a', 'Geschlossen']] });
  expect([html.includes('co najmniej'), html.includes('Zeichen')]).toEqual([true, false]);
});
