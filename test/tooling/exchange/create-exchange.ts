import { exportCatalog, importCatalog } from 'valingo/tools';
import { createProject, defining } from '../../project';

/** A project with these keys and translations, and the steps of an exchange with a translator. */
export function createExchange(keys, messages = {}, locale = 'de') {
  const catalog = `locales/${locale}.json`;
  const entries = Object.entries(keys).map(([code, source]) => {
    const message = messages[code] ?? '';
    return [code, { source, ...(typeof message === 'string' ? { message } : message) }];
  });
  const project = createProject({
    'src/keys.ts': defining(keys),
    [catalog]: Object.fromEntries(entries),
  });
  const { cwd } = project;
  return {
    ...project,
    entry: (code) => project.json(catalog)[code],
    define: (newKeys) => project.write('src/keys.ts', defining(newKeys)),
    correct(code, fields) {
      const all = project.json(catalog);
      project.write(catalog, { ...all, [code]: { ...all[code], ...fields } });
    },
    async send(format, options = {}) {
      const { text, bytes } = await exportCatalog({ cwd, locale, format, ...options });
      return bytes ?? text;
    },
    take(file, content, options = {}) {
      project.write(file, content instanceof Uint8Array ? Buffer.from(content) : content);
      return importCatalog({ cwd, file, ...options });
    },
  };
}

export const listReasons = ({ skipped }) => skipped.map(({ code, reason }) => `${code} ${reason}`);
export const listChanges = ({ changed }) =>
  Object.fromEntries(changed.map(({ code, after }) => [code, after]));
