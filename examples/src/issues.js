import { defineIssue, defineLabel } from 'valingo';

export const seatsLeft = defineIssue(
  'booking.seatsLeft',
  'Only {left, plural, one {# seat is} other {# seats are}} left.',
  { params: { left: 'Seats still free' }, description: 'Shown beside the seat picker' },
);

defineLabel('name', 'Name');
defineLabel('email', 'Email address');
defineLabel('password', 'Password');
defineLabel('seats', 'Seats', { description: 'The number of seats to book' });
