import { type Catalog, createLocalizer, defineIssue, defineLabel, type Issue } from 'valingo';
import shipped from 'valingo/locales';

export const seatsLeft = defineIssue(
  'booking.seatsLeft',
  'App: {left, plural, one {# seat} other {# seats}} left',
  { params: { left: 'Seats still free' }, description: 'Beside the seat picker' },
);
export const soldOut = defineIssue('booking.soldOut', 'App: complet', { language: 'fr' });
export const opens = defineIssue('booking.opens', 'App: opens at {at, time, ::HHmm}');
export const email = defineLabel('guests.*.email', 'Email', { description: 'A', language: 'en' });
defineLabel('party.name', 'Host');

const de: Catalog = {
  booking: { seatsLeft: 'App: noch {left, plural, one {# Platz} other {# Plätze}}' },
  'booking.opens': 'App: ab {at, time, ::HHmm}',
  'label.guests.*.email': 'E-Mail',
  'required@email': 'App: {label} fehlt',
  'required@party.name': 'App: Wer lädt ein?',
};

export const localizer = createLocalizer({ catalogs: shipped }).extend({ de });
export const missing: Issue = { code: 'required', path: 'name' };
export const fewSeats: Issue = seatsLeft.create({ left: 3 }, 'seats');

/** The name of the error that a call throws. Its wording may get better. */
export async function thrownBy(call: () => unknown): Promise<string> {
  try {
    await call();
    return 'nothing';
  } catch (error) {
    return (error as Error).name;
  }
}
