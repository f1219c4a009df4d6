/** Gives a part of `Intl` that some runtimes lack, such as React Native's Hermes. */
export function requireIntl<Name extends 'Locale' | 'PluralRules' | 'ListFormat'>(
  name: Name,
): (typeof Intl)[Name] {
  if (Intl[name]) return Intl[name];
  throw new Error(
    `valingo needs Intl.${name}, which this runtime does not have. ` +
      `Load the polyfill @formatjs/intl-${name.toLowerCase()} first.`,
  );
}

export function isIntlLocale(value: unknown): value is Intl.Locale {
  return !!Intl.Locale && value instanceof Intl.Locale;
}
