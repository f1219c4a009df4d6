import { FormatRegistry, type TSchema, Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import Format from 'typebox/format';
import { fromTypeBox } from 'valingo/typebox';
import { listSchemas } from '../../typebox/schemas.js';

// This package leaves it to the app to say what each format is.
for (const [name, isValid] of Format.Entries()) FormatRegistry.Set(name, isValid);

export const check = (field: TSchema, input: object) =>
  fromTypeBox(Value.Errors(Type.Object({ field }), input));

export const schemas = listSchemas(Type);

export const lacks = ['base64', 'recordWithKeysMin2'];
