import { arkTypeAdapter } from 'valingo/arktype';
import { classValidatorAdapter } from 'valingo/class-validator';
import { joiAdapter } from 'valingo/joi';
import { typeBoxAdapter } from 'valingo/typebox';
import { vineAdapter } from 'valingo/vine';
import { yupAdapter } from 'valingo/yup';
import { expect, test, vi } from 'vitest';
import { ajvAdapter } from '../../../src/validators/ajv/adapter.js';

// Zod and ArkType build it on demand from all their issues, which can be slow or throw.
test.each([
  ajvAdapter,
  arkTypeAdapter,
  classValidatorAdapter,
  joiAdapter,
  typeBoxAdapter,
  vineAdapter,
  yupAdapter,
])(
  'the adapter for $vendor does not read the message of an error that is not its own',
  (adapter) => {
    const get = vi.fn();
    const error = Object.defineProperty(new Error(), 'message', { get });
    expect(adapter.readError?.(error)).toBeFalsy();
    expect(get).not.toHaveBeenCalled();
  },
);
