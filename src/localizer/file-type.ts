/** Media types that do not end in the usual name of their files. */
const ENDINGS = {
  TXT: /text\/plain/,
  MP3: /audio\/mpeg/,
  MOV: /quicktime/,
  DOC: /msword/,
  XLS: /ms-excel$/,
  PPT: /ms-powerpoint$/,
  DOCX: /ml\.document/,
  XLSX: /ml\.sheet/,
  PPTX: /ml\.presentation/,
  ODT: /document\.text$/,
  ODS: /document\.spreadsheet$/,
  ODP: /document\.presentation$/,
};

const SHORT_NAME = /^(?:\w+\/(?:x-|vnd\.)?|\.)?([a-z\d]{2,4})(\+xml|-compressed)?$/;

/** What people call a media type or a file ending: `PDF` for `application/pdf`. An unknown one stays. */
export function toFileType(type: string): string {
  const known = Object.entries(ENDINGS).find(([, pattern]) => pattern.test(type));
  return known?.[0] ?? SHORT_NAME.exec(type)?.[1]?.toUpperCase() ?? type;
}
