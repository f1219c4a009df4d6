'use server';
import { headers } from 'next/headers';
import { toFieldErrors } from 'valingo';
import { validate } from 'valingo/standard';
import { Guest } from './guest.js';

export async function addGuest(_state, form) {
  const locale = (await headers()).get('accept-language');
  const result = await validate(Guest, Object.fromEntries(form), { locale });
  return result.success ? { guest: result.value } : { errors: toFieldErrors(result.issues) };
}
