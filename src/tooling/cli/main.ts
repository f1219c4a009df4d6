#!/usr/bin/env node
import { version } from '../../../package.json';
import { InputError } from '../../node/input-error.js';
import { formatHelp, parseFlags } from './command.js';
import { COMMANDS } from './commands.js';
import { print, printError } from './terminal.js';

const COULD_NOT_RUN = 2;

const HELP = [
  'Usage: valingo <command> [options]',
  '',
  'Commands:',
  ...Array.from(COMMANDS, ([name, { summary }]) => `  ${name.padEnd(8)} ${summary}`),
  '',
  'Examples:',
  '  valingo init --locales de,fr',
  '  valingo extract',
  '  valingo check --strict',
  '  valingo export --help',
  '',
  'It reads src/ and writes locales/. To change this, use flags or a "valingo" key in package.json.',
  'Exit codes: 0 success, 1 problems found, 2 could not run.',
];

const isHelp = (word: string | undefined): boolean => word === '--help' || word === '-h';

async function main([name = '', ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name);
  if (command && !args.some(isHelp)) return command.run(...parseFlags(name, command, args));

  if (command) print(...formatHelp(name, command));
  else if (name === '--version' || name === '-v') print(version);
  else if (name === '' || name === 'help' || isHelp(name)) print(...HELP);
  else
    throw new InputError(
      `There is no command "${name}". Use ${[...COMMANDS.keys()].join(', ')} or --help.`,
    );
  return name === '' ? COULD_NOT_RUN : 0;
}

// A program such as `head` may close the pipe early, which must not change the exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = COULD_NOT_RUN;
});

main(process.argv.slice(2)).then(
  (code) => {
    process.exitCode ||= code;
  },
  (error) => {
    printError(error);
    process.exitCode = COULD_NOT_RUN;
  },
);
