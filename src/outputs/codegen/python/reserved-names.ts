import { splitWords } from '../../../core/text/split-words';

const KEYWORDS = splitWords(`
  False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`);

/** The built-in types, modules and variables that generated code uses. */
const USED_NAMES = splitWords(`
  bool bytes dict float int list str datetime decimal enum typing uuid postgresql dataclasses
  pydantic sqlmodel sa orm db Base metadata mysql DeclaredType PostgresMoney MysqlShape RelatedRows`);

/** The attributes that Pydantic, SQLAlchemy and GINO keep for themselves in a class. */
const LIBRARY_ATTRIBUTES = splitWords(`
  registry construct copy json schema schema_json validate fields from_orm parse_obj parse_raw
  parse_file update_forward_refs model_config model_fields model_dump model_validate query update
  delete select create get load alias join to_dict lookup`);

export const RESERVED_IN_MODULE: readonly string[] = [...KEYWORDS, ...USED_NAMES];
export const RESERVED_IN_CLASS: readonly string[] = [...RESERVED_IN_MODULE, ...LIBRARY_ATTRIBUTES];
/** What a class with relations also uses: GINO's loaders, and the decorator of their methods. */
export const RESERVED_FOR_RELATIONS: readonly string[] = splitWords('classmethod distinct on self');
