// Operators, functions, methods and formats give what Python gives, apart from null and dates as text.

import { describe, expect, test } from 'vitest';
import { cases, evaluate } from '../../support/compile-expression';

/** Each case is an expression, its value as template source, and perhaps its type. */
function gives(table) {
  test.each(cases(table))('%s is %s', (expression, source, typeName) => {
    const result = evaluate(expression);
    expect(result.source).toBe(source);
    if (typeof typeName === 'string') expect(result.typeName).toBe(typeName);
  });
}

/** Each case is an expression, and a part of its error's message or remedy. */
function refuses(table) {
  test.each(cases(table))('%s is refused: %s', (expression, words) => {
    let text = 'no error';
    try {
      evaluate(expression);
    } catch (error) {
      text = `${error.message} ${error.remedy}`;
    }
    expect(text).toContain(words);
  });
}

describe('arithmetic', () => {
  gives`
    [two + 3, two - 3, two * 3, -two, +two, True + True] => [5, -1, 6, -2, 2, 2] => list<integer>
    [7 // 2, 7 // -2, -6 // 2, -7 // -2, 0 // -2] => [3, -4, -3, 3, 0]
    [7 % -3, -6 % 3, 6 % -3, -7 % -3, 7.5 % 2] => [-2, 0, 0, -1, 1.5]
    [1 // 0.1, 9007199254740991 // 1, 0 ** 0, 0 ** 2, 4 ** 0.5] => [9, 9007199254740991, 1, 0, 2]
    9007199254740991 + two => 9007199254740993
    -9007199254740991 - two => -9007199254740993
    [94906267 * 94906267, 3 ** 35] => [9007199515875289, 50031545098999707] => list<bigint>
    [-(10**20) // 3, -(10**20) % 3] => [-33333333333333333334, 2]
    [2.0 ** 70, 2 ** 70.0, 10**21 * 1.5] => [1.1805916207174113e+21, 1.1805916207174113e+21, 1.5e+21]
    [(-1) ** 99999, len(str(2 ** 14299))] => [-1, 4305]
    [Decimal('1.5') - Decimal('0.25'), Decimal('1.5') * Decimal('0.20')] => [1.25, 0.300]
    [Decimal('7.5') // 2, 8 % Decimal('2.5'), Decimal('0.10') + 0.5] => [3, 0.5, 0.6]
    Decimal('1.50') ** 2 => 2.2500 => decimal
    Decimal('1.0') / 4 => 0.25 => float
    two + 1.0 => 3 => float
    two ** 0 => 1 => integer
    two * -1 => -2 => integer
    big % 2 => 1 => integer
    big + 1 => 8 => bigint
    9 % big => 2 => bigint
    no_number + 1 => None => integer
    two + None => None => integer
    None + code => None => varchar(2)
    [two] + None => None => any
    any_number + 1 => 3 => any
    any_text + 'c' => 'abc' => string
    'c' + any_text => 'cab' => string
    'c' * any_number => 'cc' => any
    code * 2 => 'abab' => string
    True * ([two]) => [2] => list<integer>
    [[1, 2] * 2, [1] * -1, [] * 10**10, [1] + [2, 3]] => [[1, 2, 1, 2], [], [], [1, 2, 3]]
    [1] + [0.5] => [1, 0.5] => list<float>
  `;
  refuses`
    1 // 0 => divides by zero
    1 % 0 => divides by zero
    0 ** -1 => divides by zero
    10**20 % 0 => divides by zero
    2 ** 14300 => 4,300 digits
    -(2 ** 14299) * 2 => 4,300 digits
    Decimal('1e-501') * Decimal('1e-500') => 4,300 digits
    -'a' => - cannot take string.
    -[1] => - cannot take list<integer>.
    [1] - [1] => - cannot take list<integer> and list<integer>.
    any_text - 1 => - cannot take 'ab' and 1.
    any_text + 1 => + cannot take 'ab' and 1.
    any_list + 'a' => + cannot take [1, 2] and 'a'.
    any_text * 1.5 => * cannot take 'ab' and 1.5.
    any_dict * 2 => * cannot take {'year': 5} and 2.
    'a' * 2**24 + 'b' => limit for one value
    ['a' * 2**24] + [1] => limit for one value
    {1: 'a' * 2**24, 2: 2} => limit for one value
    f"{'a' * 2**24}b" => limit for one value
    date(2020, 1, 1) - 1 => To move a date
    date(2020, 1, 1) * 1 => Convert a value first
  `;

  test.each([
    ["Decimal('1.5') * Decimal('0.20')", 3],
    ["Decimal('1.5') + Decimal('0.20')", 2],
    ["two - Decimal('0.20')", 2],
    ["Decimal('1.5') // 2", 0],
    ['Decimal(two) + 1', undefined],
    ['1 + Decimal(two)', undefined],
    ["round(Decimal('1.55'), 1)", 1],
    ["round(Decimal('1.55'), -1)", 0],
    ["round(Decimal('1.55'), two)", undefined],
  ])('%s has the scale %s', (expression, scale) =>
    expect(evaluate(expression).type).toEqual({ kind: 'decimal', scale }),
  );
});

describe('comparisons and logic', () => {
  gives`
    [1 < 1, 1 <= 1, 1 > 1, 1 >= 1, 2 <= 1, 1 >= 2] => [False, True, False, True, False, False]
    ['a' < 'b', 'b' > 'a', 'a' >= 'a', 'a' < 'a', True < 2] => [True, True, True, False, True]
    [1 == Decimal('1.0'), 1 == '1', 1 != 2, 1 is not 1, 3 < 2 < 4] => [True, False, True, False, False]
    [[1, 2] < [1, 3], [1] < [1, 0], [2] < [1, 5], [1] == [1.0]] => [True, True, False, True]
    [{1: None} == {2: None}, {1: 2} == {1: 2, 3: 4}, {1: 2} == {1: 3}] => [False, False, False]
    [{1: [2]} == {True: [2]}, {} == [], 'a'.encode() < 'b'.encode()] => [True, False, True]
    ['2020-01-01' < date(2020, 1, 2), date(2020, 1, 2) == datetime(2020, 1, 2)] => [True, True]
    [time(9) < time(10), '09:30' > time(9), timedelta(1) < timedelta(2)] => [True, True, True]
    [date(2020, 1, 2) < datetime(2020, 1, 2, 1), time(9) == 'a', timedelta(0) == 0] => [True, False, False]
    [no_number < 1, 1 >= no_number, any_number < 3, 1 < any_number] => [False, False, True, True]
    'b' in code => True
    'c' not in code => True
    2 in [1, two] => True
    1 in {1: None} => True
    2 in {1: 2} => False
    [no_text in 'null', 'a' in no_text, any_text in 'abc'] => [False, False, True]
    [bool(''), bool([]), bool({}), bool(None), bool(Decimal('0.0'))] => [False, False, False, False, False]
    [bool(timedelta(0)), bool(''.encode()), bool(time(0)), bool({0: 0})] => [False, False, True, True]
    [bool([0]), bool(timedelta(1)), bool(Decimal('0.1')), not no_number] => [True, True, True, True]
    [1 and 2, 0 and 2, 0 or 0, no_number and 0, no_number or 0] => [2, 0, 0, None, 0]
    1 if two else 0.5 => 1 => float
  `;
  refuses`
    {} < {} => < cannot take object and object
    date(2020, 1, 1) < time(1) => < cannot take date and time
    code >= two => >= cannot take varchar(2) and integer
    1 in code => in cannot take integer and varchar(2)
    1 not in 2 => not in cannot take integer and integer
    any_number in 'a' => in cannot take 2 and 'a'
    any_text < 1 => A comparison cannot take 'ab' and 1
  `;

  test.each(cases`
    no_number > 1 => None
    1 == no_number => None
    1 < 0 < no_number => False
    no_number is None => True
    None == no_number => True
    not no_number => None
    not two => False
    no_number > 1 or 1 > 0 => True
    no_number > 1 or 1 < 0 => None
    no_number > 1 and 1 < 0 => False
  `)('in a check, %s is %s', (expression, source) =>
    expect(evaluate(expression, { isCheck: true }).source).toBe(source),
  );

  test.each(cases`
    None => nullable
    two is None => never null
    {'a': 1}.get(code) => nullable
    any_dict.year => nullable
    any_list[0] => nullable
    [two][0] + len(code) => never null
  `)('%s is %s', (expression, nullability) =>
    expect(evaluate(expression).notes.has('nullable')).toBe(nullability === 'nullable'),
  );
});

describe('subscripts and members', () => {
  gives`
    ['abc'[-1], '𠮷a'[1], no_text[0], code[no_number], no_text[1:]] => ['c', 'a', None, None, None]
    {'ab': 0.5}[code] => 0.5 => float
    {'a': two}['a'] => 2 => any
    code[:1] => 'a' => string
    ['abcde'[::2], 'abcde'[1:4:2], 'abcde'[-9:9:2], 'abcde'[None:-1]] => ['ace', 'bd', 'ace', 'abcd']
    ['abcde'[::-2], 'abcde'[3:0:-1], 'abcde'[9:-9:-1], 'abcde'[1:3:-1]] => ['eca', 'dcb', 'edcba', '']
    [1, 2, 3][-2::-1] => [2, 1] => list<integer>
    'abc'.encode()[1:].hex() => '6263'
    [[1, 2, 1.0].count(1), [1, 2].index(1), [1, 2].index(2)] => [2, 0, 1]
    [{1: 2}.get(1, 3), {1: 2}.get(None, 3), {1: 2}.get(5), any_null.get(1, 3)] => [2, 3, None, None]
    {1: 2}.get(two, 0.5) => 0.5 => float
    {2: 'a'}.get(two) => 'a' => string
    {1: 'a'}.values() => ['a'] => list<string>
    {}.values() => [] => list<any>
    {1: 'a'}.keys() => [1]
    [any_dict.year, any_null.year, {'a': 1}.a, [date(2020, 1, 1), 1][two - 2].year] => [5, None, 1, 2020]
    any_list.count(2) => 1 => integer
    any_text.replace('a', 'c') => 'cb' => any
    any_dict.values() => [5] => any
    [datetime(2020, 1, 1), 1][two - 2].isoformat(' ') => '2020-01-01 00:00:00' => string
    'é'.encode().decode('UTF8') => 'é'
    bytes.fromhex('61FF').decode(errors='ignore') => 'a'
    bytes.fromhex('ff').decode(errors='replace') => '�'
  `;
  refuses`
    'abc'[3] => There is no index 3 in 'abc'.
    {1: 2}[3] => There is no key 3 among [1].
    two[0] => A subscript cannot take integer.
    {}[:1] => A subscript cannot take object.
    any_number[0] => A subscript cannot take 2.
    code[0.5] => A function of whole numbers cannot take 0.5.
    code[::0] => cannot have a step of 0
    [1].index(2) => 2 is not in the list.
    bytes.fromhex('ff').decode() => Only UTF-8
    'a'.encode().decode('latin-1') => Only UTF-8
    any_number.upper() => .upper cannot take 2.
    any_number.foo => .foo cannot take 2.
    any_number.foo() => type any has no method foo
    [datetime.now(), 1][two - 2].replace(1, 2) => .replace cannot take 1970-01-02T12:00:00Z.
    two.foo => type integer has no attribute foo. A dot reads a parent's column only straight after a reference
    date.today().year() => has no method year. Write .year without brackets.
    date.today().yaer => Did you mean year
    math.sqr(1) => Unknown generator math.sqr.
    faker.a.b.c() => Unknown generator faker.a.b.c.
    math.pi.foo() => type float has no method foo
    two() => two is a column, but here it is read as a generator.
    (1)(2) => This value is not a function.
    random => Leave out "random."
    faker => add brackets: faker.module.method().
    len() => len needs the argument x.
    len(1, 2) => too many
  `;
});

describe('built-in functions', () => {
  gives`
    [abs(-2), abs(2), abs(Decimal('-1.50')), abs(timedelta(-1))] => [2, 2, 1.50, P1D]
    abs(True) => 1 => integer
    abs(-2.0) => 2 => float
    [all([1, 0]), all([]), any([0, 1]), any([0])] => [False, True, True, False]
    [bin(5), oct(8), hex(-255), chr(0), ord(chr(0x10ffff))] => ['0b101', '0o10', '-0xff', '\x00', 1114111]
    [int(-2.7), int(' -1_0 '), int('fF', 16), int('z', 36), int('+9'), int(True)] => [-2, -10, 255, 35, 9, 1]
    int(big) => 7 => bigint
    [float('1e-2'), float(Decimal('0.5')), Decimal(0.1), Decimal(None)] => [0.01, 0.5, 0.1, None]
    divmod(-7, two) => [-4, 1] => list<integer>
    [len('𠮷a'), len([1]), len({1: 2}), len('é'.encode())] => [2, 1, 1, 2]
    [list('ab'), list({1: 2}), reversed([1, 2]), set([2, 1, 2])] => [['a', 'b'], [1], [2, 1], [2, 1]]
    sorted('bca') => ['a', 'b', 'c'] => list<string>
    sorted([1, 3, 2], reverse=True) => [3, 2, 1] => list<integer>
    [max(1, 3, two), min(3, 1, two), max([1, None]), max(1, no_number)] => [3, 1, None, None]
    max([1, two]) => 2 => integer
    min(two, 2.5) => 2 => float
    [max(Decimal('1.0'), 1), min(Decimal('1.0'), 1)] => [1.0, 1.0]
    pow(two, -1) => 0.5 => float
    pow(two, 0) => 1 => integer
    [pow(2.0, 70), pow(2, 70)] => [1.1805916207174113e+21, 1180591620717411303424]
    [range(3), range(1, 3), range(5, 0, -2), range(2, 1)] => [[0, 1, 2], [1, 2], [5, 3, 1], []]
    sum([1, two]) => 3 => integer
    sum([1, two], 0.5) => 3.5 => float
    round(1.26, 1) => 1.3
    round(125.0, -1) => 120
    round(125, -1) => 120
    round(15, 1) => 15
    round(0.1, 16) => 0.1
    round(Decimal('2.5')) => 2
    round(Decimal('1.25'), 1) => 1.2
    round(10**20 + 6, -1) => 100000000000000000010
    [round(1.5, 10**9), round(1.5, -10**9), round([1.26, ''][two - 2], 1)] => [1.5, 0, 1.3]
    round(1.6, None) => 2 => integer
    round(two, 1) => 2 => integer
    round(any_number, 1) => 2 => any
    [math.ceil(1.2), math.ceil(-1.2), math.ceil(2), math.floor(1.8), math.trunc(-1.8)] => [2, -1, 2, 1, -1]
    math.gcd(12, -18) => 6
    math.gcd(-4, 0) => 4
    math.fmod(-7, 3) => -1
    math.hypot(3, 4) => 5
    math.fabs(-1) => 1
    [math.log(math.e), math.log(4, 2), math.pow(2, 3), math.sqrt(9), math.atan2(0, 1)] => [1, 2, 8, 3, 0]
    [math.degrees(math.tau), math.radians(180) / math.pi] => [360, 1]
    [string.ascii_letters[25:27], string.digits, datetime.timezone.utc] => ['zA', '0123456789', 'UTC']
  `;
  refuses`
    chr(-1) => -1 is not a character's code.
    chr(0x110000) => is not a character's code.
    ord('ab') => ord cannot take 'ab'.
    int('a') => 'a' is not a whole number.
    int('1.5') => '1.5' is not a whole number.
    float('a') => 'a' is not a number.
    bytes.fromhex('abc') => 'abc' is not hexadecimal.
    max([]) => max of an empty list has no value.
    range(1, 2, 0) => cannot have a step of 0
    abs('a') => A function of numbers cannot take 'a'.
    len(1) => A function of lists cannot take 1.
    ord(1) => A function of strings cannot take 1.
  `;
});

describe('string methods', () => {
  gives`
    ['aB c'.capitalize(), 'ß'.casefold(), 'aB'.swapcase(), 'aB-cD'.title()] => ['Ab c', 'ss', 'Ab', 'Ab-Cd']
    ['aB'.lower(), 'aB'.upper()] => ['ab', 'AB']
    ['ab'.center(5), 'a'.center(4), 'a'.center(3), 'ab'.ljust(5, '.')] => ['  ab ', ' a  ', ' a ', 'ab...']
    ['𠮷'.rjust(2), 'ab'.rjust(1), '-5'.zfill(4), '5'.zfill(2)] => [' 𠮷', 'ab', '-005', '05']
    ['aaa'.count('aa'), 'ab'.count(''), '𠮷aa'.find('a'), '𠮷aa'.rfind('a')] => [1, 3, 1, 2]
    ['a'.find('b'), 'a'.find('a'), 'a'.index('a')] => [-1, 0, 0]
    [code.startswith(['x', 'a']), code.startswith('b'), code.endswith(['x', 'b'])] => [True, False, True]
    'a1'.isalnum() => True
    'a1'.isalpha() => False
    '½'.isdigit() => False
    '½'.isnumeric() => True
    ' '.isspace() => True
    ['a1'.islower(), '1'.islower(), 'aB'.islower(), 'A1'.isupper()] => [True, False, False, True]
    ' a '.strip() => 'a'
    ' a '.lstrip(None) => 'a '
    ' a '.rstrip() => ' a'
    'xyaxy'.strip('yx') => 'a'
    '  '.strip() => ''
    code.removeprefix('a') => 'b'
    code.removeprefix('b') => 'ab'
    code.removesuffix('b') => 'a'
    code.removesuffix('a') => 'ab'
    ['aaa'.replace('a', 'b'), 'aaa'.replace('a', 'b', 2), 'a'.replace('a', 'b', 0)] => ['bbb', 'bba', 'a']
    [code.replace('', '-'), code.replace(no_text, '-'), no_text.replace(code, code)] => ['-a-b-', None, None]
    ['-'.join(['a', code]), '-'.join(['a', None])] => ['a-ab', None]
    ' a  b c '.split(None, 1) => ['a', 'b c ']
    ' a  b c '.rsplit(None, 1) => [' a  b', 'c']
    ' '.split() => []
    ['a,,b'.split(','), 'a,b'.split(',', 0), 'a,b'.split(',', 2)] => [['a', '', 'b'], ['a,b'], ['a', 'b']]
    [' a,b,c '.split(',', 1), ' a,b,c '.rsplit(',', 1)] => [[' a', 'b,c '], [' a,b', 'c ']]
    ['a=b=c'.partition('='), 'a'.partition('=')] => [['a', '=', 'b=c'], ['a', '', '']]
    ['a\r\n\nb\n'.splitlines(), 'a'.splitlines(), ''.splitlines()] => [['a', '', 'b'], ['a'], []]
  `;
  refuses`
    'a'.split('') => cannot be split on nothing
    'a'.index('b') => 'b' is not in 'a'.
    'a'.center(3, 'xy') => The fill cannot be 'xy'.
    ('a' * 10**4).join(['b'] * 10**4) => limit for one value
  `;
});

describe('dates', () => {
  gives`
    date(2020, 1, 1) + timedelta(hours=-1) => 2019-12-31 => date
    date(2020, 1, 3) - timedelta(hours=25) => 2020-01-02 => date
    timedelta(hours=1) + datetime(2020, 1, 1) => 2020-01-01T01:00:00Z => datetime
    datetime(2020, 1, 1) - timedelta(hours=1) => 2019-12-31T23:00:00Z
    datetime(2020, 1, 1, 6) - date(2020, 1, 1) => PT6H => duration
    timedelta(1) + timedelta(2) => P3D
    timedelta(1) - timedelta(2) => -P1D
    timedelta(7) % timedelta(4) => P3D
    [timedelta(1) * 2, 0.5 * timedelta(1), timedelta(1) / 4, timedelta(1) // 2] => [P2D, PT12H, PT6H, PT12H]
    timedelta(3) / timedelta(2) => 1.5 => float
    timedelta(3) // timedelta(2) => 1 => integer
    timedelta(1, 2, 3000, 40, 5, 6, 7) => P50DT6H5M2.043S
    timedelta(seconds=-1).days => -1
    timedelta(seconds=-1).seconds => 86399
    timedelta(1, 1).total_seconds() => 86401
    [time(hour=1), time(1, 2, 3, 4999), datetime.date(2020, 1, 2)] => [01:00:00, 01:02:03.004, 2020-01-02]
    date.today() => 1970-01-02
    datetime.now(timezone.utc) => 1970-01-02T12:00:00Z
    datetime.now(None) => 1970-01-02T12:00:00Z
    [date.fromisoformat('2020-01-02T03:04'), time.fromisoformat('03:04')] => [2020-01-02, 03:04:00]
    datetime.fromisoformat('2020-01-02') => 2020-01-02T00:00:00Z
    datetime.fromtimestamp(1.5) => 1970-01-01T00:00:01.500Z
    datetime.combine(date(2020, 1, 2), time(3)) => 2020-01-02T03:00:00Z
    [date(2021, 2, 3).year, date(2021, 2, 3).month, datetime(2021, 2, 3).day] => [2021, 2, 3]
    time(1, 2, 3).hour => 1
    time(1, 2, 3).minute => 2
    time(1, 2, 3).second => 3
    time(1, 2, 3, 4000).microsecond => 4000
    [date(2021, 1, 3).weekday(), date(2021, 1, 3).isoweekday(), date(1, 1, 1).toordinal()] => [6, 7, 1]
    date(2021, 1, 3).isocalendar() => [2020, 53, 7]
    [date(2021, 1, 3).isoformat(), time(1, 2, 3, 4000).isoformat()] => ['2021-01-03', '01:02:03.004000']
    datetime.now().date() => 1970-01-02
    datetime.now().time() => 12:00:00
    datetime.now().timestamp() => 129600
    [date(2021, 1, 3).strftime('%d'), time(4).strftime('%H')] => ['03', '04']
    date(2021, 1, 3).replace(day=9) => 2021-01-09 => date
    datetime(2021, 1, 3, 4, 5, 6, 7000).replace(month=2, minute=0) => 2021-02-03T04:00:06.007Z
  `;
  refuses`
    date(2023, 2, 29) => There is no date [2023, 2, 29].
    time(24) => There is no time [24].
    time(1, tzinfo='CET') => A time without a date cannot be in CET
    datetime.now('CEST') => There is no time zone 'CEST'.
    datetime.fromtimestamp(0, 'CEST') => There is no time zone 'CEST'.
    datetime.now().replace(tzinfo='CEST') => There is no time zone 'CEST'.
    date(9999, 12, 31) + timedelta(1) => outside the years 1 to 9999
    timedelta(milliseconds=-1e15) => longer than 30,000 years
    date.fromisoformat('1/2') => '1/2' is not in ISO 8601 form.
    datetime.combine(1, time(1)) => A function of dates cannot take 1.
    date.today() + [date.today(), 1][two - 2] => + cannot take
    date.today() * ([timedelta(1), 1][two - 2]) => * cannot take
    date.today() + any_number => + cannot take
    timedelta(1) - [date.today(), 1][two - 2] => - cannot take
    timedelta(1) * ([timedelta(1), 1][two - 2]) => * cannot take
    timedelta(1) ** ([timedelta(1), 1][two - 2]) => ** cannot take
    timedelta(1) + any_number => + cannot take
    timedelta(1) * any_text => * cannot take
    any_number / timedelta(1) => / cannot take
  `;
});

describe('text and formats', () => {
  gives`
    str(0.0) => '0.0'
    str(1e-4) => '0.0001'
    str(9e-5) => '9e-05'
    str(1e15) => '1000000000000000.0'
    str(1e16) => '1e+16'
    [str([1.0]), str(['a', None]), str({1: True}), repr('a')] => ['[1.0]', "['a', None]", '{1: True}', "'a'"]
    [str(datetime(2020, 1, 2)), str(time(1, 2, 3, 4000))] => ['2020-01-02 00:00:00', '01:02:03.004000']
    str(timedelta(hours=1)) => '1:00:00'
    str(timedelta(hours=-1)) => '-1 day, 23:00:00'
    str(timedelta(2)) => '2 days, 0:00:00'
    json.dumps({1: [None, 'é']}) => '{"1": [null, "\\u00e9"]}'
    json.dumps([1.0]) => '[1.0]'
    json.dumps(None) => 'null'
    f'{5:4}|{5:<4}|{5:*^4}|{-5:=4}|{-5:04}|{5:%>2}' => '   5|5   |*5**|-  5|-005|%5'
    f'{5:+}|{5: }|{5:-}|{0:+}|{True:d}|{5:#d}' => '+5| 5|5|+0|1|5'
    f'{255:b}|{255:o}|{255:x}|{255:#06X}|{255:n}' => '11111111|377|ff|0X00FF|255'
    f'{1234567:,}|{1234.5678:_.3f}|{-1234:08,}|{1234:0>8,}|{1234:7,}' => '1,234,567|1_234.568|-001,234|0001,234|  1,234'
    f'{1.5:f}|{1.5:.0F}|{0.125:.1%}|{Decimal("0.125"):.2%}' => '1.500000|2|12.5%|12.50%'
    f'{1500:e}|{-0.00999:.1E}|{0:.1e}|{25:.0e}' => '1.500000e+03|-1.0E-02|0.0e+00|2e+01'
    f'{100:g}|{0.0001:g}|{0.00001:g}|{100:.3g}|{1200:.3G}|{25:.0g}' => '100|0.0001|1e-05|100|1.2E+03|2e+01'
    f'{10.0:.3}|{100.0:.3}|{1.26:.2}' => '10.0|1e+02|1.3'
    f'{code:3}|{code:>3s}|{"𠮷a":.1}|{code!r}|{2.0!s:4}' => "ab | ab|𠮷|'ab'|2.0 "
    f'{date(2020, 1, 2):%d}|{time(3):x}|{[date.today(), 1][0]:%Y}' => '02|x|1970'
    f'{date.today():x}|{datetime.now():x}|{date.today()!s:>11}' => 'x|x| 1970-01-02'
    '%3s|%-3s|%.1s|%r|%%' % ('a', 'b', 'cd', 'e') => "  a|b  |c|'e'|%"
    '%d|%+i|%-03d|%#06x|%3d|%.1f' % (2.7, 2, 2, 255, 2, 0.25) => '2|+2|2  |0x00ff|  2|0.2'
    ['%s' % 2.0, '%s' % no_number, no_text % 1] => ['2.0', None, None]
    '{1}{}{}{{}}{0:02d}'.format(1, 2.0) => '2.012.0{}01'
  `;
  refuses`
    format(1, 'q') => 'q' is not a format.
    format(2.0, 'd') => The format 'd' cannot take 2.
    format(Decimal('2.5'), 'x') => The format 'x' cannot take 2.5.
    format(1, 's') => The format 's' cannot take 1.
    format('a', 'd') => The format 'd' cannot take 'a'.
    format(1, '%Y') => The format '%Y' cannot take 1.
    '%s %s' % 1 => has 2 places, but was given 1 values.
    '%s' % (1, 2) => has 1 places, but was given 2 values.
    '{1}'.format(1) => format has no value for {1}.
    '{a}'.format(1) => format has no value for {a}.
  `;
});
