import { chmodSync, chownSync, renameSync, statSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { overwrite, writeFiles } from '../../../src/tooling/project/write-files';
import { createProject } from '../../project';

// Only Windows refuses a rename, and only a second user is refused a change of owner.
vi.mock('node:fs', async (load) => {
  const fs = await load<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync), chownSync: vi.fn(fs.chownSync) };
});

const failWith = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

function setUp() {
  const { path, read } = createProject({ 'de.json': 'old' });
  const ref = { file: 'de.json', path: path('de.json') };
  const replace = () => {
    writeFiles([overwrite(ref, Buffer.from('new'))]);
    return read('de.json');
  };
  return { path: ref.path, replace };
}

test.each(['EPERM', 'EBUSY', 'EACCES'])('a rename is tried again after %s', (code) => {
  vi.mocked(renameSync)
    .mockImplementationOnce(failWith(code))
    .mockImplementationOnce(failWith(code));
  expect(setUp().replace()).toBe('new');
});

test('any other failure of a rename names the file', () => {
  vi.mocked(renameSync).mockImplementationOnce(failWith('ENOSPC'));
  expect(setUp().replace).toThrow('de.json: cannot be written: the disk is full.');
});

test.runIf(process.getuid?.() === 0).each([true, false])(
  'a file keeps its owner and mode (may change owners: %s)',
  (isAllowed) => {
    const { path, replace } = setUp();
    chownSync(path, 1234, 5678);
    chmodSync(path, 0o664);
    if (!isAllowed) vi.mocked(chownSync).mockImplementationOnce(failWith('EPERM'));
    expect(replace()).toBe('new');
    expect(statSync(path)).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100664 });
  },
);
