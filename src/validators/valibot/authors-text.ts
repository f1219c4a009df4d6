import { isFromPack } from './language-pack.js';
import type { Survey } from './survey.js';
import { guessAuthorsText, type ReadText, type ValibotIssue } from './valibot-issue.js';

/**
 * Lets the schema settle whose each message is. A message for the call cannot mark Valibot's own:
 * a language pack outranks it, and it would hide the app's `setGlobalMessage`.
 */
export function createTextReader(survey: Survey): ReadText {
  return (issue) => {
    if (issue.issues && issue.isAuthored === undefined) markUnions(issue, survey);
    return readText(issue, survey);
  };
}

function readText(issue: ValibotIssue, survey: Survey): string | undefined {
  const { message } = issue;
  // A lookup reads the whole message, which its length mostly saves.
  if (message && survey.textLengths.has(message.length) && survey.texts.has(message))
    return message;
  const text = guessAuthorsText(issue);
  return text && isFromPack(issue, survey) ? undefined : text;
}

/** To choose a branch, we must know which of the unions inside have a text of their own. */
function markUnions(outer: ValibotIssue, survey: Survey): void {
  const unions = [outer];
  for (const union of unions) {
    union.isAuthored = readText(union, survey) !== undefined;
    for (const issue of union.issues ?? []) if (issue.issues) unions.push(issue);
  }
}
