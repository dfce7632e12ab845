// Words of particular fields: media, work, schools, health, vehicles, hosting and language models.

import { matching, oneOf, phrase, prose, type TextRule } from './rule';

const LANGUAGE_MODELS = oneOf('chat-small, chat-large, embed-v2');
export const DEPARTMENTS = oneOf('Engineering, Marketing, Sales, Support, Finance, Operations');

export const TRADE_RULES: readonly TextRule[] = [
  { names: 'make', gives: oneOf('Toyota, Ford, Honda, Volvo, Fiat') },
  { names: 'make', of: 'camera photo exif asset', gives: oneOf('Canon, Nikon, Sony, Apple') },
  {
    names: 'model model_number',
    of: 'product vehicle car camera lens asset hardware equipment exif photo',
    gives: matching('[A-Z]{1,2}-[1-9][0-9]0'),
  },
  { names: 'lens', gives: oneOf('24-70mm f/2.8, 50mm f/1.8, 35mm f/1.4') },
  { names: 'exposure exposure_time shutter_speed', gives: oneOf('1/60, 1/125, 1/250, 1/1000') },
  { names: 'fuel fuel_type', gives: oneOf('petrol, diesel, electric, hybrid') },
  { names: 'warranty', gives: oneOf('6 months, 1 year, 2 years') },

  { names: 'department', of: 'user employee staff contact job', gives: DEPARTMENTS },
  { names: 'type', of: 'employment contract', gives: oneOf('full_time, part_time, contractor') },
  { names: 'type', of: 'leave absence', gives: oneOf('vacation, sick, parental, unpaid') },
  { names: 'shift', gives: oneOf('morning, evening, night') },
  { names: 'skill', gives: oneOf('SQL, Design, Writing, Negotiation, Spanish') },
  { names: 'education degree qualification', gives: oneOf('High school, Bachelor, Master, PhD') },
  { names: 'semester', gives: matching('(Spring|Fall) 202[0-6]') },
  {
    names: 'name',
    of: 'school university college hospital clinic hotel restaurant club',
    gives: phrase('(Riverside|Oak Hill|Northgate|Lakeview|Kingsway|Westfield) <thing>'),
  },
  {
    names: 'name title',
    of: 'holiday',
    gives: oneOf("New Year's Day, Labor Day, Thanksgiving, Christmas Day"),
  },
  {
    names: 'name title',
    of: 'badge achievement award',
    gives: oneOf('First post, Early adopter, Top contributor, Helpful, Veteran'),
  },
  {
    names: 'name title',
    of: 'recipe dish meal',
    gives: phrase('(Roasted|Spicy|Grilled|Creamy) (tomato|chicken|lentil) (soup|salad|curry|pie)'),
  },
  { names: 'ingredient food', gives: oneOf('flour, butter, tomatoes, rice, olive oil') },
  { names: 'cuisine', gives: oneOf('Italian, Mexican, Indian, Japanese, French') },
  { names: 'diagnosis symptom', gives: oneOf('Hypertension, Asthma, Migraine, Influenza') },
  { names: 'allergy', gives: oneOf('None, Penicillin, Peanuts, Pollen') },
  { names: 'medication drug', gives: oneOf('Ibuprofen, Amoxicillin, Metformin') },
  { names: 'dose dosage', gives: oneOf('5 mg, 50 mg, 200 mg') },

  { names: 'image', of: 'container docker', gives: oneOf('nginx:1.27, redis:7, postgres:16') },
  { names: 'tag', of: 'image docker git', gives: oneOf('latest, stable, v1.4.2, v2.0.0') },
  { names: 'registry', gives: oneOf('registry.example.com, images.example.org') },
  { names: 'cluster datacenter', gives: oneOf('prod-east, prod-west, staging') },
  { names: 'type', of: 'dns dns_record', gives: oneOf('A, AAAA, CNAME, MX, TXT') },
  { names: 'mailbox', gives: oneOf('INBOX, Sent, Drafts, Archive') },
  { names: 'folder', of: 'message mail email', gives: oneOf('INBOX, Sent, Drafts, Archive') },
  {
    names: 'common_name subject',
    of: 'certificate cert',
    gives: "pystr_format('{{domain_word}}.example.com')",
    minLength: 40,
  },
  { names: 'issuer', of: 'certificate cert', gives: oneOf('Example Root CA, Example TLS CA') },

  { names: 'model model_name', of: 'llm ai embedding chat completion', gives: LANGUAGE_MODELS },
  { names: 'model model_name', beside: 'prompt role temperature', gives: LANGUAGE_MODELS },
  { names: 'role', of: 'message', gives: oneOf('user, assistant, system') },
  { names: 'finish_reason stop_reason', gives: oneOf('stop, length') },
  {
    names: 'system_prompt',
    gives: prose('You are a (helpful|concise|friendly) assistant for our (support|sales) team[.]'),
  },
];
