declare module 'valingo/locales/*' {
  const catalog: Record<string, string>;
  export default catalog;
}
