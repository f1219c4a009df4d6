// Keeps the `prepare` script out of the packed package.json: `remove` before packing, `restore` after.
// An install from git needs it to build. A tarball is built already, and npm would warn about it.
import { readFileSync, writeFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const { prepare = 'node scripts/set-up.js', ...others } = manifest.scripts;
const scripts = process.argv[2] === 'remove' ? others : { prepare, ...others };
writeFileSync('package.json', `${JSON.stringify({ ...manifest, scripts }, null, 2)}\n`);
