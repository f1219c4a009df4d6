import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { type Issue, registerAdapter } from 'valingo';
import { validateSync } from 'valingo/standard';
import { typeBoxAdapter } from 'valingo/typebox';
import { listSchemas } from '../../typebox/schemas.js';
import { JSON_SCHEMA_WORDINGS } from '../mistakes.js';

registerAdapter(typeBoxAdapter);

export function check(field: Type.TSchema, input: object): Issue[] {
  const { issues } = validateSync(Compile(Type.Object({ field })), input);
  return issues.map(({ code, path, params }) => ({ code, path, params }));
}

export const schemas = {
  ...listSchemas(Type),
  recordWithKeysMin2: Type.Object({}, { propertyNames: { minLength: 2 } }),
};

export const lacks = ['base64'];

export const wordings = JSON_SCHEMA_WORDINGS;
