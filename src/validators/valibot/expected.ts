// A string, which Valibot quotes without escaping, or a bare word. Both end where a list can.
const OPTION = /\(*(?:"(.*?)"|([^\s"()|]+))\)*(?: \| |$)/sy;

const MAX_PARSED = 100;

/** Not a `BoundedCache`, which refuses the long texts that matter here. */
let parsed: Map<string, unknown[] | undefined> | undefined;

/**
 * Reads the options out of text such as `("a" | "b" | 3)`, the only place where a Valibot issue
 * has them. Gives `undefined` if it names anything but literals.
 */
export function parseOptions(expected: unknown): readonly unknown[] | undefined {
  if (typeof expected !== 'string') return undefined;
  // Every issue of one picklist has the same text, which may name thousands of options.
  if (!parsed || parsed.size > MAX_PARSED) parsed = new Map();
  if (!parsed.has(expected)) parsed.set(expected, readOptions(expected));
  return parsed.get(expected);
}

function readOptions(expected: string): unknown[] | undefined {
  const options: unknown[] = [];
  OPTION.lastIndex = 0;
  while (OPTION.lastIndex < expected.length) {
    const [match, text, word = ''] = OPTION.exec(expected) ?? [];
    if (match === undefined) return undefined;
    if (text !== undefined) options.push(text);
    else if (/^(true|false|null)$/.test(word)) options.push(JSON.parse(word));
    else if (String(Number(word)) === word) options.push(Number(word));
    else if (/^-?\d+$/.test(word)) options.push(BigInt(word));
    else if (word !== 'undefined' && word !== 'never') return undefined;
  }
  return options;
}
