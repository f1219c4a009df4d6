import { toFields } from '../adapter/index.js';

type Class = new () => object;

interface Transformer {
  plainToInstance(type: Class, input: object): object;
}

let importing: Promise<void> | undefined;

/** `null` once it is known not to be installed. */
let transformer: Transformer | null | undefined;

/** class-transformer is optional, so it cannot be a static import. A bundler follows this one. */
export function importTransformer(): Promise<void> {
  importing ??= (async () => {
    try {
      transformer = await import('class-transformer');
    } catch {
      // It is not installed, or there is no `import()`, as in Jest. `requireTransformer` tells.
    }
  })();
  return importing;
}

/** For a synchronous call that comes before the import has ended. */
function requireTransformer(): Transformer | null {
  try {
    // Jest has its own `require`, and only that gives the copy which holds the app's decorators.
    return require('class-transformer');
  } catch {
    const modules = globalThis.process?.getBuiltinModule?.('node:module');
    try {
      return modules?.createRequire(import.meta.url)('class-transformer') ?? null;
    } catch (error) {
      if (/^(MODULE_NOT_FOUND|ERR_INVALID_ARG_VALUE)$/.test(`${toFields(error).code}`)) return null;
      throw error;
    }
  }
}

/** Makes the input an instance of the class. Without class-transformer, it copies the fields. */
export function toInstance(type: Class, input: object): object {
  if (transformer === undefined) transformer = requireTransformer();
  if (transformer) return transformer.plainToInstance(type, input);
  const instance = new type();
  for (const [key, value] of Object.entries(input)) {
    // Another `constructor` or prototype would choose other rules.
    const isReserved = key === '__proto__' || typeof Reflect.get(instance, key) === 'function';
    if (!isReserved) Reflect.set(instance, key, value);
  }
  return instance;
}
