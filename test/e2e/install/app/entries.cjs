/** The specifier of each entry point. */
module.exports = Object.keys(require('valingo/package.json').exports).map(
  (path) => `valingo${path.slice(1).replace('*', 'pl')}`,
);
