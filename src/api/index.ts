// Everything that the package exports. tests/public-names.txt lists these names, and
// tests/docs/public-comments.test.js checks that each has a comment with an example that runs.

export {
  FakerMakerError,
  GenerationError,
  type Problem,
  TemplateError,
} from '../core/errors/errors';
export type { Catalog, CatalogColumn, CatalogTable } from '../core/model/catalog';
export type { CustomGenerator } from '../generators/custom-generator';
export type { Chart, ChartOptions, HistogramOptions, Plotter } from '../outputs/charts/types';
export * from './dataset';
export * from './fakedata';
export * from './open';
export * from './parse-ddl';
export type { ConvertOptions, CustomTarget } from './types/convert';
export type { CustomFormat } from './types/custom-format';
export type { AnyTables, Dataset, Frames, Records } from './types/dataset';
export type { Factory, Overrides } from './types/factory';
export type { LoadedTable, LoadOptions } from './types/load';
export type { OpenOptions, Options, ParseOptions } from './types/options';
export type { Progress } from './types/progress';
export type { ColumnInfo, TableInfo } from './types/table-info';
export type { DatasetFunction, FakedataFunction } from './types/template-functions';
export type { WriteOptions, WrittenFile } from './types/write';
