// The entry point of `fakermaker/sdp`: DDL in the JSON of simple-ddl-parser.
export type { ParseOptions } from './api/sdp/options';
export { parse } from './api/sdp/parse';
export type { Column, Entity, Groups, OutputMode, Reference, Table } from './sql/sdp/types';
