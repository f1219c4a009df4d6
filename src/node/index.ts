export { loadCatalogs } from './load-catalogs.js';
export { watchCatalogs } from './watch-catalogs.js';
