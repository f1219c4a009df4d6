import { defineIssue, defineLabel, defineOptions } from 'valingo';

export const seatsLeft = defineIssue(
  'booking.seatsLeft',
  'Only {left, plural, one {# seat is} other {# seats are}} left.',
  { params: { left: 'Seats still free' }, description: 'Shown beside the seat picker' },
);

export const soldOut = defineIssue(
  'booking.soldOut',
  '{area, select, balcony {The balcony is} stalls {The stalls are} other {This area is}} sold out on {day, date, long}.',
  { params: { area: 'The chosen seating area', day: 'The day of the show' } },
);

defineLabel('name', 'Name');
defineLabel('email', 'Email address');
defineLabel('password', 'Password');
defineLabel('seats', 'Seats', { description: 'The number of seats to book' });
defineLabel('area', 'Seating area');
defineOptions('area', { stalls: 'Stalls', balcony: 'Balcony', box: 'Box' });
