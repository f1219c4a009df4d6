// Writes every file that follows from scripts/entries.js, locales/ and the built-in keys.
// With --check, it only names those that are out of date. It never needs a build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { generateCodes } from './codes.js';
import { generateEntryPoints } from './entry-points.js';
import { generateLanguages } from './languages.js';

// The codes come last, as they load the source, which may import what the others write.
for (const generate of [generateLanguages, generateEntryPoints, generateCodes]) {
  for (const [file, text] of Object.entries(await generate())) {
    if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
    if (process.argv.includes('--check')) {
      console.error(`${file} is out of date. Run: npm run generate`);
      process.exitCode = 1;
    } else {
      writeFileSync(file, text);
      console.log(`Wrote ${file}`);
    }
  }
}
