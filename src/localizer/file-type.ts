/** Media types that do not end in the usual name of their files. */
const ENDINGS: [RegExp, string][] = [
  [/text\/plain/, 'TXT'],
  [/audio\/mpeg/, 'MP3'],
  [/quicktime/, 'MOV'],
  [/msword/, 'DOC'],
  [/ms-excel$/, 'XLS'],
  [/ms-powerpoint$/, 'PPT'],
  [/ml\.document/, 'DOCX'],
  [/ml\.sheet/, 'XLSX'],
  [/ml\.presentation/, 'PPTX'],
  [/document\.text$/, 'ODT'],
  [/document\.spreadsheet$/, 'ODS'],
  [/document\.presentation$/, 'ODP'],
];

const SHORT_NAME = /^(?:\w+\/(?:x-|vnd\.)?|\.)?([a-z\d]{2,4})(\+xml|-compressed)?$/;

/** What people call a media type or a file ending: `PDF` for `application/pdf`. An unknown one stays. */
export function toFileType(type: string): string {
  const known = ENDINGS.find(([pattern]) => pattern.test(type));
  return known?.[1] ?? SHORT_NAME.exec(type)?.[1]?.toUpperCase() ?? type;
}
