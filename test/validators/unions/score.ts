/** The path of the broken field, and the code that it deserves. */
export interface Answer {
  path: string;
  code: string;
}

type Found = readonly { code: string; path: string }[];

/**
 * `exact`: one issue, with the right path and code. `wrong`: an issue names another field, or there
 * is none. `vague`: anything else, such as `value.noMatch` at a union above the field.
 */
export function grade({ path, code }: Answer, issues: Found): 'exact' | 'vague' | 'wrong' {
  const isAbove = (other: string) => other === '' || path.startsWith(`${other}.`);
  const isFair = (issue: Found[number]) =>
    issue.path === path || (issue.code === 'value.noMatch' && isAbove(issue.path));
  if (issues.length === 0 || !issues.every(isFair)) return 'wrong';
  const isExact = issues.length === 1 && issues[0].path === path && issues[0].code === code;
  return isExact ? 'exact' : 'vague';
}

/**
 * The share of cases with each grade, in percent. Set `UNION_FIGURES` to have them printed.
 * `ownWrong` leaves out the cases in which the validator itself named the wrong field.
 */
export async function score<Case extends Answer>(
  name: string,
  cases: readonly Case[],
  convert: (each: Case) => Found | Promise<Found>,
  isValidatorsChoice: (each: Case) => boolean | Promise<boolean> = () => false,
) {
  const counts = { exact: 0, vague: 0, wrong: 0 };
  let [own, ownWrong] = [0, 0];
  for (const each of cases) {
    const given = grade(each, await convert(each));
    counts[given]++;
    if (await isValidatorsChoice(each)) continue;
    own++;
    if (given === 'wrong') ownWrong++;
  }
  const [exact, vague, wrong] = Object.values(counts).map((n) => (100 * n) / cases.length);
  if (process.env.UNION_FIGURES) {
    process.stdout.write(`${name}: ${exact.toFixed(1)}% exact, ${wrong.toFixed(2)}% wrong\n`);
  }
  return { exact, vague, wrong, ownWrong: (100 * ownWrong) / own };
}
