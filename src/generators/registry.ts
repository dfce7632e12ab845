import type { Generator, Topic } from './generator';
import { addresses } from './topics/address';
import { banks } from './topics/bank';
import { barcodes } from './topics/barcodes';
import { choices } from './topics/choices';
import { colors } from './topics/colors';
import { commerce } from './topics/commerce';
import { companies } from './topics/company';
import { creditCards } from './topics/credit-card';
import { currencies } from './topics/currency';
import { dates } from './topics/dates';
import { distributions } from './topics/distributions';
import { documents } from './topics/documents';
import { email } from './topics/email';
import { files } from './topics/files';
import { geography } from './topics/geography';
import { identifiers } from './topics/identifiers';
import { japanese } from './topics/japanese';
import { jobs } from './topics/jobs';
import { laterDates } from './topics/later-dates';
import { lorem } from './topics/lorem';
import { network } from './topics/network';
import { numbers } from './topics/numbers';
import { person } from './topics/person';
import { phone } from './topics/phone';
import { publishing } from './topics/publishing';
import { pythonDistributions } from './topics/python-distributions';
import { recordTopic } from './topics/records';
import { regional } from './topics/regional';
import { skewedDistributions } from './topics/skewed-distributions';
import { slogans } from './topics/slogans';
import { stringTopic } from './topics/strings';
import { userAgents } from './topics/user-agents';
import { vehicles } from './topics/vehicles';
import { web } from './topics/web';

/** The generators by the heading that they are listed under. */
export const TOPICS: Readonly<Record<string, Topic>> = {
  People: person,
  Addresses: addresses,
  Geography: geography,
  Phones: phone,
  Email: email,
  'Companies and jobs': { ...slogans, ...companies, ...jobs },
  Products: commerce,
  Numbers: numbers,
  Distributions: { ...distributions, ...skewedDistributions, ...pythonDistributions },
  Choices: choices,
  'Dates and times': { ...dates, ...laterDates },
  Text: lorem,
  Strings: stringTopic,
  Identifiers: identifiers,
  'Identity documents': documents,
  Banks: banks,
  'Credit cards': creditCards,
  Currencies: currencies,
  Barcodes: barcodes,
  Publishing: publishing,
  Vehicles: vehicles,
  Colours: colors,
  Files: files,
  'The web': web,
  Networks: network,
  'User agents': userAgents,
  Records: recordTopic,
  Japanese: japanese,
  'Other countries': regional,
};

/** Every built-in generator by name. */
export const GENERATORS: ReadonlyMap<string, Generator> = new Map(
  Object.values(TOPICS).flatMap((topic) => Object.entries(topic)),
);
