import { checkCommand } from './check.js';
import type { Command } from './command.js';
import { editCommand } from './edit.js';
import { exportCommand, importCommand } from './exchange.js';
import { extractCommand } from './extract.js';
import { initCommand } from './init.js';

export const COMMANDS = new Map<string, Command>([
  ['init', initCommand],
  ['extract', extractCommand],
  ['check', checkCommand],
  ['edit', editCommand],
  ['export', exportCommand],
  ['import', importCommand],
]);
