// Identifiers, hashes, passwords, tokens and keys.

import { matching, oneOf, type TextRule } from './rule';

const UUID = 'uuid guid rowguid jti';
const ID = 'id uid gid xid oid sid identifier';
const HASH = 'hash digest checksum fingerprint hmac signature sig thumbprint hashed';
const PASSWORD = 'password passwd pass pwd pw passhash passphrase pass_crypt';
const TOKEN = `token secret salt nonce etag etag_header challenge verifier credential cookie session seed iv
  ciphertext csrf ticket security_stamp`;
const SECRET_KEY = `api access secret auth activation license licence encryption session reset token
  verification confirmation invite invitation key credential`;

const BCRYPT = matching('[$]2b[$]12[$][A-Za-z0-9]{53}');
const pem = (label: string): TextRule['gives'] =>
  matching(`-----BEGIN ${label}-----\nMII[A-Za-z0-9]{61}\n[A-Za-z0-9]{64}\n-----END ${label}-----`);

export const SECRET_RULES: readonly TextRule[] = [
  { names: `${UUID} ${ID}`, gives: 'uuid4()', minLength: 36 },
  { names: `${UUID} ${ID}`, gives: 'md5()', minLength: 32 },
  { names: `${UUID} ${ID}`, gives: matching('[a-z0-9]{16}'), minLength: 6 },
  { names: 'ulid', gives: matching('01[0-9A-HJKMNP-TV-Z]{24}') },
  { names: 'id', of: 'stripe_customer', gives: matching('cus_[A-Za-z0-9]{14}') },
  { names: 'id', of: 'stripe_subscription', gives: matching('sub_[A-Za-z0-9]{14}') },
  {
    names: 'id uid',
    of: 'github gitlab google facebook twitter discord telegram apple provider',
    gives: matching('[1-9][0-9]{8}'),
  },
  { names: 'trace_id', gives: 'md5()', minLength: 32 },
  { names: 'span_id', gives: matching('[0-9a-f]{16}') },
  { names: 'sub', place: 'alone', gives: 'uuid4()', minLength: 36 },

  { names: 'md5 md5sum md5_hash', gives: 'md5()', minLength: 32 },
  {
    names: 'sha1 sha1_hash sha merge_base commit commit_id commit_hash',
    gives: 'sha1()',
    minLength: 40,
  },
  { names: 'revision rev', gives: 'sha1()', minLength: 7 },
  { names: 'sha256 sha256_hash sha256sum', gives: 'sha256()', minLength: 64 },
  { names: 'sha512', gives: matching('[0-9a-f]{128}') },
  { names: HASH, gives: 'sha256()', minLength: 64 },
  { names: HASH, gives: 'sha1()', minLength: 40 },
  { names: `${HASH} sha sha1 crc`, gives: 'md5()', minLength: 8 },
  { names: 'blurhash', gives: matching('L[A-Za-z0-9]{27}') },

  { names: PASSWORD, gives: BCRYPT },
  { names: 'hash digest hashed', of: PASSWORD, gives: BCRYPT },
  { names: PASSWORD, gives: 'md5()', minLength: 8 },
  { names: TOKEN, gives: 'md5()', minLength: 8 },
  { names: 'token secret hash encrypted', place: 'anywhere', gives: 'md5()', minLength: 8 },
  { names: 'key', of: SECRET_KEY, gives: 'md5()', minLength: 8 },
  { names: 'value', of: 'token secret key credential', gives: 'md5()', minLength: 8 },
  {
    names: 'code state',
    of: 'auth authorization oauth access activation confirmation reset invite invitation device',
    gives: 'md5()',
    minLength: 8,
  },
  { names: 'secret key seed', of: 'otp totp mfa tfa factor', gives: matching('[A-Z2-7]{32}') },
  { names: 'otp pin passcode', gives: matching('[0-9]{6}'), minLength: 4 },
  { names: 'code', of: 'otp verification sms security pin', gives: matching('[0-9]{6}') },
  { names: 'code', of: 'recovery backup scratch', gives: matching('[a-z0-9]{5}-[a-z0-9]{5}') },
  {
    names: 'jwt id_token',
    gives: matching('eyJ[A-Za-z0-9]{33}[.]eyJ[A-Za-z0-9]{57}[.][A-Za-z0-9]{43}'),
  },
  { names: 'public_key pub_key', gives: pem('PUBLIC KEY') },
  { names: 'private_key priv_key', gives: pem('PRIVATE KEY') },
  { names: 'certificate cert pem ca', gives: pem('CERTIFICATE') },
  { names: 'csr', gives: pem('CERTIFICATE REQUEST') },
  { names: 'public_key private_key p256dh auth', gives: matching('[A-Za-z0-9]{43}=') },
  { names: 'key', of: 'ssh deploy host', gives: matching('ssh-ed25519 AAAAC3[A-Za-z0-9]{62}') },
  { names: 'algorithm algo alg', gives: oneOf('sha256, sha512, sha1') },
  { names: 'algorithm algo alg', of: 'key signing jwt', gives: oneOf('RS256, ES256, HS256') },
  { names: 'algorithm algo type', of: 'password hash', gives: oneOf('bcrypt, argon2, pbkdf2') },
  { names: 'cipher encryption', gives: oneOf('aes-256-gcm, aes-128-cbc, none') },
  { names: 'challenge_method', gives: oneOf('S256, plain') },
  { names: 'grant_type', gives: oneOf('authorization_code, refresh_token, client_credentials') },
  { names: 'response_type', gives: oneOf('code, token') },
  { names: 'type kind', of: 'token', gives: oneOf('bearer, access, refresh') },
  { names: 'type kind', of: 'key', gives: oneOf('rsa, ed25519, ecdsa') },
  { names: 'type method', of: 'mfa factor otp', gives: oneOf('totp, sms, email, webauthn') },
  {
    names: 'type method source',
    of: 'auth authentication login credential',
    gives: oneOf('password, oauth, saml, ldap'),
  },
  { names: 'dn', gives: "pystr_format('uid={{user_name}},dc=example,dc=com')", minLength: 50 },
];
