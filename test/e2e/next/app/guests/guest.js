import * as v from 'valibot';

export const Guest = v.object({ name: v.pipe(v.string(), v.minLength(5)), email: v.string() });
