import { createLocalizer, setLocalizer } from 'valingo';
import shipped from 'valingo/locales';

// Next bundles this file apart from the routes, so they get another copy of the package.
export function register() {
  setLocalizer(createLocalizer({ catalogs: shipped }));
}
