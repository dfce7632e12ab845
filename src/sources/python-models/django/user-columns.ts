import type { SourceSpan } from '../../../core/model/source-span';
import type { ColumnFacts } from '../table-facts';

type Column = Omit<ColumnFacts, 'span'>;

const required = (name: string, type: string): Column => ({ name, type, nullable: false });

const CREDENTIALS = [
  required('password', 'varchar(128)'),
  { name: 'last_login', type: 'timestamptz', nullable: true },
];
const PERMISSIONS = [{ ...required('is_superuser', 'boolean'), default: 'false' }];
const PROFILE = [
  { ...required('username', 'varchar(150)'), unique: true },
  required('first_name', 'varchar(150)'),
  required('last_name', 'varchar(150)'),
  required('email', 'varchar(254)'),
  { ...required('is_staff', 'boolean'), default: 'false' },
  { ...required('is_active', 'boolean'), default: 'true' },
  required('date_joined', 'timestamptz'),
];
const COLUMNS_OF_BASES = new Map<string, Column[]>([
  ['Model', []],
  ['AbstractBaseUser', CREDENTIALS],
  ['PermissionsMixin', PERMISSIONS],
  ['AbstractUser', [...CREDENTIALS, ...PERMISSIONS, ...PROFILE]],
]);

/** The columns that one of Django's own abstract models gives, or undefined for any other base. */
export function userColumns(base: string, span: SourceSpan): ColumnFacts[] | undefined {
  return COLUMNS_OF_BASES.get(base)?.map((column) => ({ ...column, span }));
}
