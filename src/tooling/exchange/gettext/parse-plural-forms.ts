// gettext's `Plural-Forms` header: a C expression that gives the index of the form for `n`.

type Formula = (n: number) => number;

/** The binary operators, from the weakest. */
const OPERATORS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];
const MAX_TOKENS = 600;

/** Reads a header's formula without running it as code. `undefined` if it has none that is valid. */
export function parsePluralForms(header: string): Formula | undefined {
  const text = /\bplural\s*=([^;]*)/.exec(header)?.[1] ?? '';
  const tokens: string[] = text.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  if (tokens.length > MAX_TOKENS) return undefined;
  let isValid = true;
  const expect = (token: string): void => {
    if (tokens.shift() !== token) isValid = false;
  };

  function readCondition(): Formula {
    const test = readBinary(0);
    if (tokens[0] !== '?') return test;
    expect('?');
    const then = readCondition();
    expect(':');
    const otherwise = readCondition();
    return (n) => (test(n) ? then(n) : otherwise(n));
  }

  function readBinary(level: number): Formula {
    const operators = OPERATORS[level];
    if (!operators) return readOperand();
    let formula = readBinary(level + 1);
    for (let apply = operators[tokens[0] ?? '']; apply; apply = operators[tokens[0] ?? '']) {
      tokens.shift();
      const [left, operator, right] = [formula, apply, readBinary(level + 1)];
      formula = (n) => Number(operator(left(n), right(n)));
    }
    return formula;
  }

  function readOperand(): Formula {
    const token = tokens.shift() ?? '';
    if (token === 'n') return (n) => n;
    if (token === '!') {
      const operand = readOperand();
      return (n) => Number(!operand(n));
    }
    if (token === '(') {
      const inner = readCondition();
      expect(')');
      return inner;
    }
    if (!/^\d/.test(token)) isValid = false;
    return () => Number(token);
  }

  const formula = readCondition();
  return isValid && tokens.length === 0 ? formula : undefined;
}
