/** A source file with one Zod object, whose fields are given as code. */
export const zodObject = (fields, name = 'Form') =>
  `import { z } from 'zod';\nexport const ${name} = z.object({\n${Object.entries(fields)
    .map(([field, schema]) => `  ${field}: ${schema},\n`)
    .join('')}});\n`;

export const required = (text) => `z.string().min(1, ${JSON.stringify(text)})`;

/** A source file with a field for each text. */
export const requiring = (...texts) =>
  zodObject(Object.fromEntries(texts.map((text, index) => [`f${index}`, required(text)])));

export const RUN_TIME_TEXT = zodObject({ other: 'z.string().min(1, process.env.TEXT)' }, 'Other');
export const UNPARSABLE = "import { z } from 'zod';\nz.string().min(1, 'Lost' {{{";

/** Fills in translations in a file of entries. */
export function translate(project, file, messages) {
  const catalog = project.json(file);
  for (const [text, message] of Object.entries(messages)) catalog[text].message = message;
  project.write(file, catalog);
}
