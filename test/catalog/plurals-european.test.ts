import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import { expect, test } from 'vitest';

type Row = [locale: string, count: number, stringTooShort: string, arrayTooLong: string];

// biome-ignore format: a table, one count a row
const ROWS: Row[] = [
  // Only 1 is singular, 12 to 14 do not follow 2 to 4, and fractions take the genitive singular.
  ['pl', 1, 'Wpisz co najmniej 1 znak.', 'Umieść na liście maksymalnie 1 element.'],
  ['pl', 2, 'Wpisz co najmniej 2 znaki.', 'Umieść na liście maksymalnie 2 elementy.'],
  ['pl', 5, 'Wpisz co najmniej 5 znaków.', 'Umieść na liście maksymalnie 5 elementów.'],
  ['pl', 12, 'Wpisz co najmniej 12 znaków.', 'Umieść na liście maksymalnie 12 elementów.'],
  ['pl', 21, 'Wpisz co najmniej 21 znaków.', 'Umieść na liście maksymalnie 21 elementów.'],
  ['pl', 22, 'Wpisz co najmniej 22 znaki.', 'Umieść na liście maksymalnie 22 elementy.'],
  ['pl', 1.5, 'Wpisz co najmniej 1,5 znaku.', 'Umieść na liście maksymalnie 1,5 elementu.'],

  // "Не менее" and "не более" govern the genitive: singular after 1 and 21, plural after 2 and 5.
  ['ru', 1, 'Введите не менее 1 символа.', 'Укажите не более 1 элемента.'],
  ['ru', 2, 'Введите не менее 2 символов.', 'Укажите не более 2 элементов.'],
  ['ru', 5, 'Введите не менее 5 символов.', 'Укажите не более 5 элементов.'],
  ['ru', 11, 'Введите не менее 11 символов.', 'Укажите не более 11 элементов.'],
  ['ru', 21, 'Введите не менее 21 символа.', 'Укажите не более 21 элемента.'],
  ['ru', 22, 'Введите не менее 22 символов.', 'Укажите не более 22 элементов.'],
  ['ru', 1.5, 'Введите не менее 1,5 символа.', 'Укажите не более 1,5 элемента.'],

  // "Щонайменше" and "не більше ніж" leave the verb's accusative in place.
  ['uk', 1, 'Введіть щонайменше 1 символ.', 'Укажіть не більше ніж 1 елемент.'],
  ['uk', 2, 'Введіть щонайменше 2 символи.', 'Укажіть не більше ніж 2 елементи.'],
  ['uk', 5, 'Введіть щонайменше 5 символів.', 'Укажіть не більше ніж 5 елементів.'],
  ['uk', 11, 'Введіть щонайменше 11 символів.', 'Укажіть не більше ніж 11 елементів.'],
  ['uk', 21, 'Введіть щонайменше 21 символ.', 'Укажіть не більше ніж 21 елемент.'],
  ['uk', 22, 'Введіть щонайменше 22 символи.', 'Укажіть не більше ніж 22 елементи.'],
  ['uk', 1.5, 'Введіть щонайменше 1,5 символа.', 'Укажіть не більше ніж 1,5 елемента.'],

  // Every whole number from 5 up takes the genitive plural, whatever its last digit.
  ['cs', 1, 'Zadejte alespoň 1 znak.', 'Uveďte nejvýše 1 položku.'],
  ['cs', 2, 'Zadejte alespoň 2 znaky.', 'Uveďte nejvýše 2 položky.'],
  ['cs', 5, 'Zadejte alespoň 5 znaků.', 'Uveďte nejvýše 5 položek.'],
  ['cs', 21, 'Zadejte alespoň 21 znaků.', 'Uveďte nejvýše 21 položek.'],
  ['cs', 22, 'Zadejte alespoň 22 znaků.', 'Uveďte nejvýše 22 položek.'],
  ['cs', 1.5, 'Zadejte alespoň 1,5 znaku.', 'Uveďte nejvýše 1,5 položky.'],

  // A dual, and the forms start again at each hundred. There is no row for fractions: they need
  // "1,5 znaka", but CLDR puts them in one category with 3 and 4.
  ['sl', 1, 'Vnesite vsaj 1 znak.', 'Navedite največ 1 element.'],
  ['sl', 2, 'Vnesite vsaj 2 znaka.', 'Navedite največ 2 elementa.'],
  ['sl', 3, 'Vnesite vsaj 3 znake.', 'Navedite največ 3 elemente.'],
  ['sl', 5, 'Vnesite vsaj 5 znakov.', 'Navedite največ 5 elementov.'],
  ['sl', 21, 'Vnesite vsaj 21 znakov.', 'Navedite največ 21 elementov.'],
  ['sl', 22, 'Vnesite vsaj 22 znakov.', 'Navedite največ 22 elementov.'],
  ['sl', 101, 'Vnesite vsaj 101 znak.', 'Navedite največ 101 element.'],
  ['sl', 102, 'Vnesite vsaj 102 znaka.', 'Navedite največ 102 elementa.'],
  ['sl', 103, 'Vnesite vsaj 103 znake.', 'Navedite največ 103 elemente.'],

  // The accusative, except for the genitive after tens, teens and fractions.
  ['lt', 1, 'Įveskite bent 1 simbolį.', 'Įtraukite ne daugiau kaip 1 elementą.'],
  ['lt', 2, 'Įveskite bent 2 simbolius.', 'Įtraukite ne daugiau kaip 2 elementus.'],
  ['lt', 5, 'Įveskite bent 5 simbolius.', 'Įtraukite ne daugiau kaip 5 elementus.'],
  ['lt', 10, 'Įveskite bent 10 simbolių.', 'Įtraukite ne daugiau kaip 10 elementų.'],
  ['lt', 11, 'Įveskite bent 11 simbolių.', 'Įtraukite ne daugiau kaip 11 elementų.'],
  ['lt', 21, 'Įveskite bent 21 simbolį.', 'Įtraukite ne daugiau kaip 21 elementą.'],
  ['lt', 22, 'Įveskite bent 22 simbolius.', 'Įtraukite ne daugiau kaip 22 elementus.'],
  ['lt', 1.5, 'Įveskite bent 1,5 simbolio.', 'Įtraukite ne daugiau kaip 1,5 elemento.'],

  // "De" comes in from 20 up, and drops out again where the number ends in 01 to 19.
  ['ro', 1, 'Introduceți cel puțin 1 caracter.', 'Includeți cel mult 1 element.'],
  ['ro', 2, 'Introduceți cel puțin 2 caractere.', 'Includeți cel mult 2 elemente.'],
  ['ro', 5, 'Introduceți cel puțin 5 caractere.', 'Includeți cel mult 5 elemente.'],
  ['ro', 19, 'Introduceți cel puțin 19 caractere.', 'Includeți cel mult 19 elemente.'],
  ['ro', 20, 'Introduceți cel puțin 20 de caractere.', 'Includeți cel mult 20 de elemente.'],
  ['ro', 21, 'Introduceți cel puțin 21 de caractere.', 'Includeți cel mult 21 de elemente.'],
  ['ro', 22, 'Introduceți cel puțin 22 de caractere.', 'Includeți cel mult 22 de elemente.'],
  ['ro', 102, 'Introduceți cel puțin 102 caractere.', 'Includeți cel mult 102 elemente.'],
  ['ro', 1.5, 'Introduceți cel puțin 1,5 caractere.', 'Includeți cel mult 1,5 elemente.'],
];

const localizer = createLocalizer({ catalogs: shipped, strict: true });

test.each(ROWS)('%s gives the noun its form for %s', (locale, count, ...sentences) => {
  const issues = [
    // A minimum of 1 reads as "required". As text, it gets its plural form.
    { code: 'string.tooShort', path: 'name', params: { min: count === 1 ? '1' : count } },
    { code: 'array.tooLong', path: 'guests', params: { max: count } },
  ];
  expect(localize(issues, { localizer, locale }).map(({ message }) => message)).toEqual(sentences);
});
