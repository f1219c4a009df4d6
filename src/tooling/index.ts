export { type CheckOptions, type CheckResult, check, type Finding } from './check/check.js';
export { type ExportOptions, type ExportResult, exportCatalog } from './exchange/export-catalog.js';
export { type ImportOptions, type ImportResult, importCatalog } from './exchange/import-catalog.js';
export { type ExtractOptions, type ExtractResult, extract } from './extract/extract.js';
