import { expect, test } from 'vitest';
import { complete } from '../../../src/apps/completion/complete';
import { helpAt, helpOn } from '../../../src/apps/completion/help';

const START =
  '%%fakedata lang=ja\nshops {${n}}\n--\nrow_id as id\ncity\n\nstaff\n--\nref(shops.id) as shop\n';
/** `|` is the cursor. */
const at = (text, use) => use(text.replace('|', ''), text.indexOf('|'));

test.each([
  ['%%fake|', ['fakedata']],
  ['%%fakedata seed=1, co|', ['coherent=']],
  ['%%fakedata lang=de_|', ['de_AT', 'de_CH']],
  [`${START}postalcode_|`, ['postalcode_in_state', 'postalcode_plus4']],
  [`${START}faker.person.firstN|`, ['faker.person.firstName']],
  [`${START}random_int(|)`, ['min=', 'max=', 'step=']],
  [`${START}credit_card_number(card_type='am|`, ['amex']],
  [`${START}ref(sh|`, ['shops.']],
  [`${START}ref(shops.|`, ['shops.id', 'shops.city']],
  [`${START}ref(shops.id, distribution=|`, ["'uniform'", "'zipf'", "'weighted'"]],
  [`${START}ref(shops.id, where=ci|`, ['city']],
  ['a\n--\nchildren(|\nb {2 per a}\n--\ncity', ['b']],
  ['a\n--\nsum(b.|)\nb {2 per a}\n--\ncity', ['b.city']],
  ['a\n--\nchildren(b, |)\nb {2 per a}\n--\ncity', ['where=', 'via=']],
  ['a\n--\nchildren(b, via=|)\nb\n--\ncity\nref(a.id) as owner', ['owner']],
  ["plans from [{'name': 'free'}]\na\n--\nref(plans.|", ['plans.name']],
  [`${START}shop.c|`, ['shop.city']],
  [`${START}check(sho|`, ['shop']],
  [`${START}city with n|`, ['null=', 'next=']],
  ['a\n--\n3 as wanted\nb {1 + wan| per a}\n--\ncity', ['wanted']],
  ['a\n--\ncity\nb {2 per a} with until=not fini|\n--\nboolean as finished', ['finished']],
  [`${START}\nvisits {2 per st|`, ['staff']],
  [`${START}\nvisits with sn|\n--`, ['snapshots=']],
  [`${START}city as na|`, []],
  ['%%fakedata now=|', ['today']],
  ['%%fakedata coherent=|', ['True', 'False']],
  ['%%fakedata preview=f|', ['False']],
  ['%%fakedata seed=|', []],
  ['%% se|', ['seed=']],
  [`${START}city # cit|`, []],
  [`${START}city + 'cit|`, []],
  [`${START}'#(' + LAST_NAME_FE|`, ['last_name_female']],
  [`${START}city wit|`, ['with']],
  [`${START}wit|`, []],
  [`${START}chec|`, ['check']],
  [`${START}1 + chec|`, []],
  [`${START}list_o|`, ['list_of']],
  [`${START}faker|`, ['faker.']],
  [`${START}sho|\nname as shopper`, ['shop', 'shopper']],
  [`${START}name as shopper + sho|`, ['shop']],
  [`${START}name as shopper\ncity + sho| as shot`, ['shop', 'shopper']],
  [`${START}random_int(ste|`, ['step=']],
  [`${START}random_int(min=ste|`, []],
  [`${START}random_int(min=sho|`, ['shop']],
  [`${START}random_int(abs(1), ste|`, ['step=']],
  [`${START}random_int() + ste|`, []],
  [`${START}credit_card_number(card_type=am|`, ['amex']],
  [`${START}ref(shops.id, by=|`, ['id', 'city']],
  [`${START}ref(shops.id, cov|`, ['coverage=']],
  [`${START}ref(shops.id, distribution=z|`, ['zipf']],
  [`${START}ref(shops.id, distribution='|`, ['uniform', 'zipf', 'weighted']],
  [`${START}city with key=|`, ['True', 'False']],
  [`${START}city with lang=de_A|`, ['de_AT']],
  [`${START}city with constructor=|`, []],
  [`${START}city with null=random_int(ste|`, ['step=']],
  [`${START}row_id as id\nvisits\n--\nref(staff.id) as host\nhost.shop.c|`, ['host.shop.city']],
  [`${START}ref() as empty\nempty.c|`, []],
  [`${START}str(shops.id) as text\ntext.c|`, []],
  [`${START}\nvisits {2 st|`, []],
  [`${START}\nall from shops + st|`, ['staff']],
])('%j', (text, matches) => expect(at(text, complete).matches).toEqual(matches));

test('help is for the name under the cursor or the call around it, in the locale of the cell', () => {
  expect(at(`${START}last_n|ame`, helpAt)).toMatch(
    /^last_name\n.*Example: last_name gives '\p{sc=Han}/su,
  );
  expect(at(`${START}random_int(min=|`, helpAt)).toContain('random_int(min=0, max=9999, step=1)');
  expect(at(`${START}nothing|`, helpAt)).toBeUndefined();
});

test('a match replaces the word at the cursor, and a choice is quoted until a letter is typed', () => {
  expect(at('t\n--\n1 + faker.pe|', complete).start).toBe(9);
  expect(at(`${START}credit_card_number(card_type=|`, complete).matches).toContain("'amex'");
  expect(at(`${START}credit_card_number(card_type='|`, complete).matches).toContain('amex');
});

test.each([
  [
    'list_of',
    /^list_of\(expression, min=0, max=4, unique=False\)\nA list, each element drawn afresh\. A unique list is shorter if the values run out\.$/,
  ],
  ['ref', /^ref\(table\.column, distribution=…/],
  ['unique', /^unique\(a, b\)\nMakes a combination of columns unique\.$/],
  ['random_int', /\n {2}min: .+\n {2}max: .+\n {2}step: .+\nExample: random_int gives \d+$/],
  ['faker.number.int', /^faker\.number\.int\(.*max.*\)\nfaker-js's number\.int\.\nExample: /],
])('the help on %s', (name, text) => expect(helpOn(name)).toMatch(text));

test('help falls back to English for a locale that is half typed', () => {
  expect(at('%%fakedata lang=j\nt\n--\ncity|', helpAt)).toBe(helpOn('city'));
});
