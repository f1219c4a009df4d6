import { readdirSync, readFileSync } from 'node:fs';

/** The name and licence of each package among a bundle's input files. */
export function readLicences(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  return [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
    return {
      name: folder.split('node_modules/').at(-1),
      text: readFileSync(`${folder}/${file}`, 'utf8').trim(),
    };
  });
}
