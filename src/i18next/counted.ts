import { PLURAL, walk } from '../message/ast.js';
import { parseMessage } from '../message/parse.js';
import type { SourceMessage } from '../message/signature.js';

/** The param that picks a text's plural suffix in i18next. */
export interface Counted {
  name: string;
  isOrdinal: boolean;
}

/** i18next has one `count` a text, so the source's first plural decides. */
export function countedParam({ message }: SourceMessage): Counted | undefined {
  for (const element of walk(parseMessage(message))) {
    if (element.type === PLURAL) {
      return { name: element.value, isOrdinal: element.pluralType === 'ordinal' };
    }
  }
  return undefined;
}
