import { describe } from '../../internal/arguments.js';
import { isRecord } from '../../internal/is-record.js';
import { describeUnsupported } from '../unsupported.js';
import { buildZodProps } from '../zod/standard-props.js';
import type { StandardSchema } from './schema.js';

type Props = StandardSchema['~standard'];

/** A schema's Standard Schema properties, or `undefined` if it is no schema that we can run. */
export function findProps(schema: unknown): Props | undefined {
  if (!schema) return undefined;
  const props = buildZodProps(schema) ?? (schema as Partial<StandardSchema>)['~standard'];
  return typeof props?.validate === 'function' ? props : undefined;
}

export function requireProps(caller: string, schema: unknown): Props {
  const props = findProps(schema);
  if (props) return props;
  const advice = isRecord(schema) && adviseUpgrade(schema);
  if (advice) throw new TypeError(`${caller}: ${advice}`);
  throw new TypeError(
    `${caller}: expected a Standard Schema, such as one of Valibot or Zod, not ${describe(schema)}. ` +
      'For a JSON Schema, run Ajv and pass its errors to fromAjv().',
  );
}

function adviseUpgrade(schema: Record<string, unknown>): string | undefined {
  if (isRecord(schema._def) && schema.safeParse) return describeUnsupported('Zod', '3.20');
  if (typeof schema.async !== 'boolean' || !(schema._run ?? schema._parse)) return undefined;
  const advice = describeUnsupported('Valibot', '1.0');
  return schema._run
    ? `${advice} Or call safeParse(), and pass its issues to fromValibot().`
    : advice;
}
