import * as v from 'valibot';
import { MESSAGES } from '../messages.js';

export const Review = v.pipe(
  v.object({
    title: v.pipe(v.string('The title must be text'), v.nonEmpty('Give your review a title')),
    body: v.pipe(
      v.string(),
      v.minWords('en', 5, 'Write a few more words'),
      v.excludes('http', 'No links, please'),
    ),
    stars: v.pipe(
      v.number(),
      v.maxValue(5, () => 'Five stars is the most'),
    ),
    trip: v.picklist(['work', 'holiday'], 'Was it work or a holiday?'),
    email: v.pipe(v.string(), v.email(MESSAGES.email)),
    tags: v.pipe(
      v.array(v.string()),
      v.check((tags) => new Set(tags).size === tags.length, 'Use each tag once'),
    ),
    photo: v.pipe(
      v.string(),
      v.rawCheck(({ dataset, addIssue }) => {
        if (!dataset.value.endsWith('.jpg')) addIssue({ message: 'Photos must be .jpg files' });
      }),
    ),
    company: v.pipe(v.array(v.string()), v.minLength(1, 'Say who you travelled with')),
    from: v.number(),
    to: v.number(),
  }),
  v.forward(
    v.partialCheck([['from'], ['to']], ({ from, to }) => from <= to, 'You left before you came'),
    ['to'],
  ),
);
