/** A file with all that it imports, bundled for the browser at build time, as text. */
declare module '*?bundle' {
  const text: string;
  export default text;
}
