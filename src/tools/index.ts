export { type CheckOptions, type CheckResult, check, type Finding } from './check.js';
export { type ExportOptions, type ExportResult, exportCatalog } from './export-catalog.js';
export { type ExtractOptions, type ExtractResult, extract } from './extract.js';
export { type ImportOptions, type ImportResult, importCatalog } from './import-catalog.js';
