const { runInThisContext } = require('node:vm');
const { POLISH, libraries, servers } = require('./uses.cjs');

test.each(require('./entries.cjs'))('%s loads', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

test.each(Object.entries(libraries))(
  '%s works',
  async (_, use) => {
    expect(await use()).toBe(POLISH);
  },
  60_000,
);

describe('on a server', () => {
  // jsdom hides these of Node's globals, and no framework runs without them.
  beforeAll(() => {
    const names = 'Headers Request Response TextDecoder TextEncoder clearImmediate setImmediate';
    for (const name of names.split(' ')) globalThis[name] ??= runInThisContext(name);
  });

  test.each(Object.entries(servers))(
    '%s works',
    async (_, use) => {
      expect(await use()).toBe(POLISH);
    },
    60_000,
  );
});
