import { registerAdapter } from 'valingo';
import { arkTypeAdapter } from 'valingo/arktype';
import { classValidatorAdapter } from 'valingo/class-validator';
import { localizeHandler } from 'valingo/fetch';
import { joiAdapter } from 'valingo/joi';
import { typeBoxAdapter } from 'valingo/typebox';
import { vineAdapter } from 'valingo/vine';
import { yupAdapter } from 'valingo/yup';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

const ADAPTERS = [
  arkTypeAdapter,
  classValidatorAdapter,
  joiAdapter,
  typeBoxAdapter,
  vineAdapter,
  yupAdapter,
];

// Zod writes every issue as indented JSON when the message is read. For a deep union, that takes seconds.
it.each([
  ['Zod 4', z.string()],
  ['Zod 3', z3.string()],
])(
  'answers an error of %s without reading its message, with every adapter registered',
  async (_, schema) => {
    for (const adapter of ADAPTERS) registerAdapter(adapter);
    const get = vi.fn(() => '');
    const error = Object.defineProperty(schema.safeParse(0).error, 'message', { get });

    const response = await localizeHandler(() => Promise.reject(error))(
      new Request('http://localhost'),
    );

    expect(await response.json()).toMatchObject({ errors: [{ code: 'string.type' }] });
    expect(get).not.toHaveBeenCalled();
  },
);
