// Removes what the last build wrote, so that no file outlives its source.
import { rmSync } from 'node:fs';

for (const folder of ['dist', '.types']) rmSync(folder, { recursive: true, force: true });
