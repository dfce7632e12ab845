import { classOrms } from './class-orms/class-orms';
import { django } from './django/django';
import type { Framework } from './framework';
import { pony } from './pony';
import { pydal } from './pydal';
import { pydantic } from './pydantic/pydantic';
import { sqlAlchemy } from './sqlalchemy/sqlalchemy';

export const FRAMEWORKS: readonly Framework[] = [
  sqlAlchemy,
  django,
  classOrms,
  pony,
  pydal,
  pydantic,
];
