// The entry point of `fakermaker/sql` in a browser. Its imports are the real modules, and not their swaps.

import { convertSource } from '../../api/convert-source';
import { parseDdl } from '../../api/parse-ddl';
import { prepareSql } from '../../api/run/prepare-sql';
import { importedParts } from '../imported-parts';

importedParts.sql = { convertSource, parseDdl, prepareSql };
