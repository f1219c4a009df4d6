import type { Params } from './yup-error.js';

/** The parts that we read of a schema. */
export interface Schema {
  type?: string;
  conditions?: unknown[];
  fields?: Record<string, Schema | undefined>;
  innerType?: Schema;
  spec?: { types?: Schema[] };
  tests?: { OPTIONS: { name?: string; params?: Params } }[];
}

/** Gives up at `when` and `lazy`, as looking behind them would run their callbacks again. */
export function findChild(schema: Schema | undefined, key: string | number): Schema | undefined {
  if (!schema || schema.conditions?.length) return undefined;
  const item = schema.type === 'tuple' ? schema.spec?.types?.[Number(key)] : schema.innerType;
  return item ?? schema.fields?.[key];
}
