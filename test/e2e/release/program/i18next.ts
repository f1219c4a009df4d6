import { createInstance } from 'i18next';
import { localize } from 'valingo';
import { type I18nextLocalizer, type I18nextOptions, i18nextLocalizer } from 'valingo/i18next';
import shipped from 'valingo/locales';
import { fewSeats, missing } from './booking.js';

export async function i18next() {
  const instance = createInstance();
  await instance.init({
    resources: {
      de: { translation: { validation: { required: 'App: bitte ausfüllen' } } },
      pl: { forms: { errors: { booking: { seatsLeft_few: 'App: {{left}} miejsca' } } } },
      fr: { forms: { errors: { required: 'App: {{nope}}' } } },
    },
  });
  const rules: string[] = [];
  const options: I18nextOptions = {
    ns: 'forms',
    keyPrefix: 'errors',
    catalogs: shipped,
    locales: ['pl', 'fr', 'en'],
    locale: () => 'pl',
    pseudo: true,
    onDiagnostic: ({ rule }) => rules.push(rule),
  };
  const localizer: I18nextLocalizer = i18nextLocalizer(instance, options);
  await localizer.load('pl');
  return {
    defaults: localize([missing], { localizer: i18nextLocalizer(instance), locale: 'de-AT' }),
    polish: localize([fewSeats, missing], { localizer }),
    broken: localize([missing], { localizer, locale: 'fr' }),
    rules,
    offered: ['de, fr', 'en-XA'].map((header) => localizer.negotiate(header)),
  };
}
