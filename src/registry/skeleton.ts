import type { ParamFormat } from '../message/param-types.js';
import type { KeyDefinition } from './key.js';

/** A key in a skeleton. `language` is absent for English. */
interface SkeletonValue {
  code: string;
  message: string;
  params: Record<string, string | undefined>;
  description?: string;
  formats?: Record<string, ParamFormat | undefined>;
  language?: string;
}

/** Keys nested by the dots of their codes, each under `$value`, so `age` and `age.min` both fit. */
export type Skeleton = { $value?: SkeletonValue } & { [segment: string]: Skeleton };

/** Orders by code point, which is the same on every host, unlike a collation. */
export function compareCodes(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

export function toSkeleton(keys: Iterable<KeyDefinition>): Skeleton {
  const root: Skeleton = {};
  for (const key of [...keys].sort((a, b) => compareCodes(a.code, b.code))) {
    const { code, message, params, description, formats, language } = key;
    code.split('.').reduce(ensureChild, root).$value = {
      code,
      message,
      params: { ...params },
      ...(description && { description }),
      ...(formats && { formats: { ...formats } }),
      ...(language !== 'en' && { language }),
    };
  }
  return root;
}

function ensureChild(node: Skeleton, segment: string): Skeleton {
  // Plain assignment would take the segment `__proto__` for the prototype.
  if (!Object.hasOwn(node, segment)) {
    const property = { value: {}, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(node, segment, property);
  }
  return node[segment] as Skeleton;
}
