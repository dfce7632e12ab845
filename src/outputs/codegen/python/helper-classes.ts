// Python classes that a generated file defines if its models use them.

const DECLARED_TYPE = `class DeclaredType(sa.types.UserDefinedType):
    "A type of one database, whose values pass as its driver gives them."

    cache_ok = True

    def __init__(self, sql):
        self.sql = sql

    def get_col_spec(self, **_):
        return self.sql
`;

const POSTGRES_MONEY = `class PostgresMoney(sa.types.UserDefinedType):
    "Money as a Decimal. PostgreSQL itself gives it as text with a currency sign."

    cache_ok = True

    def get_col_spec(self, **_):
        return "MONEY"

    def bind_expression(self, value):
        return sa.cast(sa.cast(value, sa.Numeric()), self)

    def column_expression(self, column):
        return sa.cast(column, sa.Numeric())
`;

const MYSQL_SHAPE = `class MysqlShape(sa.types.UserDefinedType):
    "A geometry as well-known text."

    cache_ok = True

    def __init__(self, sql, srid):
        self.sql = sql
        self.srid = srid

    def get_col_spec(self, **_):
        return self.sql

    def bind_expression(self, value):
        return sa.func.ST_GeomFromText(value, sa.literal_column(str(self.srid)))

    def column_expression(self, column):
        return sa.func.ST_AsText(column, type_=sa.Text())
`;

const RELATED_ROWS = `class RelatedRows:
    "A list that gains each row that a loader assigns to it."

    def __set_name__(self, owner, name):
        self.name = name

    def __get__(self, row, owner=None):
        return self if row is None else row.__dict__.setdefault(self.name, [])

    def __set__(self, row, related):
        self.__get__(row).append(related)
`;

/** The definition of each class, by its name. */
export const HELPER_CLASSES: Readonly<Record<string, string>> = {
  DeclaredType: DECLARED_TYPE,
  PostgresMoney: POSTGRES_MONEY,
  MysqlShape: MYSQL_SHAPE,
  RelatedRows: RELATED_ROWS,
};
