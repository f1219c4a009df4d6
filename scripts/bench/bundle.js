import { BUNDLES, gzippedKilobytes } from '../bundle-sizes.js';
import { judge } from './measure.js';

console.log('\nBrowser bundles, in kB gzipped');
for (const { name, limit, code } of BUNDLES) judge(name, gzippedKilobytes(code), { atMost: limit });
