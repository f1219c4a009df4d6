import { extname } from 'node:path';
import { type ParserPlugin, parse } from '@babel/parser';
import type { Node } from '@babel/types';
import { type FilePosition, InputError } from '../../../node/input-error.js';

export function parseProgram(
  text: string,
  file: string,
  positionAt: (offset: number) => FilePosition,
  extension = extname(file),
): Node {
  const plugins: ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
  ];
  if (/\.[cm]?tsx?$/i.test(extension)) plugins.push('typescript');
  // In a .ts file, `<T>x` is a cast.
  if (!/\.[cm]?ts$/i.test(extension)) plugins.push('jsx');
  try {
    // Recovery lets pass what a compiler would judge, such as a decorated parameter.
    return parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      plugins,
    }).program;
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    throw new InputError(
      `cannot be parsed: ${message.replace(/ \(\d+:\d+\)$/, '')}`,
      positionAt(pos),
    );
  }
}
