import fc from 'fast-check';
import * as v from 'valibot';
import { fromValibot } from 'valingo/valibot';
import { expect, test } from 'vitest';

const Payment = v.union([
  v.object({ kind: v.literal('card'), number: v.union([v.string(), v.array(v.string())]) }),
  v.object({ kind: v.literal('bank'), iban: v.record(v.pipe(v.string(), v.length(2)), v.any()) }),
  v.string(),
]);
const Order = v.object({ name: v.string(), payment: Payment });

/** Each field of each issue and path item, at any depth. */
function listSlots(holder): [holder: object, name: string][] {
  return Object.keys(holder).flatMap((name) => {
    const goesDeeper = Array.isArray(holder) || name === 'issues' || name === 'path';
    return [[holder, name], ...(goesDeeper && holder[name] ? listSlots(holder[name]) : [])];
  });
}

test('a malformed issue inside a union gives invalid at the union', () => {
  const { issues } = v.safeParse(Order, { payment: {} });
  issues[1].issues = ['text'];
  expect(fromValibot(issues)).toEqual([
    { code: 'required', path: 'name' },
    { code: 'invalid', path: 'payment' },
  ]);
});

test('no damage at any depth makes it throw, or gives no issue', () => {
  const inputs = fc.constantFrom(
    {},
    { kind: 'card', number: [1] },
    { kind: 'bank', iban: { x: 1 } },
  );
  const damage = fc.oneof(
    fc.constantFrom(null, 'text', ['text'], Symbol('type'), Object.create(null)),
    fc.anything({ withBigInt: true, withNullPrototype: true }),
  );
  fc.assert(
    fc.property(inputs, fc.nat(), damage, fc.boolean(), (payment, index, value, hasSchema) => {
      const { issues } = v.safeParse(Order, { payment });
      const slots = listSlots(issues);
      const [holder, name] = slots[index % slots.length];
      holder[name] = value;
      const converted = fromValibot(issues, hasSchema ? Order : undefined);
      expect(converted.length).toBeGreaterThan(0);
      for (const { code, path } of converted)
        expect([typeof code, typeof path]).toEqual(['string', 'string']);
    }),
  );
});
