"""Reads frames and calls as JSON, and prints what pandas answers to each, in the form of plain.js."""
import datetime
import json
import math
import sys
import warnings

import numpy as np
import pandas as pd

warnings.simplefilter('ignore')


def series_of(values, dtype, index):
    if dtype == 'datetime':
        moments = [value and value['date'].rstrip('Z') for value in values]
        return pd.Series(pd.to_datetime(moments), index=index, dtype='datetime64[ns]')
    has_null = None in values
    types = {
        'int32': 'float64' if has_null else 'int64',
        'float32': 'float64',
        'boolean': 'boolean' if has_null else 'bool',
    }
    return pd.Series(values, index=index, dtype=types.get(dtype, 'object'))


def frame_of(plain):
    columns = zip(plain['columns'], plain['dtypes'])
    return pd.DataFrame({
        name: series_of([row[i] for row in plain['rows']], dtype, plain['index'])
        for i, (name, dtype) in enumerate(columns)
    })


def plain(value):
    if isinstance(value, pd.DataFrame):
        rows = value.astype(object).values.tolist()
        return {'columns': plain(value.columns), 'index': plain(value.index), 'rows': plain(rows)}
    if isinstance(value, pd.Series):
        return {'index': plain(value.index), 'values': plain(value.tolist())}
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if pd.api.types.is_list_like(value):
        return [plain(item) for item in value]
    if pd.isna(value):
        return None
    if isinstance(value, (datetime.date, np.datetime64)):
        return {'date': pd.Timestamp(value).isoformat(timespec='milliseconds') + 'Z'}
    if isinstance(value, np.generic):
        return plain(value.item())
    if isinstance(value, float) and math.isinf(value):
        return {'infinity': 1 if value > 0 else -1}
    return value


def answer(call, frames):
    try:
        names = {'df': frame_of(frames[call['frame']]), 'pd': pd, 'np': np}
        return {'value': plain(eval(call['python'], names))}
    except Exception as error:
        return {'error': repr(error)}


request = json.load(sys.stdin)
print(json.dumps([answer(call, request['frames']) for call in request['calls']]))
