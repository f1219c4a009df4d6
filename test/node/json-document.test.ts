import { expect, test } from 'vitest';
import { parseDocument } from '../../src/node/json-document';

test.each([
  [
    '{\n<<<<<<< HEAD\n"a": "x"\n=======\n"a": "y"\n>>>>>>> main\n}',
    'de.json:2:1: has a Git conflict marker',
  ],
  ['{\r\n"a": "x",\r\n>>>>>>> main\r\n}', 'de.json:3:1: has a Git conflict marker'],
  ['```json\n{ "a": "x" }\n```\n', 'de.json:1:1: has a Markdown code fence'],
  ['Here is the file:\n\n```\n{ "a": "x" }\n```', 'de.json:3:1: has a Markdown code fence'],
])('the error for %j names the line that is not JSON', (text, error) => {
  expect(() => parseDocument(text, 'de.json')).toThrow(error);
});

test('the same characters are fine in a text or a comment', () => {
  expect(parseDocument('/*\n=======\n*/{ "a": "```" }', 'de.json').value).toEqual({ a: '```' });
});
