/**
 * Parses a result, and hides built-in wording, which may get better. The app's own texts start
 * with "App", and stay. Compare with `toMatchObject`, as fields may be added.
 */
export function parsePromised(json) {
  return JSON.parse(json, (name, value) => {
    const isText = ['message', 'title'].includes(name) && typeof value === 'string';
    return isText && value.trim() !== '' && !value.startsWith('App') ? '(built in)' : value;
  });
}
