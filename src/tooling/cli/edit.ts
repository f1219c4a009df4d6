import { InputError } from '../../node/input-error.js';
import { openStore } from '../editor/store.js';
import type { Command } from './command.js';
import { PROJECT_FLAGS, SOURCE_FLAG, withGlobs } from './project-options.js';
import { paint, print, printNotices } from './terminal.js';

export const editCommand: Command = {
  summary: 'Serve a page for translating, with live previews. It saves into the catalogs.',
  operands: '[globs]',
  flags: {
    port: ['N', 'The port on 127.0.0.1 (default: any free one)'],
    locales: ['de,fr', 'Languages to show, in addition to those with a file'],
    ...SOURCE_FLAG,
    ...PROJECT_FLAGS,
  },
  examples: ['', '--port 4800 --locales pl'],

  async run({ port = '0', ...flags }, globs) {
    if (!/^\d+$/.test(`${port}`) || Number(port) > 65_535) {
      throw new InputError(`--port must be a number up to 65535, not "${port}".`);
    }
    const store = await openStore(withGlobs(flags, globs));
    printNotices(store.notices);
    const { serveEditor } = await import('../editor/server.js');
    const { url } = await serveEditor(store, Number(port));
    print(`Open ${url}`, paint('dim', 'Press Ctrl+C to stop.'));
    return 0;
  },
};
