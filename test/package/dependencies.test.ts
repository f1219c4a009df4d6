import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { dependencies, peerDependencies, peerDependenciesMeta } from '../../package.json';

const peers = Object.keys(peerDependencies);

test('each peer is optional and of any version, so that none can stop an install', () => {
  expect(peers.filter((name) => peerDependencies[name] !== '*')).toEqual([]);
  expect(peers.filter((name) => !peerDependenciesMeta[name]?.optional)).toEqual([]);
});

// Yarn PnP and pnpm let a package see only what it declares.
test('the peers are just what the code and types import, beyond the dependencies', () => {
  const imported = readdirSync('dist')
    .filter((file) => /\.c?[jt]s$/.test(file))
    .flatMap(
      (file) => ts.preProcessFile(readFileSync(`dist/${file}`, 'utf8'), true, true).importedFiles,
    )
    .filter(({ fileName }) => !fileName.startsWith('.') && !isBuiltin(fileName))
    .map(({ fileName }) => /^(@[^/]+\/)?[^/]+/.exec(fileName)[0])
    // Rollup writes `require('u' + 'rl')` for `import.meta.url`.
    .filter((name) => !(name in dependencies) && name !== 'u');
  expect(new Set(imported)).toEqual(new Set(peers.map((name) => name.replace('@types/', ''))));
});
