// Columns that hold one of a few known values.

import { oneOf, type TextRule } from './rule';

const JOB = 'job task run build execution import export sync migration queue batch deployment scan';
const ARTICLE = 'post page article story entry document content course';
const RECORD = `entity object resource target subject owner record item model parent source related
  reference ref actor author subscriber recipient`;
const SIGN_IN = 'account identity auth oauth authentication user login sso social connection';
const ROLES = oneOf('admin, editor, member, guest');
const ACTIONS = oneOf('create, update, delete, view, login');
const EVENTS = oneOf('created, updated, deleted, viewed, shared');
const PERMISSIONS = oneOf('users.read, users.write, reports.view, settings.manage, files.upload');
const SERVICES = oneOf('slack, github, jira, stripe, zendesk');
const RECORD_TYPES = oneOf('User, Post, Comment, Project, Order');

export const CATEGORY_RULES: readonly TextRule[] = [
  { names: 'status state', gives: oneOf('active, pending, closed') },
  { names: 'state', gives: 'state_abbr()', minLength: 2 },
  { names: 'status state', of: JOB, gives: oneOf('queued, running, completed, failed') },
  { names: 'status state', of: ARTICLE, gives: oneOf('draft, published, archived') },
  { names: 'status state', of: 'issue ticket case', gives: oneOf('open, in_progress, closed') },
  { names: 'status state', of: 'user account member', gives: oneOf('active, invited, disabled') },
  {
    names: 'status state',
    of: 'invitation invite request approval review moderation application',
    gives: oneOf('pending, accepted, rejected'),
  },
  {
    names: 'status state',
    of: 'email mail message delivery notification',
    gives: oneOf('sent, queued, failed'),
  },
  {
    names: 'name label',
    of: 'status state stage',
    gives: oneOf('New, In progress, On hold, Done'),
  },
  { names: 'result outcome conclusion', gives: oneOf('success, failure, skipped') },
  { names: 'decision verdict', gives: oneOf('approved, rejected, deferred') },
  { names: 'stage phase step', gives: oneOf('new, started, review, done') },

  { names: 'type kind', gives: oneOf('standard, basic, custom, other') },
  { names: 'type kind class', of: RECORD, gives: RECORD_TYPES },
  { names: 'entity model resource object model_name', place: 'alone', gives: RECORD_TYPES },
  { names: 'entity_name resource_name target', gives: RECORD_TYPES },
  { names: 'target', of: 'link menu url', gives: oneOf('_self, _blank') },
  { names: 'rel', gives: oneOf('nofollow, noopener, alternate') },
  { names: 'taxonomy', gives: oneOf('category, tag') },
  { names: 'type kind', of: 'comment', gives: oneOf('comment, reply, note') },
  { names: 'resolution', of: 'issue ticket bug case', gives: oneOf('fixed, duplicate, invalid') },
  { names: 'guard guard_name', gives: oneOf('web, api') },
  { names: 'connection', of: 'job', gives: oneOf('database, redis, sync') },
  { names: 'auth', of: 'user account', gives: oneOf('manual, email, ldap, oauth') },
  { names: 'type kind', of: 'user account customer', gives: oneOf('personal, business, service') },
  { names: 'type kind name', of: 'event activity audit change', gives: EVENTS },
  { names: 'type kind name', of: 'action operation', gives: ACTIONS },
  { names: 'type kind', of: 'log history', gives: ACTIONS },
  { names: 'type kind', of: 'notification', gives: oneOf('mention, comment, reminder, invite') },
  { names: 'type kind', of: 'message media content block', gives: oneOf('text, image, video') },
  { names: 'type kind', of: 'post page', gives: oneOf('post, page, article') },
  { names: 'type kind', of: 'issue ticket', gives: oneOf('bug, feature, question, task') },
  { names: 'type kind', of: JOB, gives: oneOf('import, export, sync, cleanup') },
  { names: 'type kind', of: 'link relation', gives: oneOf('related, parent, duplicate, blocks') },
  { names: 'type kind', of: 'chart widget', gives: oneOf('line, bar, pie, table') },
  { names: 'type kind', of: 'channel room group', gives: oneOf('public, private, direct') },
  { names: 'type kind', of: 'phone contact', gives: oneOf('work, home, mobile') },
  {
    names: 'type kind format',
    of: 'field data value attribute column property setting option input question parameter',
    gives: oneOf('string, number, boolean, date'),
  },
  { names: 'type kind', of: 'integration connector service', gives: SERVICES },
  { names: 'type kind', of: 'provider identity', gives: oneOf('oauth, oidc, saml, ldap') },
  { names: 'type kind', of: 'app application client', gives: oneOf('web, native, service') },
  { names: 'type kind', of: 'product', gives: oneOf('physical, digital, service') },
  {
    names: 'type kind',
    of: 'line_item invoice_item order_item',
    gives: oneOf('product, fee, tax'),
  },
  { names: 'type kind', of: 'vote reaction', gives: oneOf('up, down') },
  { names: 'type kind', of: 'member membership permission', gives: oneOf('owner, member, viewer') },
  { names: 'type kind', of: 'report flag', gives: oneOf('spam, abuse, other') },
  { names: 'type kind', of: 'alert', gives: oneOf('info, warning, critical') },
  { names: 'type kind', of: 'database db', gives: oneOf('postgres, mysql, sqlite') },
  { names: 'type kind', of: 'storage', gives: oneOf('local, s3, gcs') },
  { names: 'type kind', of: 'template', gives: oneOf('email, sms, page') },
  { names: 'type kind', of: 'image thumbnail', gives: oneOf('cover, thumbnail, banner') },
  { names: 'type kind', of: 'editor', gives: oneOf('markdown, html, plain') },
  { names: 'type kind', of: 'schedule trigger', gives: oneOf('cron, interval, manual') },
  { names: 'membership', gives: oneOf('join, invite, leave') },
  {
    names: 'category group',
    of: `setting config option preference log event notification permission template ticket issue
      report alert message rule job task audit`,
    gives: oneOf('general, security, email, billing'),
  },
  { names: 'name label', of: 'type kind', gives: oneOf('Standard, Basic, Premium, Custom, Other') },
  {
    names: 'mode model strategy policy behavior behaviour method handling',
    gives: oneOf('default, auto, manual'),
  },
  {
    names: `variant flavor flavour profile preset classification family subtype usage purpose
      context realm partition category group`,
    gives: oneOf('default, general, internal, custom'),
  },

  { names: 'role', gives: ROLES },
  { names: 'code key slug type', of: 'role', gives: ROLES },
  { names: 'name title label', of: 'role', gives: oneOf('Admin, Editor, Viewer, Manager, Guest') },
  { names: 'permission privilege capability ability right', gives: PERMISSIONS },
  { names: 'name key code codename', of: 'permission privilege capability', gives: PERMISSIONS },
  { names: 'scope access access_level permission perm acl', gives: oneOf('read, write, admin') },
  { names: 'visibility privacy sharing', gives: oneOf('public, private, internal') },
  { names: 'effect', gives: oneOf('allow, deny') },
  { names: 'action operation op verb', gives: ACTIONS },
  { names: 'event hook', gives: EVENTS },
  { names: 'trigger', gives: oneOf('manual, schedule, webhook, api') },
  {
    names: 'source source_system via origin_type',
    gives: oneOf('web, api, import, email, mobile'),
  },
  { names: 'channel transport medium', gives: oneOf('email, sms, push, slack') },
  { names: 'provider idp provider_name', gives: oneOf('google, github, microsoft, apple') },
  { names: 'provider_type provider', of: SIGN_IN, gives: oneOf('google, github, email, saml') },
  { names: 'service integration connector', gives: SERVICES },
  { names: 'driver adapter engine dialect', gives: oneOf('postgres, mysql, sqlite, redis') },

  { names: 'level log_level', gives: oneOf('info, warning, error, debug') },
  { names: 'level', of: 'skill course experience', gives: oneOf('beginner, intermediate, expert') },
  { names: 'level', of: 'permission user member', gives: oneOf('read, write, admin') },
  { names: 'priority severity urgency importance impact risk', gives: oneOf('low, medium, high') },
  { names: 'name', of: 'priority severity', gives: oneOf('Low, Normal, High, Urgent') },
  { names: 'difficulty', gives: oneOf('easy, medium, hard') },
  { names: 'quality', gives: oneOf('low, medium, high') },
  { names: 'sentiment', gives: oneOf('positive, neutral, negative') },
  {
    names: 'frequency recurrence cadence cycle repeat digest_frequency periodicity',
    gives: oneOf('daily, weekly, monthly, yearly'),
  },
  { names: 'interval period granularity', gives: oneOf('day, week, month, year') },
  { names: 'direction', gives: oneOf('inbound, outbound, in, out') },
  { names: 'sort_order sort_direction order_direction sort_dir', gives: oneOf('asc, desc') },
  { names: 'sort sort_by order_by group_by order', gives: oneOf('name, created_at, position') },
  { names: 'operator comparator comparison', gives: oneOf('eq, ne, gt, lt, contains') },
  { names: 'aggregation aggregate', gives: oneOf('sum, count, avg, max') },
  { names: 'format', gives: oneOf('json, csv, html, text') },
  { names: 'format', of: 'text body content message', gives: oneOf('markdown, html, plain') },
  { names: 'format', of: 'image photo', gives: oneOf('jpeg, png, webp') },
  { names: 'codec', gives: oneOf('h264, hevc, aac, opus') },
  { names: 'environment env', gives: oneOf('production, staging, development') },
  { names: 'name', of: 'environment', gives: oneOf('production, staging, development') },
  { names: 'queue queue_name', gives: oneOf('default, mailers, critical, low') },
  { names: 'architecture arch', gives: oneOf('amd64, arm64, x86') },
  { names: 'license licence', gives: oneOf('MIT, Apache-2.0, GPL-3.0, BSD-3-Clause') },
  { names: 'genre', gives: oneOf('Rock, Jazz, Pop, Classical, Folk, Blues') },

  { names: 'theme skin color_scheme appearance', gives: oneOf('light, dark, system') },
  { names: 'layout view display view_mode', gives: oneOf('list, grid, table, compact') },
  { names: 'style template', gives: oneOf('default, minimal, classic, modern') },
  { names: 'template', of: 'url path', gives: oneOf('/items/{id}, /users/{id}, /search?q={q}') },
  { names: 'align alignment placement side', gives: oneOf('left, center, right') },
  { names: 'position', of: 'widget block menu banner', gives: oneOf('top, left, right, bottom') },
  { names: 'orientation', gives: oneOf('portrait, landscape') },
  { names: 'font font_family', gives: oneOf('Inter, Arial, Roboto, Georgia') },
  { names: 'icon icon_name', gives: oneOf('star, folder, home, bell, tag, user') },
  { names: 'emoji reaction', gives: oneOf('+1, heart, smile, tada, eyes') },
  { names: 'color colour hex bg fg', gives: 'hex_color()', minLength: 7 },
  { names: 'color colour hex', gives: "hexify('^^^^^^')" },
  { names: 'code', of: 'color colour', gives: 'hex_color()', minLength: 7 },
  { names: 'name', of: 'color colour', gives: 'color_name()', minLength: 10 },
];
