import type { DataKeys } from '../../engine/plan/data-keys';
import type { Columns } from './columns-of-data';

export interface DataFile {
  readonly name: string;
  /** The content, unpacked if the file is gzipped. */
  readonly bytes: Buffer;
}

/** What a line such as `towns from 'towns.csv'` asks for. */
export interface DataRequest {
  /** The name on that line. */
  readonly table: string;
  readonly keys: DataKeys;
  readonly locale: string;
  warn(message: string): void;
}

/** The columns of one file. The types of texts are found only once all the parts of a table are joined. */
export interface Part {
  readonly columns: Columns;
  /** The mark between the fields of a CSV file. */
  readonly separator?: string;
  /** Starts a message with the place of a row. */
  readonly atRow?: (row: number, message: string) => string;
}

/** A kind of file that existing data is read from. */
export interface DataFormat {
  /** For messages, such as `a CSV file`. */
  readonly description: string;
  /** The keys that mean something for it. Any other is refused. */
  readonly keys: readonly (keyof DataKeys)[];
  read(file: DataFile, request: DataRequest): Part;
  /** Gives the joined columns their types, if the file does not state them. */
  settleTypes?(joined: Part, request: DataRequest): Columns;
}
