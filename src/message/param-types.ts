/** How to show a param that ICU has no type for. */
export type ParamFormat = 'and' | 'or' | 'label' | 'bytes';

type Scalar = string | number | bigint | boolean | null | Date;

/** What a plain `{placeholder}` takes. */
export type ParamValue = Scalar | readonly Scalar[];

type Space = ' ' | '\n' | '\t' | '\r';
type Trim<S> = S extends `${Space}${infer R}`
  ? Trim<R>
  : S extends `${infer R}${Space}`
    ? Trim<R>
    : S;

/** Drops what apostrophes quote, so that every brace left is syntax. */
type Unquote<S, Done extends string = ''> = S extends `${infer Before}'${infer After}`
  ? After extends `'${infer Rest}`
    ? Unquote<Rest, `${Done}${Before}`>
    : After extends `${'{' | '}'}${string}`
      ? Unquote<After extends `${string}'${infer Rest}` ? Rest : '', `${Done}${Before}`>
      : Unquote<After, `${Done}${Before}`>
  : `${Done}${S & string}`;

type Not<B> = B extends true ? false : true;
type AfterClosing<S, InText> = S extends `${string}}${infer Rest}`
  ? AfterClosing<Rest, Not<InText>>
  : InText;
type UpTo<S, Stop extends string> = S extends `${infer Head}${Stop}${string}` ? Head : S;

type Placeholder<Head> = Head extends `${infer Name},${infer Rest}`
  ? [Trim<Name>, Trim<UpTo<Rest, ','>>]
  : [Trim<Head>, ''];

/** Braces alternate: in text one opens a placeholder, in a placeholder one opens text. */
type Placeholders<S, InText = true, Found = never> = S extends `${infer Before}{${infer After}`
  ? AfterClosing<Before, InText> extends true
    ? Placeholders<After, false, Found | Placeholder<UpTo<After, '}'>>>
    : Placeholders<After, true, Found>
  : Found;

type ValueFor<Kinds> = [Kinds & ('number' | 'plural' | 'selectordinal' | 'bytes')] extends [never]
  ? [Kinds & ('date' | 'time')] extends [never]
    ? [Kinds & ('and' | 'or')] extends [never]
      ? 'label' extends Kinds
        ? string | readonly string[]
        : 'select' extends Kinds
          ? string | boolean | number
          : ParamValue
      : readonly Scalar[]
    : Date | string | number
  : number | bigint;

type KindsOf<Found, Name> = Found extends [Name, infer Kind] ? Kind : never;
type NamesOf<Found> = Found extends [infer Name extends string, unknown]
  ? Exclude<Name, 'label'>
  : never;

/** The names of a message's params. `label` is not one: every message gets it for free. */
export type ParamName<Message extends string> = string extends Message
  ? string
  : NamesOf<Placeholders<Unquote<Message>>>;

/** The params that an ICU message literal needs. */
export type MessageParams<Message extends string, Formats = unknown> = string extends Message
  ? Record<string, ParamValue>
  : Simplify<
      { [Name in Exclude<ParamName<Message>, 'position'>]: ValueOf<Message, Formats, Name> } & {
        // The path gives it, unless the issue does.
        [Name in ParamName<Message> & 'position']?: ValueOf<Message, Formats, Name>;
      }
    >;

type ValueOf<Message, Formats, Name> = ValueFor<
  | KindsOf<Placeholders<Unquote<Message>>, Name>
  | (Name extends keyof Formats ? Formats[Name] : never)
>;

type Simplify<Fields> = { [Name in keyof Fields]: Fields[Name] };
