import { defineIssue, type IssueKey, issueRegistry, localize } from 'valingo';
import { email, fewSeats, seatsLeft, soldOut, thrownBy } from './booking.js';

const everything = defineIssue(
  'booking.everything',
  'App: {all}; {any}; {other}; {size}; {day, date, long}; {share, number, percent}; {year}; ' +
    '{kind, select, vip {VIP} other {guest}}; {nth, selectordinal, two {#nd} other {#th}}',
  { formats: { all: 'and', any: 'or', other: 'label', size: 'bytes' } },
);

export function refusedByTheCompiler(): void {
  // @ts-expect-error: the param is missing
  seatsLeft.create('seats');
  // @ts-expect-error: a plural takes a number
  seatsLeft.create({ left: 'three' });
  // @ts-expect-error: the message has no such param
  defineIssue('a', 'Only {left}', { params: { right: '' } });
}

export async function keys() {
  const typed: IssueKey<{ left: number | bigint }> = seatsLeft;
  const { code, message, language, description, params, formats } = typed;
  const issue = everything.create({
    all: ['a', 'b'],
    any: [1, 2, 3],
    other: 'guests.0.email',
    size: 5_000_000,
    day: new Date(Date.UTC(2030, 0, 15)),
    share: 0.5,
    year: 2030n,
    kind: 'vip',
    nth: 2,
  });
  return {
    created: fewSeats,
    withoutParams: [soldOut.create(), soldOut.create('show')],
    definition: { code, message, language, description, params, formats },
    label: email,
    formatted: localize([issue, soldOut.create()]),
    found: [issueRegistry.get(code) === typed, issueRegistry.has(code), issueRegistry.has('no')],
    // By code, so that keys may be added.
    listed: Object.fromEntries(
      [...issueRegistry].map((key) => [
        key.code,
        Object.fromEntries(Object.keys(key.params).map((name) => [name, true])),
      ]),
    ),
    tree: issueRegistry.toJSON().booking.seatsLeft.$value,
    refused: [
      await thrownBy(() => defineIssue('required', 'Mine')),
      await thrownBy(() => defineIssue('a..b', 'Mine')),
      await thrownBy(() => defineIssue('a.b', 'Open {')),
    ],
  };
}
