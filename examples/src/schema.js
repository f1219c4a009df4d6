import * as v from 'valibot';
import { asMessage } from 'valingo/valibot';
import { seatsLeft } from './issues.js';

export const SignUp = v.object({
  name: v.string(),
  email: v.pipe(v.string(), v.email()),
  password: v.pipe(v.string(), v.minLength(12)),
  seats: v.pipe(v.number(), v.maxValue(3, asMessage(seatsLeft, { left: 3 }))),
});
