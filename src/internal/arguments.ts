/** The `typeof` that each option must have. `any` leaves the check to the caller. */
export type OptionTypes = Record<
  string,
  'string' | 'number' | 'boolean' | 'function' | 'object' | 'any'
>;

/** Throws at set-up for an option that is misspelt or of the wrong type. */
export function assertOptions(caller: string, options: unknown, types: OptionTypes): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${caller}: the options must be an object, not ${describe(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(types, name)) {
      const known = Object.keys(types).join(', ');
      throw new TypeError(`${caller}: there is no option "${name}". Use one of ${known}.`);
    }
    const type = types[name];
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && type !== 'any' && (typeof value !== type || value === null)) {
      throw new TypeError(`${caller}: "${name}" must be of type ${type}, not ${describe(value)}.`);
    }
  }
}

/** Names a wrong value in an error. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if ('then' in value) return 'a promise (await it first)';
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** Checks an option that has two possible values. */
export function assertEither(
  caller: string,
  name: string,
  value: unknown,
  first: string,
  second: string,
): void {
  if (value === first || value === second) return;
  throw new TypeError(`${caller}: "${name}" is ${describe(value)}. Use "${first}" or "${second}".`);
}
