// What the names of tables and columns say about the references between them. Each list is of
// regular expressions over words, with tables in the singular.

import { containing, endingIn } from '../../guess/words';

/** The tables of those who sign in, the likeliest first. */
export const USER_TABLES = [
  'user',
  'member',
  'person',
  'account',
  'profile',
  'employee',
  'staff',
  'admin',
  'administrator',
  'actor',
];

/** A column that only a table of those who sign in has. */
export const SIGN_IN_COLUMN = endingIn('user ?name|login|password|passwd|password (hash|digest)');

/** The parts that a user can play in a row, as in `created_by` or `assignee_id`. */
export const USER_ROLE = endingIn(
  'by|(created|updated|modified|deleted|changed|added|edited|approved|assigned|invited)by',
  'assigned ?to|user|author|owner|creator|editor|updater|modifier|deleter|assignee|assigner',
  'sender|recipient|receiver|reviewer|approver|actor|moderator|admin|inviter|invitee|reporter',
  'poster|uploader|submitter|requester|requestor|manager|supervisor|follower|followee|following',
  'followed|blocker|friend|voter|commenter|resolver|causer|notifiable|tokenable|authenticatable',
);

/** Words that mark an id as another system's, as in `stripe_customer_id`. */
export const OTHER_SYSTEM = containing(
  'external|ext|remote|provider|third party|legacy|old|imported|import|upstream|foreign|anonymous',
  'oauth|oidc|openid|sso|saml|ldap|scim|idp|gateway|stripe|paypal|paddle|braintree|adyen|chargebee',
  'google|github|gh|gitlab|apple|facebook|twitter|slack|discord|telegram|microsoft|azure|aws',
  'salesforce|hubspot|zendesk|jira|shopify|mbz|musicbrainz|tmdb|imdb|tvdb|spotify|youtube',
);

/** Columns that refer to another row of their own table. */
export const OWN_TABLE_ROLE = endingIn('parent|(in )?reply to|reports to|duplicate of');

/** Tables whose rows divide an application's data among its customers. */
export const TENANT_TABLE = endingIn(
  'tenant|org|organi[sz]ation|account|company|business|merchant|workspace|team|project|site|website',
  'store|shop|realm|instance|school|studio|clinic|household|community|guild|space|namespace|network',
);

/** Columns that hold a tenant even where the schema has no table for them. */
export const TENANT_COLUMN =
  /^(tenant|realm|(tenant|org|organi[sz]ation|company|workspace|site|instance|realm|shop|store) ?id|id ?(site|shop))$/;

/** Tables that describe the rows which refer to them, and do not own them. */
export const DESCRIBING_TABLE = endingIn(
  'address|country|city|state|region|zone|location|currency|language|lang|locale|time ?zone|unit',
  'status|type|kind|category|class|role|level|priority|tag|label|colou?r|icon|licen[cs]e|format',
  'file|image|photo|picture|avatar|upload|attachment|media|medium|asset|blob|theme|template|tax|rate',
);

/** Tables in which a user acts on what may be another user's. */
export const SOCIAL_TABLE = endingIn(
  'comment|reply|post|answer|message|review|rating|vote|like|reaction|favou?rite|star|bookmark|saved',
  'follow|follower|friend|block|mute|mention|watcher|watch|subscriber|view|visit|read|report|flag',
  'member|membership|participant|attendee|collaborator|assignee|assignment|share|invite|invitation',
  'notification|permission|access|booking|bid|order|purchase|enrol?lment|approval|(post|user) action',
);

/** Names of keys that say nothing of their table. */
export const PLAIN_KEY_NAME =
  /^(id|uuid|guid|oid|pk|key|code|name|slug|no|number|version|hash|token|type|value|date|day|path|url|row ?id|identifier|email|ip)$/;

/** Words that are a plain value without `_id`, though a table may have the same name. */
export const PLAIN_VALUE = endingIn(
  'sort|order|position|rank|weight|index|number|count|size|value|version|revision|sequence|step|line',
  'page|port|day|time|score|rating|price|amount|limit|flag|attempt|error|log|prefix|key|token|setting',
  'title|name|text|note|comment|message|description|path|url|link|email|address|hash|secret|content',
);

/** The short forms by which columns name tables. */
export const LONG_FORMS: ReadonlyMap<string, readonly string[]> = new Map([
  ['acct', ['account']],
  ['addr', ['address']],
  ['app', ['application']],
  ['cat', ['category']],
  ['conv', ['conversation']],
  ['cust', ['customer']],
  ['dept', ['department']],
  ['doc', ['document']],
  ['emp', ['employee']],
  ['env', ['environment']],
  ['grp', ['group']],
  ['img', ['image']],
  ['lang', ['language']],
  ['msg', ['message']],
  ['org', ['organization', 'organisation']],
  ['picture', ['image', 'photo']],
  ['prod', ['product']],
  ['proj', ['project']],
  ['repo', ['repository']],
  ['rev', ['revision']],
  ['tpl', ['template']],
  ['usr', ['user']],
]);

/** Lists of the values that other tables must not have. */
export const EXCLUDING_TABLE =
  /^(reserved|banned|blocked|forbidden|disallowed|deleted) |(black|block|deny) ?list/;
