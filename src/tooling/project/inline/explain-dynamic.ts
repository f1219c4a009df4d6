import type { Notice } from '../../../node/input-error.js';
import type { Unknown } from './evaluation/values.js';
import type { Message } from './slot.js';
import { getCalleeName, isCall, locate, quote } from './sources/source.js';

const TRANSLATES = /^(\$?t|_+|t[A-Z]\w*|translate|gettext|formatMessage)$/;
const MAX_QUOTE_LENGTH = 60;

/** Says where a message is made at run time, and how to get it translated. */
export function explainDynamic(message: Message, unknown: Unknown): Notice {
  const { site: argument, validator, template } = message;
  if (template !== undefined) {
    return {
      ...locate(argument),
      message: `The message ${shorten(JSON.stringify(template))} is filled in at run time. Write it with no placeholders, or remove it to get the rule’s default message in each user’s language.`,
    };
  }
  // A name that is imported from a package says most where it becomes a message.
  const isImport = /^(Identifier|Export)/.test(unknown.site.node.type) && !unknown.origin.owner;
  const site = isImport ? argument : unknown.site;
  const shown = shorten(quote(site, site.node).replace(/\s+/g, ' '));
  const advice =
    isCall(site) && TRANSLATES.test(getCalleeName(site))
      ? 'Write the key itself as the message. valingo then looks it up in each user’s language.'
      : `Write it as a fixed text, or give it a key with defineIssue and pass that with ${validator.attach}.`;
  return { ...locate(site), message: `The message ${shown} is known only at run time. ${advice}` };
}

const shorten = (code: string): string =>
  code.length > MAX_QUOTE_LENGTH ? `${code.slice(0, MAX_QUOTE_LENGTH)}…` : code;
