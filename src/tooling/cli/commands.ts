import { checkCommand } from './check.js';
import type { Command } from './command.js';
import { editCommand } from './edit.js';
import { exportCommand } from './export.js';
import { extractCommand } from './extract.js';
import { importCommand } from './import.js';
import { initCommand } from './init.js';

export const COMMANDS = new Map<string, Command>([
  ['init', initCommand],
  ['extract', extractCommand],
  ['check', checkCommand],
  ['edit', editCommand],
  ['export', exportCommand],
  ['import', importCommand],
]);
