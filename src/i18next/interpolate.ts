import type { Instance, Interpolator, Variables } from './instance.js';

export interface Placeholder {
  /** A variable's name, or a path such as `user.name`. A nested text has none. */
  name: string;
  value: unknown;
  /** What follows the name, such as `number(minimumFractionDigits: 2)`. */
  format: string | undefined;
  /** The options of the `$t()` calls that led to this text. */
  options: Variables;
}

/** Gives the text for a placeholder, and for a `$t(key)` call. */
interface Resolver {
  format(placeholder: Placeholder): string;
  findNested(key: string, options: Variables): string | undefined;
  /** Sees each text without its values, and throws if it is broken. */
  check?(text: string): void;
}

const MAX_NESTED_TEXTS = 32;

// Unicode reserves these two for a program's own use, so no translation has them.
const MARKER = /\ufdd0(\d+)\ufdd1/g;

/**
 * Runs the instance's own interpolator over a text. It sees a marker in place of each value, so it
 * can neither escape a value nor read it as syntax.
 *
 * `t(key, { replace })` is not enough. It gives `replace` as options to nested texts and to formats,
 * and caches a formatter for each set of values, for ever.
 */
export function interpolate(
  instance: Instance,
  outermost: string,
  variables: Variables,
  resolver: Resolver,
): string {
  const { prefix = '{{', suffix = '}}' } = instance.options.interpolation ?? {};
  // This copy gives every value to a `format` of ours.
  const interpolator: Interpolator = Object.create(instance.services.interpolator as Interpolator);
  Object.assign(interpolator, { alwaysFormat: true, escapeValue: true, escape: String });
  const values: string[] = [];
  const mask = (value: string): string => `\ufdd0${values.push(value) - 1}\ufdd1`;
  const unmask = (text: string): string => text.replace(MARKER, (_, at) => values[at] ?? '');
  let nestedTexts = 0;

  function fill(text: string, options: Variables, show: (found: Placeholder) => string): string {
    interpolator.format = (value, format, _, { interpolationkey }) =>
      show({ name: `${interpolationkey}`, value, format, options });
    return interpolator.interpolate(text, { ...variables, ...options }, '', {});
  }

  /** A key or an option needs the value itself, as in `$t(days, { "count": {{min}} })`. */
  function showInCall(found: Placeholder): string {
    const { format, value } = found;
    if (format || value === undefined) return mask(resolver.format(found));
    return /number|boolean/.test(typeof value) ? `${value}` : mask(`${value}`);
  }

  function nest(call: string, { defaultValue, ...outer }: Variables): string {
    if (++nestedTexts > MAX_NESTED_TEXTS) throw new SyntaxError(`${call} nests without end.`);
    const renderNested = (key: string, own: Variables): string => {
      const options = { ...outer };
      for (const [name, value] of Object.entries(own)) {
        options[name] = typeof value === 'string' ? unmask(value) : value;
      }
      const text = resolver.findNested(unmask(key), options);
      if (text === undefined) {
        throw new SyntaxError(`${call} refers to a key that is missing in this language.`);
      }
      const rendered = render(text, options);
      // For the formats of the call itself, as in `$t(brand, uppercase)`.
      interpolator.format = (value, format) =>
        mask(resolver.format({ name: '', value: unmask(`${value}`).trim(), format, options }));
      return mask(rendered);
    };
    return interpolator.nest(fill(call, outer, showInCall), renderNested, {});
  }

  function render(text: string, options: Variables): string {
    const nested = text.replace(interpolator.nestingRegexp, (call) => nest(call, options));
    const filled = fill(nested, options, (found) => mask(resolver.format(found)));
    if (filled.includes(prefix)) throw new SyntaxError(`a "${prefix}" has no closing "${suffix}".`);
    resolver.check?.(filled);
    return unmask(filled);
  }

  return render(outermost, {});
}
