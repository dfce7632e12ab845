// URLs, hosts, files, and what a browser says of itself.

import { matching, oneOf, type TextRule } from './rule';

const URL = `url uri link endpoint href permalink referrer referer webhook callback redirect issuer
  inbox outbox iri rss documentation audience redirect_to return_to`;
export const SITE = 'website homepage home_page site_url base_url web www origin';
const IMAGE = `image img avatar photo picture thumbnail thumb logo banner cover poster favicon
  screenshot background wallpaper artwork backdrop`;
const FILE = 'file attachment upload document asset blob media download export import filecache';
const PAGE = 'page request url route redirect visit view pageview hit link menu api event log';
const HOST = 'domain host hostname fqdn ns nameserver mx server server_name domain_name';
const IP = 'ip ip_address ip_addr ipv4 remote_addr remote_address';
const MIME = 'mime mime_type content_type media_type';

const STEM = '(report|invoice|notes|summary|contract|scan)-[0-9]{4,6}';
const FILE_NAME = `${STEM}[.](pdf|docx|csv|txt)`;
const IMAGE_NAME = '(photo|image|cover|banner)-[0-9]{4,6}[.](jpg|png)';
const SECTION = '(blog|docs|products|help|news)';
const SHORT_URL = matching('https://example[.]com/[a-z0-9]{5}');

export const WEB_RULES: readonly TextRule[] = [
  { names: URL, gives: "pystr_format('https://example.com/{{slug}}')", minLength: 60 },
  { names: SITE, gives: "pystr_format('https://{{domain_word}}.example.com')", minLength: 50 },
  { names: `${URL} ${SITE}`, gives: SHORT_URL },
  { names: 'url uri link src', of: IMAGE, gives: 'image_url()', minLength: 50 },
  { names: IMAGE, gives: 'image_url()', minLength: 50 },
  { names: IMAGE, gives: matching('[a-z0-9]{6}[.](jpg|png)') },
  {
    names: 'url uri',
    of: 'icon',
    gives: matching('https://example[.]com/icons/[a-z0-9]{8}[.]png'),
  },
  {
    names: 'url uri',
    of: 'redirect callback return',
    gives: matching('https://app[0-9]{1,4}[.]example[.]com/(auth/|oauth/)?callback'),
  },
  {
    names: 'url uri endpoint',
    of: 'webhook hook',
    gives: matching('https://hooks[.]example[.]com/[a-z0-9]{12}'),
  },
  {
    names: 'url uri',
    of: 'feed rss',
    gives: "pystr_format('https://{{domain_word}}.example.com/feed.xml')",
    minLength: 60,
  },
  {
    names: 'url uri',
    of: 'repo repository git clone',
    gives: "pystr_format('https://git.example.com/{{domain_word}}/app.git')",
    minLength: 70,
  },
  { names: 'url uri src', of: FILE, gives: matching(`https://cdn[.]example[.]com/${FILE_NAME}`) },
  { names: 'video trailer', gives: matching('https://cdn[.]example[.]com/[a-z0-9]{8}[.]mp4') },
  { names: 'dsn connection_string', gives: matching('postgres://db[.]example[.]com/app[0-9]{3}') },
  { names: HOST, gives: "pystr_format('{{domain_word}}.example.com')", minLength: 40 },
  { names: HOST, gives: matching('[a-z]{4,7}[.]example') },
  { names: 'address', of: 'server host node peer', gives: 'ipv4()', minLength: 15 },
  { names: 'address', beside: 'port', gives: 'ipv4()', minLength: 15 },
  { names: 'subdomain', gives: 'domain_word()', minLength: 8 },
  { names: 'node machine instance worker locked_by', gives: 'hostname(0)' },
  { names: 'name', of: 'node machine instance worker runner agent', gives: 'hostname(0)' },
  { names: IP, gives: 'ipv4()', minLength: 15 },
  { names: 'ipv6 ip6 address6', gives: 'ipv6()', minLength: 39 },
  { names: 'cidr subnet ip_range', gives: 'ipv4(network=True)', minLength: 18 },
  { names: 'mac mac_address', gives: 'mac_address()', minLength: 17 },
  { names: 'tld', gives: oneOf('com, org, net') },
  { names: 'netmask mask', gives: oneOf('255.255.255.0, 255.255.0.0') },
  { names: 'interface iface', gives: oneOf('eth0, eth1, wlan0') },
  { names: 'port', gives: oneOf('80, 443, 587, 5432, 8080') },
  { names: 'slug alias url_key short_code url_name', gives: 'slug()', minLength: 10 },
  { names: 'handle', of: 'page product collection post', gives: 'slug()', minLength: 10 },
  { names: 'post_name', gives: 'slug()', minLength: 10 },
  { names: 'query_string', gives: matching('(page|limit|id)=[1-9][0-9]{0,3}') },
  { names: 'user_agent ua agent', gives: 'user_agent()', minLength: 100 },
  { names: 'user_agent', gives: oneOf('curl/8.5.0, Mozilla/5.0 (X11; Linux x86_64), okhttp/4.12') },
  { names: 'browser browser_name', gives: oneOf('Chrome, Safari, Firefox, Edge, Opera') },
  { names: 'os os_name operating_system', gives: oneOf('Windows, macOS, Linux, iOS, Android') },
  { names: 'platform', gives: oneOf('web, ios, android, desktop') },
  { names: 'device device_type', gives: oneOf('desktop, mobile, tablet') },
  { names: 'name model', of: 'device', gives: oneOf('iPhone 15, Pixel 8, MacBook Air, iPad') },
  { names: 'screen resolution dimensions', gives: oneOf('1920x1080, 1440x900, 1280x720, 390x844') },
  { names: 'protocol scheme proto', gives: oneOf('https, http') },
  { names: 'method verb', of: 'http request webhook api log', gives: oneOf('GET, POST, PUT') },
  { names: 'method', beside: 'url path uri endpoint', gives: oneOf('GET, POST, PUT, DELETE') },
  { names: 'status_code http_status response_code', gives: oneOf('200, 201, 302, 404, 500') },
  { names: 'utm_source', gives: oneOf('google, newsletter, twitter, partner') },
  { names: 'utm_medium', gives: oneOf('email, cpc, social, organic') },
  { names: 'utm_campaign utm_content utm_term', gives: oneOf('spring_sale, launch, welcome') },

  { names: MIME, gives: oneOf('image/jpeg, image/png, application/pdf, text/plain, text/csv') },
  { names: 'type', of: 'file attachment upload', gives: oneOf('image, document, video, audio') },
  { names: MIME, of: IMAGE, gives: oneOf('image/jpeg, image/png, image/webp') },
  { names: 'extension ext', gives: oneOf('pdf, jpg, png, csv, docx, zip') },
  { names: 'encoding charset', gives: oneOf('utf-8, iso-8859-1, ascii') },
  { names: 'compression', gives: oneOf('gzip, zstd, none') },
  { names: 'file_name file attachment basename document', gives: matching(FILE_NAME) },
  { names: 'file_name file', gives: 'file_name()', minLength: 15 },
  { names: 'name file_name', of: 'backup snapshot', gives: matching('backup-[0-9]{6}[.]tar[.]gz') },
  { names: 'name', of: FILE, gives: matching(FILE_NAME) },
  { names: 'name file_name file', of: IMAGE, gives: matching(IMAGE_NAME) },
  { names: 'path pathname', gives: matching(`/(files|uploads|data)/${FILE_NAME}`) },
  { names: 'path', gives: matching('/[a-z]{4}/[0-9]{4}') },
  { names: 'key location', of: `${FILE} storage s3 object`, gives: matching(`files/${FILE_NAME}`) },
  { names: 'path key', of: `${IMAGE} icon`, gives: matching(`images/${IMAGE_NAME}`) },
  { names: 'path pathname', of: PAGE, gives: matching(`/${SECTION}/[1-9][0-9]{1,4}`) },
  { names: 'route page', gives: matching(`/${SECTION}/[1-9][0-9]{1,4}`) },
  { names: 'path', of: 'tree materialized', gives: matching('[1-9]/[1-9][0-9]/[1-9][0-9]{2,4}') },
  { names: 'ancestry', gives: matching('[1-9](/[1-9][0-9])?') },
  { names: 'directory dir folder root', gives: matching('/(srv|var|home)/(app|data)[0-9]{1,3}') },
  { names: 'bucket bucket_name', gives: oneOf('uploads, avatars, backups, exports') },
  { names: 'storage disk store backend service_name', gives: oneOf('local, s3, gcs') },
];
