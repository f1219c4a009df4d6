import { extname } from 'node:path';

/** A file's code. Each offset in it is `shift` more than in the file. */
interface Script {
  code: string;
  extension: string;
  shift: number;
}

const EXPORT = 'export default ';
const SCRIPT_TAG = /^([ \t]*<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>)(.*?)<\/script>/gms;
const FRONT_MATTER = /^(\s*---)(.*?)^---/gms;

const BLOCKS: Record<string, RegExp> = {
  '.vue': SCRIPT_TAG,
  '.svelte': SCRIPT_TAG,
  '.astro': FRONT_MATTER,
};

/** Makes a module of a JSON file, or of the scripts of a component. */
export function extractScript(file: string, text: string): Script {
  const extension = extname(file).toLowerCase();
  if (extension === '.json') return { code: EXPORT + text, extension, shift: EXPORT.length };
  const blocks = BLOCKS[extension];
  if (!blocks) return { code: text, extension, shift: 0 };

  let code = '';
  let hasJsx = false;
  for (const { 1: opening = '', 2: script = '', index } of text.matchAll(blocks)) {
    if (/type=["'][^"']*json/.test(opening) || (blocks === FRONT_MATTER && index > 0)) continue;
    hasJsx ||= /lang=["'][jt]sx/.test(opening);
    code = `${code}\n`.padEnd(index + opening.length) + script;
  }
  return { code, extension: hasJsx ? '.tsx' : '.ts', shift: 0 };
}
