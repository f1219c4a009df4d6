export const MIN_PASSWORD = 10;

export const MESSAGES = {
  email: 'That does not look like name@example.com.',
  terms: 'You must accept the "Terms of Stay"',
};
