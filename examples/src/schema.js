// The API and the form in the browser both import this file.
import * as v from 'valibot';
import { asMessage } from 'valingo/valibot';
import { seatsLeft, soldOut } from './issues.js';

export const SHOW_DAY = '2030-01-15';

const Area = v.pipe(
  v.picklist(['stalls', 'balcony', 'box']),
  v.check(
    (area) => area === 'stalls',
    asMessage(soldOut, ({ input }) => ({ area: input, day: SHOW_DAY })),
  ),
);

export const SignUp = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty()),
  email: v.pipe(v.string(), v.email()),
  password: v.pipe(v.string(), v.minLength(12)),
  seats: v.pipe(
    v.number(),
    v.integer(),
    v.minValue(1),
    v.maxValue(3, asMessage(seatsLeft, { left: 3 })),
  ),
  area: v.optional(Area, 'stalls'),
});
