import { z } from 'zod';
import { text } from './common.js';

export const Booking = z
  .object({
    room: z.enum(['single', 'double'], { error: () => 'Choose a room' }),
    nights: z.number().int('Whole nights only').max(28, 'That stay is too long'),
    arrival: z.iso.date('Pick the day of arrival'),
    guests: z
      .array(
        z.object({
          name: text.min(2, 'errors.guest_name'),
          age: z.number({
            error: ({ input }) => (input === undefined ? 'Tell us the age' : 'Age is a number'),
          }),
        }),
      )
      .max(2, { message: 'Too many guests for one room' }),
    notes: text.max(10, 'Keep it short, please').optional(),
    promo: text.check(z.startsWith('STAY', 'Promo codes start with STAY')).optional(),
  })
  .superRefine(({ room, guests }, context) => {
    if (room === 'single' && guests.length > 1) {
      context.addIssue({ code: 'custom', path: ['room'], message: 'A single room sleeps one' });
    }
  });
