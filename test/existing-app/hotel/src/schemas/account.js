import { z } from 'zod';
import { MESSAGES, MIN_PASSWORD } from '../messages.js';
import { requiredText, text } from './common.js';

export const Account = z
  .object({
    firstName: requiredText('First name'),
    lastName: requiredText('Last name'),
    email: z.email({ error: MESSAGES.email }).describe('Where we send the receipt'),
    password: z
      .string()
      .min(MIN_PASSWORD, `Use at least ${MIN_PASSWORD} characters`)
      .regex(/[A-Z]/, { message: 'Add a capital letter' })
      .regex(/\d/, 'Add a digit'),
    repeat: z.string(),
    phone: text.startsWith('+', 'Start with the country code'),
    greeting: text.includes('{name}', { error: 'The greeting needs {name}' }),
    country: text.default('Germany'),
    terms: z.boolean().refine(Boolean, MESSAGES.terms),
  })
  .refine(({ password, repeat }) => password === repeat, {
    path: ['repeat'],
    error: "The passwords don't match",
  });
