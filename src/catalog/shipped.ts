import en from '../../locales/en.json';

/** Every shipped catalog, by tag. For a bundle, import `valingo/locales/<tag>` instead. */
const shipped: Record<string, Record<string, string>> = { en };

export default shipped;
