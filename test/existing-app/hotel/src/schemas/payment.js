import { z } from 'zod/v3';

const EXPIRED = 'This card has expired';

export const Payment = z
  .object({
    holder: z.string({ required_error: 'Who holds the card?' }),
    number: z.string().length(16, { message: 'A card number has 16 digits' }),
    code: z.string({ invalid_type_error: 'Send the security code as text' }),
    year: z.number().gte(2026, EXPIRED),
    amount: z.number().positive('$0 is not a payment'),
    currency: z.enum(['EUR', 'PLN'], { errorMap: () => ({ message: 'We take euros and złoty' }) }),
    iban: z.string().refine((iban) => /^[A-Z]{2}/.test(iban), 'Check the IBAN'),
    receipt: z.string().url('Link to the receipt'),
  })
  .strict('Send card details only');
