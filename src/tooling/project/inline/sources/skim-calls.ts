/** What nests or parts arguments, and the texts and comments in which it does not. */
const TOKEN = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\/|[\w$.]+|\S/g;
/** Starts what only a parser can find the end of: a pattern, a template, JSX or an open text. */
const NEEDS_PARSER = /^[/`<'"]$/;
/** Each call reads those inside it again, so deep nesting would take quadratic time. */
const MAX_DEPTH = 16;

/**
 * Gives a test of whether a text may call one of some functions with at least so many arguments.
 * It spares the parsing of schemas that have no messages, and says yes when in doubt.
 */
export function createCallSkimmer(fewest: ReadonlyMap<string, number>): (text: string) => boolean {
  const name = `(?:${[...fewest.keys()].join('|')})`;
  const call = new RegExp(`\\b(${name})(?:<|[!?.\\s]*\\()`, 'g');
  const renaming = new RegExp(
    [
      `\\b${name} as [\\w$]+\\s*[,}]`,
      `= [\\w$.]+\\.${name}\\s*(?:[;,]|$)`,
      `(?:const|let|var) \\{[^=;]*\\b${name}\\s*:`,
    ].join('|'),
    'm',
  );
  return (text) => {
    for (const { 0: start, 1: callee = '', index } of text.matchAll(call)) {
      const count = fewest.get(callee);
      if (!count || start.endsWith('<')) return true;
      if (mayHaveArguments(text, index + start.length, count)) return true;
    }
    return renaming.test(text);
  };
}

function mayHaveArguments(text: string, start: number, count: number): boolean {
  let [depth, commas] = [0, 0];
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token] = match;
    if (depth === 0 && token === ')') return false;
    const isSpread = depth === 0 && token.startsWith('...');
    if (commas + 1 >= count || isSpread || depth > MAX_DEPTH || NEEDS_PARSER.test(token))
      return true;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (depth === 0 && token === ',') commas++;
  }
  return true;
}
