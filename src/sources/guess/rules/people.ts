// People, companies, and the ways to reach them.

import { matching, oneOf, type TextRule } from './rule';

export const PERSON = `user customer employee author member client contact student patient actor artist
  owner driver teacher guest player person people staff subscriber recipient sender admin
  administrator manager buyer seller payer payee holder cardholder attendee participant speaker
  reviewer assignee reporter creator editor committer poster commenter visitor lead candidate
  applicant doctor physician instructor volunteer donor passenger profile signer submitter invitee
  inviter uploader moderator maintainer contributor approver requester beneficiary guardian friend
  follower identity billing shipping delivery address from to real legal nick
  maiden father mother spouse director composer translator technician operator salesperson
  emp empl cust usr worker personnel nurse`;
const COMPANY = `company organization organisation org vendor supplier store shop brand publisher
  tenant account business merchant manufacturer partner employer carrier agency institution firm
  sponsor studio distributor reseller shipper affiliate enterprise`;
export const EMAIL = `email e_mail mail email_address mail_address email_addr reply_to cc bcc mailto
  email_to email_from mail_from mail_to from_address to_address sender_address return_path`;
const MESSAGE = 'email mail message notification newsletter campaign invitation invite mailing';
const PHONE = `phone telephone cellphone phone_number phone_no phone_num mobile mobile_number mobile_no
  fax fax_number tel cell msisdn whatsapp contact_number sms_number pager`;
const USER_NAME = `user_name login login_id login_name nick_name nick handle screen_name uname
  user_text nicename unix_name acct twitter github facebook instagram linkedin skype telegram`;

export const PEOPLE_RULES: readonly TextRule[] = [
  { names: EMAIL, gives: 'email()', minLength: 40 },
  { names: EMAIL, gives: "regex('[a-z]{5,8}@example[.]com')", minLength: 20 },
  { names: EMAIL, gives: "regex('[a-z]{3}@x[.]test')", minLength: 10 },
  { names: 'from to sender recipient address', of: MESSAGE, gives: 'email()', minLength: 40 },
  { names: 'recipient sender receiver invitee', gives: 'email()', minLength: 40 },
  { names: 'first_name name_first given_name forename fname', gives: 'first_name()', minLength: 6 },
  { names: 'middle_name mname', gives: 'first_name()', minLength: 6 },
  { names: 'first middle', place: 'alone', gives: 'first_name()', minLength: 6 },
  { names: 'last_name name_last family_name surname lname', gives: 'last_name()', minLength: 6 },
  { names: 'last', place: 'alone', gives: 'last_name()', minLength: 6 },
  { names: USER_NAME, gives: 'user_name()', minLength: 10 },
  {
    names: 'user actor owner by principal assignee account initiator',
    gives: 'user_name()',
    minLength: 10,
  },
  { names: 'name', beside: 'password pass passwd password_hash', gives: 'name()', minLength: 12 },
  { names: 'name', of: PERSON, gives: 'name()', minLength: 12 },
  { names: 'name', of: COMPANY, gives: 'company()', minLength: 12 },
  {
    names: 'name',
    beside: 'email email_address birthday salary hire_date ssn',
    gives: 'name()',
    minLength: 12,
  },
  {
    names: 'author composer contact signer attention character organizer',
    gives: 'name()',
    minLength: 12,
  },
  { names: 'company employer publisher manufacturer', gives: 'company()', minLength: 12 },
  { names: 'name', of: 'bank', gives: 'bank()', minLength: 20 },
  { names: 'initials middle_initial', gives: matching('[A-Z]{2}') },
  { names: 'initial initials', gives: matching('[A-Z]') },
  { names: 'salutation honorific name_prefix courtesy', gives: 'prefix()', minLength: 4 },
  { names: 'suffix', beside: 'last_name', gives: 'suffix()', minLength: 3 },
  { names: 'pronouns', gives: oneOf('she/her, he/him, they/them') },
  { names: 'gender sex', gives: 'sex()', minLength: 1 },
  { names: 'marital_status', gives: oneOf('single, married, divorced, widowed') },
  { names: 'marital_status', gives: oneOf('S, M') },
  { names: 'blood_type blood_group', gives: oneOf('A+, A-, B+, B-, AB+, AB-, O+, O-') },
  { names: 'relationship relation', of: PERSON, gives: oneOf('spouse, parent, sibling, friend') },
  { names: 'job job_title occupation profession position', gives: 'job()', minLength: 15 },
  { names: 'designation', gives: 'job()', minLength: 15 },
  { names: 'title', of: 'user employee contact person staff', gives: 'job()', minLength: 15 },
  { names: 'title', beside: 'last_name', gives: 'prefix()', minLength: 4 },
  { names: PHONE, gives: 'phone_number()', minLength: 20 },
  { names: PHONE, gives: "numerify('%#########')" },
  { names: 'number', of: 'phone', gives: 'phone_number()', minLength: 20 },
  { names: 'calling_code dial_code phone_code', gives: 'country_calling_code()', minLength: 4 },
  { names: 'extension ext', of: 'phone employee contact', gives: matching('[1-9][0-9]{2}') },
  { names: 'ssn national_id social_security_number', gives: 'ssn()', minLength: 11 },
  { names: 'passport passport_number', gives: 'passport_number()', minLength: 9 },
  { names: 'plate license_plate', gives: 'license_plate()', minLength: 8 },
  { names: 'vin', gives: 'vin()', minLength: 17 },
];
