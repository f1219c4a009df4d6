import shipped from 'valingo/locales';

/** Five `Accept-Language` values for each shipped language, in the forms that browsers send. */
export const HEADERS = Object.keys(shipped).flatMap((tag) => {
  const { language, region } = new Intl.Locale(tag).maximize();
  const regional = `${language}-${region}`;
  return [
    tag,
    `${regional},${language};q=0.9`,
    `${regional},${language};q=0.9,en-US;q=0.8,en;q=0.7`,
    `${tag},en-US;q=0.7,en;q=0.3`,
    `${regional},${language};q=0.9,fr;q=0.8,de;q=0.7,en-GB;q=0.6,en;q=0.5`,
  ];
});
