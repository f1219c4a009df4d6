import { findInlineTexts } from '../../../../src/tooling/project/inline/find-inline-texts';
import { listSources } from '../../../../src/tooling/project/scan/list-sources';
import { createProject } from '../../../project';

export const ZOD = "import { z } from 'zod';\n";
export const VALIBOT = "import * as v from 'valibot';\n";

export function scanFolder(cwd, reader?) {
  const settings = { cwd, dir: 'locales', locales: [], modules: [] };
  return findInlineTexts(listSources(settings), settings, reader);
}

/** Scans a project, or the code of its only file. */
export const scanFiles = (files) =>
  scanFolder(createProject(typeof files === 'string' ? { 'src/a.ts': files } : files).cwd);

/** The texts, followed by the notice of each message that is known only at run time. */
export function listFinds(files) {
  const { texts, dynamic } = scanFiles(files);
  return [...texts.map(({ text }) => text), ...dynamic.map(({ message }) => message)];
}
