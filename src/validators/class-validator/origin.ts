import { ANY_TEXT, matchesText, UNSEEN } from '../adapter/index.js';
import { appliesTo, type Decoration, findConstraint, listDecorations } from './metadata.js';

/** One rule that failed, as an error tells it: with no limits, and no word on whose text it is. */
export interface Report {
  name: string;
  message: string;
  property: string;
  /** The object that was validated, where the error has it. */
  target: unknown;
  value: unknown;
}

/** The decorators that a report may come from. Without its target, several classes can fit. */
export interface Origin {
  decorations: Decoration[];
  /** `library` for a built-in text, and `custom` for an app's rule that has a built-in's name. */
  writer: 'library' | 'author' | 'custom';
}

/** `Length` words its text by the value. Where that is hidden, these bring out each wording. */
const STAND_INS = [undefined, { length: Infinity }, {}];

/** Gives a function that traces reports to their decorators. It reads the metadata once. */
export function createOriginFinder(): (report: Report) => Origin {
  let byProperty: Map<string, Decoration[]> | undefined;
  return (report) => {
    byProperty ??= groupByProperty(listDecorations());
    const named = (byProperty.get(report.property) ?? []).filter(
      (each) => findConstraint(each)?.name === report.name,
    );
    const own = named.filter((each) => appliesTo(each, report.target));
    return chooseByText(own.length > 0 ? own : named, report);
  };
}

function groupByProperty(decorations: Decoration[]): Map<string, Decoration[]> {
  const groups = new Map<string, Decoration[]>();
  for (const decoration of decorations) {
    const group = groups.get(decoration.propertyName);
    if (group) group.push(decoration);
    else groups.set(decoration.propertyName, [decoration]);
  }
  return groups;
}

function chooseByText(candidates: Decoration[], report: Report): Origin {
  const builtIn = candidates.filter((each) => isBuiltIn(each, report));
  const unworded = builtIn.filter(
    (each) =>
      !each.message &&
      // With `dismissDefaultMessages` there is no text to compare.
      (report.message === '' ||
        listDefaultTemplates(each, report).some((template) => fills(template, each, report))),
  );
  if (unworded.length > 0) return { decorations: unworded, writer: 'library' };
  // An author's function is not run again, so it may have written anything.
  const worded = builtIn.filter(
    (each) =>
      typeof each.message === 'function' ||
      (typeof each.message === 'string' && fills(each.message, each, report)),
  );
  const isCustom = worded.length === 0 && builtIn.length < candidates.length;
  return { decorations: worded, writer: isCustom ? 'custom' : 'author' };
}

const verdicts = /* @__PURE__ */ new WeakMap<Decoration, boolean>();

/** Nothing marks a rule as built in, but each is synchronous and has `$property` in its text. */
function isBuiltIn(decoration: Decoration, report: Report): boolean {
  const verdict =
    verdicts.get(decoration) ??
    (!findConstraint(decoration)?.async &&
      listDefaultTemplates(decoration, report).some((text) => text.includes('$property')));
  verdicts.set(decoration, verdict);
  return verdict;
}

function listDefaultTemplates(decoration: Decoration, { property, value }: Report): string[] {
  const { constraints } = decoration;
  return (value === UNSEEN ? STAND_INS : [value]).flatMap((each) => {
    try {
      const args = { property, constraints, value: each };
      const text = findConstraint(decoration)?.instance.defaultMessage?.(args);
      return typeof text === 'string' ? [text] : [];
    } catch {
      return []; // An app's own rule, which needs more than we have.
    }
  });
}

/** Whether class-validator would make the report's message of `template`. */
function fills(template: string, { constraints }: Decoration, report: Report): boolean {
  let text = template;
  for (const [index, argument] of (Array.isArray(constraints) ? constraints : []).entries()) {
    const token = `$constraint${index + 1}`;
    if (text.includes(token)) text = text.replaceAll(token, print(argument));
  }
  text = text.replace(/\$value|\$target/g, ANY_TEXT).replaceAll('$property', report.property);
  return matchesText(report.message, text);
}

function print(argument: unknown): string {
  if (Array.isArray(argument)) return argument.join(', ');
  return typeof argument === 'symbol' ? ANY_TEXT : String(argument);
}
