import type { Instance, Interpolator, Variables } from './instance.js';

export interface Placeholder {
  /** A variable's name, or a path such as `user.name`. A nested text has none. */
  name: string;
  value: unknown;
  /** What follows the name, such as `number(minimumFractionDigits: 2)`. */
  format: string | undefined;
}

/** What fills a text's placeholders and its `$t(key)` calls. */
export interface Filler {
  show(placeholder: Placeholder, variables: Variables): string;
  findNested(key: string, options: Variables): string | undefined;
}

export type Interpolate = (text: string, variables: Variables, filler: Filler) => string;

const MAX_NESTED_TEXTS = 32;

// Unicode reserves these two for a program's own use, so no translation has them.
const MARKER = /\ufdd0(\d+)\ufdd1/g;
const toMarker = (index: number): string => `\ufdd0${index}\ufdd1`;

/**
 * Gives a function that runs the instance's own interpolator over a text. The interpolator sees
 * a marker in place of each value, so it can neither escape a value nor read it as syntax.
 */
export function createInterpolate({ options, services }: Instance): Interpolate {
  const { prefix = '{{', suffix = '}}' } = options.interpolation ?? {};
  // A view of the instance's interpolator, which hands every value to a `format` of ours.
  const interpolator: Interpolator = Object.create(services.interpolator as Interpolator);
  Object.assign(interpolator, { alwaysFormat: true, escapeValue: false });
  const nestingCall = new RegExp(interpolator.nestingRegexp);

  return (outermost, given, filler) => {
    const values: string[] = [];
    const mask = (value: string): string => toMarker(values.push(value) - 1);
    const unmask = (text: string): string => text.replace(MARKER, (_, at) => values[at] ?? '');
    let nestedTexts = 0;

    function fill(text: string, variables: Variables, show: (found: Placeholder) => string) {
      interpolator.format = (value, format, _, { interpolationkey: name }) =>
        show({ name, value, format });
      return interpolator.interpolate(text, variables, '', {});
    }

    function nest(call: string, variables: Variables): string {
      // A key or an option needs the value itself, as in `$t(days, { "count": {{min}} })`.
      const filled = fill(call, variables, (found) => {
        if (found.format || found.value === undefined) return mask(filler.show(found, variables));
        return /number|boolean/.test(typeof found.value)
          ? `${found.value}`
          : mask(`${found.value}`);
      });
      const renderNested = (key: string, masked: Variables): string => {
        if (++nestedTexts > MAX_NESTED_TEXTS) throw new SyntaxError(`${call} nests without end.`);
        const own = mapStrings(masked, unmask);
        const count = typeof variables.count === 'number' ? variables.count : undefined;
        const text = filler.findNested(unmask(key), { count, ...own });
        if (text === undefined)
          throw new SyntaxError(`${call} refers to a key that is missing in this language.`);
        const rendered = render(text, { ...variables, ...own });
        // For the formats of the call itself, as in `$t(brand, uppercase)`.
        interpolator.format = (value, format) =>
          mask(filler.show({ name: '', value: unmask(value as string).trim(), format }, variables));
        return mask(rendered);
      };
      return interpolator.nest(filled, renderNested, {});
    }

    function render(text: string, variables: Variables): string {
      const nested = text.replace(nestingCall, (call) => nest(call, variables));
      const filled = fill(nested, variables, (found) => mask(filler.show(found, variables)));
      if (filled.includes(prefix)) {
        throw new SyntaxError(`a "${prefix}" has no closing "${suffix}".`);
      }
      return unmask(filled);
    }

    return render(outermost, given);
  };
}

function mapStrings(variables: Variables, map: (text: string) => string): Variables {
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [
      name,
      typeof value === 'string' ? map(value) : value,
    ]),
  );
}
