// What people write: names of things, titles, descriptions and comments.

import { oneOf, phrase, prose, type TextRule } from './rule';

const TEAM = '(sales|support|design|finance|marketing)';
const TOPIC = '(remote work|home cooking|city cycling|open source|photography|budget travel)';
const FEATURE = '(login page|search results|export|settings menu|invoice email|mobile layout)';

const THING_NAME = phrase(
  '(Main|Default|Internal|Shared|Weekly|Sales|Support|Marketing|Finance|Partner|Legacy|Test)',
  '<thing>',
);
const SHORT_NAME = oneOf('Main, General, Default, Internal, Shared, Sales, Support, Other');
const HEADLINE = phrase(
  '(Getting started with|A short guide to|Ten tips for|What I learned from|Notes on|Rethinking)',
  TOPIC,
);
const TASK = phrase('(Fix|Update|Review|Redesign|Test|Speed up|Document|Translate) the', FEATURE);
const NOTICE = phrase(
  '(Your|The latest) (order|report|invoice|export|request)',
  '(is ready|was updated|needs review|has been approved)',
);
const DESCRIPTION = prose(
  '(The main|A shared|An internal|The default|A temporary) <thing>',
  `(for|used by|managed by) the ${TEAM} team[.]`,
);
const COMMENT = prose(
  '(Thanks for the update|This looks good to me|I had the same question|Sorry for the delay)[.]',
  '(I will check it today|Let me know if anything changes|We can discuss it on Monday)[.]',
);
const NOTE = prose(
  '(Checked|Confirmed|Updated|Discussed|Agreed) (by phone|by email|with the team|last week)[.]',
  '(No further action needed|Follow up next month|Waiting for a reply)[.]',
);
const ARTICLE = prose(
  `(This is an introduction to|Here is what we know about|We spent a year on) ${TOPIC}[.]`,
  '(It is easier than it looks|Small habits matter most|The first weeks are the hardest)[.]',
  '(Read on for the details|Tell us what you think|More will follow soon)[.]',
);
const LETTER = prose(
  '(Hello|Hi there|Dear customer), your (order|report|invoice) (is ready|has been updated)[.]',
  '(Sign in to see it|Reply if you have any questions)[.]',
);
const SHORT_PROSE = oneOf('Needs review, For internal use, Updated last week, See the notes, OK');

const WRITING = 'post article page story blog entry news topic thread discussion wiki note draft';
const WORK = 'issue task ticket card todo bug pull_request merge_request case incident commit';
const TALK = 'comment message reply chat conversation review status tweet answer feedback';
const NOTIFICATION = 'notification email mail message alert newsletter log event activity audit';
const GROUP = 'team group workspace space board channel room forum community list division';
const TAG = 'tag label keyword term hashtag topic interest';
const TITLE = 'title subject headline heading caption subtitle tagline';
const BODY = 'body content text html markdown md message msg raw cooked rendered plaintext';
const ABOUT = 'description desc descr summary details info information overview explanation';
const NOTES = 'note notes remark memo annotation observation';

export const WRITING_RULES: readonly TextRule[] = [
  { names: 'name label', gives: THING_NAME },
  { names: 'name label', gives: SHORT_NAME },
  {
    names: 'name title',
    of: GROUP,
    gives: oneOf('Engineering, Marketing, Sales, Support, Design, Finance, Operations, Research'),
  },
  {
    names: 'name title',
    of: 'project milestone sprint epic initiative goal',
    gives: phrase('(Website|Mobile app|Billing|Search|Brand) (redesign|launch|migration|audit)'),
  },
  {
    names: 'name title label text value',
    of: TAG,
    gives: oneOf('urgent, design, travel, finance, news, ideas, bug, music, food, howto'),
  },
  { names: 'tags keywords labels', gives: oneOf('news,design, travel,food, urgent, ideas,howto') },
  {
    names: 'name title',
    of: 'folder collection library directory',
    gives: oneOf('Documents, Archive, Photos, Invoices, Favorites, Drafts, Projects'),
  },
  {
    names: 'name title label',
    of: 'menu menu_item nav navigation tab link',
    gives: oneOf('Home, About, Pricing, Blog, Contact, Help'),
  },
  {
    names: 'name title',
    of: 'app application oauth_client site website',
    gives: phrase('(Acme|Orbit|Maple|Harbor|Summit|Pixel) (Portal|Mobile|Sync|Studio|Connect)'),
  },
  {
    names: 'name title',
    of: 'book album song track film movie episode series show video playlist game chapter',
    gives: phrase(
      '(The Last|A Quiet|The Golden|Another|The Hidden|One More)',
      '(Summer|River|Journey|Garden|Night|Harbor|Letter)',
    ),
  },
  {
    names: 'title summary',
    of: 'event meeting appointment booking',
    gives: phrase('(Weekly|Quarterly|Team|Customer) (review|planning|workshop|call|lunch)'),
  },
  { names: 'title name subject', of: `${WRITING} course lesson bookmark feed`, gives: HEADLINE },
  { names: 'title subject summary', of: WORK, gives: TASK },
  { names: 'name', of: 'issue ticket card todo', gives: TASK },
  { names: 'message', of: 'commit', gives: TASK },
  { names: 'title subject', of: NOTIFICATION, gives: NOTICE },
  { names: 'title', of: 'meta seo og', gives: HEADLINE },
  { names: 'subject', gives: NOTICE },
  { names: 'headline subtitle caption', gives: HEADLINE },
  { names: 'title', place: 'alone', gives: THING_NAME },
  { names: `${TITLE} slogan motto`, gives: 'catch_phrase()', minLength: 20 },
  { names: 'title', gives: SHORT_NAME },
  { names: 'label', of: 'field column attribute', gives: oneOf('Name, Email, Phone, Due date') },
  { names: 'label text', of: 'button cta', gives: oneOf('Learn more, Sign up, Get started') },
  { names: 'alt alt_text', gives: oneOf('A city at night, The team at work, Company logo') },

  { names: ABOUT, gives: DESCRIPTION },
  {
    names: 'description',
    of: 'product',
    gives: 'faker.commerce.productDescription()',
    minLength: 200,
  },
  {
    names: `${ABOUT} ${BODY}`,
    of: WORK,
    gives: prose(
      `The ${FEATURE} (is slow|fails|looks wrong) (since the last release|for some users)[.]`,
      '(Steps are attached|It happens every time|Please take a look)[.]',
    ),
  },
  { names: `${ABOUT} ${BODY}`, of: `${WRITING} meta seo`, gives: ARTICLE },
  {
    names: `${ABOUT} plot`,
    of: 'book film movie series episode show game album video',
    gives: prose(
      '(A young teacher|A retired detective|An unlikely hero) (returns home|leaves the city)',
      '(and uncovers an old secret|in search of a new start|to settle a family debt)[.]',
    ),
  },
  {
    names: ABOUT,
    of: 'repo repository package crate gem plugin extension module library app application',
    gives: prose(
      'A (small|fast|simple|flexible) (library|tool) for (parsing|caching|syncing) (files|logs|data)[.]',
    ),
  },
  {
    names: ABOUT,
    of: 'category tag topic forum community channel course',
    gives: prose(`(Everything|News and questions|Tips and ideas) about ${TOPIC}[.]`),
  },
  {
    names: `${ABOUT} narration`,
    of: 'transaction payment invoice charge fee expense invoice_item line_item credit',
    gives: oneOf('Monthly subscription, Consulting services, Office supplies, Annual license'),
  },
  {
    names: ABOUT,
    of: 'image photo picture media attachment file',
    gives: oneOf('Taken at the summer meeting, Final version, Scanned copy, For the home page'),
  },
  { names: 'description', of: 'version release migration change revision', gives: TASK },
  {
    names: 'body content html template',
    of: 'email mail template newsletter campaign',
    gives: LETTER,
  },
  { names: BODY, of: TALK, gives: COMMENT },
  {
    names: `${BODY} description details`,
    of: 'notification alert log event activity audit',
    gives: prose(
      'The (order|report|invoice|account|file) was (created|updated|approved|shared)[.]',
    ),
  },
  { names: 'body content html markdown excerpt abstract teaser intro synopsis', gives: ARTICLE },
  { names: 'readme snippet preview transcript sidebar lyrics', gives: ARTICLE },
  { names: 'message msg text reply review feedback completion', gives: COMMENT },
  { names: 'comment', of: `${TALK} ${WRITING} ${WORK} rating`, gives: COMMENT },
  { names: `${NOTES} comment`, gives: NOTE },
  {
    names: 'bio biography about about_me',
    gives: prose(`(Designer|Engineer|Teacher|Writer|Student) with a passion for ${TOPIC}[.]`),
  },
  { names: 'note description summary', of: 'user profile person account', gives: NOTE },
  {
    names: 'reason justification cause',
    gives: oneOf('Requested by the user, No longer needed, Duplicate, Entered by mistake, Spam'),
  },
  {
    names: 'question prompt',
    gives: prose('(How do I|Where can I|When should I) (change|cancel|share) my (plan|order)[?]'),
  },
  { names: 'answer choice', gives: oneOf('Yes, No, Not sure, Sometimes, Every day') },
  {
    names: 'help help_text guidance hint instructions tooltip placeholder',
    gives: oneOf('Enter a value, Choose one option, Leave empty to use the default'),
  },
  {
    names: 'footer terms disclaimer notice copyright',
    gives: oneOf('All rights reserved., Thank you for your business., Terms apply.'),
  },
  { names: 'greeting welcome', gives: oneOf('Welcome aboard!, Hello and welcome., Hi there!') },
  { names: 'change_message edit_summary changelog release_notes', gives: TASK },
  { names: `${ABOUT} ${BODY} ${NOTES} comment bio excerpt`, gives: SHORT_PROSE },
];

/** For a column whose name says nothing, by whether its type is one for long texts. */
export const UNKNOWN_TEXT = {
  long: NOTE,
  short: oneOf('default, main, general, standard, custom, internal, shared, basic, other'),
};
