import { extname } from 'node:path';
import { COMPONENT } from '../../scan/list-sources.js';

/** A file's code. Each offset in it is `shift` more than in the file. */
interface Script {
  code: string;
  extension: string;
  shift: number;
}

const EXPORT = 'export default ';
/** A comment matches too, so that a script inside one is skipped. */
const SCRIPT_TAG =
  /<!--.*?-->|(?<=(?:^|>)[ \t]*)(<script\b(?:"[^"]*"|'[^']*'|[^>"'])*(?<!\/)>)(.*?)<\/script\s*>/gms;
const FRONT_MATTER = /^(\s*---)(.*?\n)---/s;

/** Makes a module of a JSON file, or of the scripts of a component. */
export function extractScript(file: string, text: string): Script {
  const extension = extname(file).toLowerCase();
  if (extension === '.json') return { code: EXPORT + text, extension, shift: EXPORT.length };
  if (!COMPONENT.test(file)) return { code: text, extension, shift: 0 };

  const [head = '', fence = '', frontMatter = ''] =
    (extension === '.astro' && FRONT_MATTER.exec(text)) || [];
  let code = ' '.repeat(fence.length) + frontMatter;
  let hasJsx = false;
  for (const { 1: opening = '', 2: script = '', index } of text.matchAll(SCRIPT_TAG)) {
    if (!opening || index < head.length || /type=["'][^"']*(json|importmap|template)/.test(opening))
      continue;
    hasJsx ||= /lang=["'][jt]sx/.test(opening);
    code = `${code}\n`.padEnd(index + opening.length) + script;
  }
  return { code, extension: hasJsx ? '.tsx' : '.ts', shift: 0 };
}
