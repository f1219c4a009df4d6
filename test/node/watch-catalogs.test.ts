import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { loadCatalogs, watchCatalogs } from 'valingo/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApp } from '../../examples/src/app.js';
import { createProject } from '../project';

function watch(project, onChange = vi.fn()) {
  const onError = vi.fn();
  const stop = watchCatalogs(project.cwd, onChange, { onError });
  onTestFinished(stop);
  const sees = (catalogs) =>
    vi.waitFor(() => expect(onChange).toHaveBeenLastCalledWith(catalogs), 20_000);
  const reports = (cause) =>
    vi.waitFor(() => expect(onError.mock.lastCall[0].message).toContain(cause), 20_000);
  return { onChange, onError, stop, sees, reports };
}

test('it sees an edit, a save by rename, a new language and a removed one', async () => {
  const project = createProject({ 'de.json': { a: '1' } });
  const { sees } = watch(project);
  project.write('de.json', { a: '2' });
  await sees({ de: { a: '2' } });
  project.write('de.json~', { a: '3' });
  renameSync(project.path('de.json~'), project.path('de.json'));
  await sees({ de: { a: '3' } });
  project.write('fr.json', { a: '4' });
  await sees({ de: { a: '3' }, fr: { a: '4' } });
  rmSync(project.path('de.json'));
  await sees({ fr: { a: '4' } });
});

test('it sees the symlink swap of a Kubernetes ConfigMap', async () => {
  const project = createProject({ '..v1/de.json': { a: '1' }, '..v2/de.json': { a: '2' } });
  symlinkSync('..v1', project.path('..data'));
  symlinkSync('..data/de.json', project.path('de.json'));
  const { sees } = watch(project);
  symlinkSync('..v2', project.path('..data_tmp'));
  renameSync(project.path('..data_tmp'), project.path('..data'));
  await sees({ de: { a: '2' } });
});

test.each([
  ['{ "a": "hal', 'not valid JSON'],
  ['', 'is empty'],
])(
  'the half-written file %j is reported once, and passed on only when whole',
  async (text, cause) => {
    const project = createProject({ 'de.json': { a: '1' } });
    const { sees, reports, onChange, onError } = watch(project);
    project.write('de.json', text);
    await reports(cause);
    await setTimeout(500);
    project.write('de.json', { a: 'half' });
    await sees({ de: { a: 'half' } });
    expect([onChange.mock.calls.length, onError.mock.calls.length]).toEqual([1, 1]);
  },
);

test('what onChange throws goes to onError', async () => {
  const project = createProject();
  const { reports } = watch(project, vi.fn().mockRejectedValue(new Error('Refused')));
  project.write('de.json', {});
  await reports('Refused');
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('an onError that %s gets a warning, and the watcher goes on', async (_, onError) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const project = createProject();
  const onChange = vi.fn().mockRejectedValueOnce(new Error('Refused'));
  onTestFinished(watchCatalogs(project.cwd, onChange, { onError }));
  project.write('de.json', {});
  await vi.waitFor(() => expect(onChange).toHaveBeenCalledTimes(2), 20_000);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the catalogs were not updated')]]);
});

test('the last good catalogs stay while the folder is gone or empty', async () => {
  const project = createProject({ 'de.json': { a: '1' } });
  const { sees, reports, onChange } = watch(project);
  rmSync(project.cwd, { recursive: true });
  await reports('does not exist');
  mkdirSync(project.cwd);
  await reports('has no catalog files');
  project.write('de.json', { a: '2' });
  await sees({ de: { a: '2' } });
  expect(onChange).toHaveBeenCalledOnce();
});

test('it sees an edit made after loadCatalogs and before it began, and no edit as none', async () => {
  const [edited, untouched] = [1, 2].map(() => createProject({ 'de.json': { a: '1' } }));
  await Promise.all([loadCatalogs(edited.cwd), loadCatalogs(untouched.cwd)]);
  edited.write('de.json', { a: 'edited' });
  const { onChange } = watch(untouched);
  await watch(edited).sees({ de: { a: 'edited' } });
  expect(onChange).not.toHaveBeenCalled();
});

test('a change that failed is retried until it works, and reported once', async () => {
  const project = createProject();
  const refuse = () => Promise.reject(new Error('Busy'));
  const onChange = vi.fn().mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  const { onError } = watch(project, onChange);
  project.write('de.json', { a: '1' });
  await vi.waitFor(() => expect(onChange).toHaveBeenCalledTimes(3), 20_000);
  expect([onChange.mock.lastCall, onError.mock.calls.length]).toEqual([[{ de: { a: '1' } }], 1]);
});

test('a change waits for the onChange before it', async () => {
  const project = createProject();
  let finish: () => void;
  const slow = () =>
    new Promise<void>((resolve) => {
      finish = resolve;
    });
  const { onChange, sees } = watch(project, vi.fn().mockImplementationOnce(slow));
  project.write('de.json', { a: '1' });
  await sees({ de: { a: '1' } });
  project.write('de.json', { a: '22' });
  await setTimeout(500);
  expect(onChange).toHaveBeenCalledOnce();
  finish();
  await sees({ de: { a: '22' } });
});

test('it can be stopped, and does not keep the process alive', async () => {
  const project = createProject().link();
  const { stop, onChange } = watch(project);
  stop();
  project.write('de.json', {});
  await setTimeout(600);
  expect(onChange).not.toHaveBeenCalled();
  const script = "require('valingo/node').watchCatalogs('.', () => {})";
  expect(
    spawnSync(process.execPath, ['-e', script], { cwd: project.cwd, timeout: 30_000 }).status,
  ).toBe(0);
});

test('20,000 requests, 100 at a time, get whole answers in their language while catalogs are rewritten', {
  timeout: 300_000,
}, async () => {
  const tags = ['de', 'fr', 'pl', 'ja', 'ar'];
  const project = createProject();
  let version = 0;
  function rewrite() {
    version++;
    for (const tag of tags) {
      const text = `${tag} ${version}`;
      project.write(`${tag}.json`, { required: text, 'problem.title': text, 'label.name': text });
    }
    if (version % 5 === 0) project.write('fr.json', '{ "required": "hal');
  }
  rewrite();
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const server = (await createApp(project.cwd)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const agent = new Agent({ keepAlive: true });
  const rewriting = setInterval(rewrite, 70);
  onTestFinished(() => {
    clearInterval(rewriting);
    agent.destroy();
    server.close();
  });

  const versions = new Set();
  const wrong = [];
  let sent = 0;
  async function client() {
    while (sent < 20_000) {
      const tag = tags[sent++ % tags.length];
      const headers = { 'Accept-Language': tag, 'Content-Type': 'application/json' };
      const options = {
        host: '127.0.0.1',
        port: server.address().port,
        method: 'POST',
        path: '/sign-up',
        headers,
        agent,
      };
      const [response] = await once(request(options).end('{}'), 'response');
      const { title, errors } = await json(response);
      const texts = new Set([title, errors[0].label, ...errors.map(({ message }) => message)]);
      if (errors.length !== 4 || texts.size !== 1 || !title.startsWith(tag))
        wrong.push([tag, ...texts]);
      versions.add(title.slice(3));
    }
  }
  await Promise.all(Array.from({ length: 100 }, client));
  expect(wrong).toEqual([]);
  expect(versions.size).toBeGreaterThan(1);
});
