import * as v from 'valibot';
import { defineIssue } from 'valingo';
import { asMessage, fromValibot } from 'valingo/valibot';
import { expectTypeOf, test } from 'vitest';

const seats = defineIssue('seats', '{left, number} left');
const closed = defineIssue('closed', 'Closed');

test('params must fit the key', () => {
  v.pipe(
    v.number(),
    v.maxValue(3, asMessage(seats, { left: 3 })),
    v.check(() => true, asMessage(closed)),
  );
  // @ts-expect-error: missing
  asMessage(seats);
  // @ts-expect-error: misspelt
  asMessage(seats, { lefts: 3 });
  // @ts-expect-error: wrongly typed
  asMessage(seats, () => ({ left: '3' }));
});

test('a function gets the issue of its action, and the schema keeps its type', () => {
  const schema = v.pipe(
    v.number(),
    v.maxValue(
      3,
      asMessage(seats, (issue) => ({ left: issue.requirement })),
    ),
  );
  // @ts-expect-error: an annotated issue is checked
  asMessage(seats, (issue: v.EmailIssue<string>) => ({ left: issue.input }));
  expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<number>();
  fromValibot(
    v.safeParse(v.object({ a: v.array(schema), b: v.union([v.set(schema), v.null()]) }), 1).issues,
  );
});
