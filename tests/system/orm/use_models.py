"""Uses the models.py of the current folder on a database: use_models.py create|copy|drop URL [CODE]."""
import sys
import warnings

import sqlalchemy as sa
from sqlalchemy import orm

# Debian has SQLAlchemy 1.4, which lacks these parts of version 2.
if not hasattr(orm, "DeclarativeBase"):
    class DeclarativeBase(orm.declarative_base()):
        __abstract__ = True

        def __init_subclass__(cls):
            cls.__abstract__ = cls.__name__ == "Base"

    make_mapper = orm.Mapper.__init__

    def with_named_key(self, model, table, primary_key=None, **options):
        columns = primary_key and [table.c[name] for name in primary_key]
        make_mapper(self, model, table, primary_key=columns, **options)

    orm.Mapper.__init__ = with_named_key
    orm.DeclarativeBase = DeclarativeBase
    orm.mapped_column = sa.Column

warnings.simplefilter("error", sa.exc.SAWarning)
warnings.filterwarnings("ignore", ".*support Decimal objects natively")
sys.path.insert(0, ".")
import models

NO_KEY_CHECKS = {
    "postgresql": "SET session_replication_role = replica",
    "mysql": "SET foreign_key_checks = 0",
    "sqlite": "PRAGMA foreign_keys = OFF",
}
classes = [each for each in vars(models).values() if hasattr(each, "__table__")]


def is_given(column):
    "Whether a new row needs a value, and does not get one from the database."
    is_numbered = column.identity is not None or column is column.table._autoincrement_column
    return not is_numbered and column.computed is None


def values_of(row):
    columns = sa.inspect(type(row)).columns.items()
    return {name: getattr(row, name) for name, column in columns if is_given(column)}


def check_relations(row):
    for relation in sa.inspect(type(row)).relationships:
        if relation.direction.name != "MANYTOONE":
            continue
        parent = getattr(row, relation.key)
        names = [relation.parent.get_property_by_column(each).key for each in relation.local_columns]
        assert (parent is None) == any(getattr(row, name) is None for name in names), relation
        if parent is not None:
            children = getattr(parent, relation.back_populates)
            assert children is row or any(child is row for child in children), relation


def copy_rows(session):
    "Reads every row, follows its relations, and adds it again. Returns the number of rows."
    def read(model):
        return [values_of(row) for row in session.query(model)]

    for model in classes:
        for row in session.query(model):
            check_relations(row)

    count = 0
    session.execute(sa.text(NO_KEY_CHECKS[session.bind.name]))
    for model in classes:
        before = read(model)
        session.execute(model.__table__.delete())
        session.expunge_all()
        session.add_all(model(**values) for values in before)
        session.flush()
        session.expunge_all()
        after = read(model)
        assert len(after) == len(before), model
        for values in before:
            # A column that is given None takes its default.
            given = {name: value for name, value in values.items() if value is not None}
            assert any(given.items() <= other.items() for other in after), (model, given)
        count += len(after)
    return count


action, url = sys.argv[1:3]
engine = sa.create_engine(url)
if action == "create":
    classes[0].metadata.create_all(engine)
elif action == "drop":
    classes[0].metadata.drop_all(engine)
else:
    with orm.Session(engine) as session:
        print(copy_rows(session))
        if len(sys.argv) > 3:
            session.rollback()
            exec(sys.argv[3], {**vars(models), "session": session})
