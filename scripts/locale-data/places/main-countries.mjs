// The cities of the US, Britain, Germany, Spain, Brazil and France. The lists here are model-written.

import {
  citiesIn,
  firstOfEach,
  groupBy,
  lookup,
  nearest,
  placesIn,
  plainName,
  postalValue,
  require,
  withPostalRows,
} from './sources.mjs';

const NEW_YORK_BOROUGHS = ['005', '047', '061', '081', '085'];
/** Parts of larger cities that the post knows by their own names. */
const US_NEIGHBOURHOODS = lookup(`
  CA:Van Nuys:North Hollywood:Canoga Park:Chatsworth:Encino:Northridge:Reseda:San Pedro:Sherman Oaks
  MA:Dorchester:Jamaica Plain:Brighton:Roxbury:Hyde Park:Roslindale:West Roxbury:Mattapan:Allston`);
const LOS_ANGELES_DISTRICTS = `Woodland Hills,Sylmar,Sun Valley,Pacoima,Panorama City,Granada Hills,
Studio City,Tarzana,Tujunga,Venice,Wilmington,Winnetka,West Hills,North Hills,Valley Village,
Universal City,Mission Hills,La Jolla,Pacific Palisades,Harbor City,Porter Ranch,Valencia,
Canyon Country,Hollywood`.split(/,\n?/);

/** Cities that everyone calls by the post's shorter name. */
const LONGER_NAMES = ['New York City', 'Lexington-Fayette'];

function isAmericanCity({ name, admin1, admin2 }) {
  if (admin1 === 'NY' && NEW_YORK_BOROUGHS.includes(admin2)) return false;
  if (admin1 === 'CA' && LOS_ANGELES_DISTRICTS.includes(name)) return false;
  return !US_NEIGHBOURHOODS.get(admin1)?.includes(name);
}

export function americanPlaces(postal) {
  const postalByState = groupBy(postal, (row) => row.state_code);
  const citiesByState = groupBy(citiesIn('US').filter(isAmericanCity), ({ admin1 }) => admin1);
  return [...citiesByState].flatMap(([stateCode, cities]) =>
    withPostalRows(cities, postalByState.get(stateCode))
      .filter((city) => city.hasOwnName || LONGER_NAMES.includes(city.name))
      .map((city) => ({
        ...city,
        name: city.hasOwnName ? city.name : city.postalName,
        state: postalValue(city, 'state'),
        stateCode,
        county: postalValue(city, 'province'),
      })),
  );
}

const BRITISH_NATIONS = lookup('ENG:England|SCT:Scotland|WLS:Wales|NIR:Northern Ireland');
const BRITISH_COUNTIES = lookup(`
  Belfast:County Antrim|Belfast Greater:County Antrim|County of Bristol:Bristol|Durham:County Durham
  Hereford and Worcester:Worcestershire|West Dunbart:West Dunbartonshire|Inverness:Highland
  Rhondda Cynon Taff:Rhondda Cynon Taf`);
/** The districts of London's own postal areas. Those of the centre end in a letter. */
const LONDON_DISTRICT = /^((E|N|NW|SE|SW|W)([2-9]|1\d|2[0-8])|(EC|WC|SW|W)\d[A-Z]|(E|N|NW|SE)1)$/;
/** In a city that has others, districts from 90 up belong to large firms. */
const FIRMS_DISTRICT = /9\d$/;
/** Villages and parishes to which GeoNames gives the people of a whole area. */
const BRITISH_VILLAGES = [
  'Saint Peters',
  'Meikle Earnock',
  'Coity',
  'Newburn',
  'Buckley',
  'Tonypandy',
];

function withoutFirms(postcodes) {
  const areas = postcodes.filter((code) => !FIRMS_DISTRICT.test(code));
  return areas.length > 0 ? areas : postcodes;
}

export function britishPlaces(postal) {
  const rowsWithCounty = postal.filter(({ province }) => province);
  const londonCodes = postal.map((row) => row.zipcode).filter((code) => LONDON_DISTRICT.test(code));
  const cities = citiesIn('GB')
    .filter(({ name }) => !BRITISH_VILLAGES.includes(name))
    .filter(({ name, admin2 }) => admin2 !== 'GLA' || name === 'London');
  return withPostalRows(cities, postal).map((city) => {
    const county = postalValue(city, 'province') || nearest(city, rowsWithCounty).province;
    return {
      ...city,
      name: city.hasOwnName ? city.name : city.postalName,
      state: BRITISH_NATIONS.get(city.admin1)[0],
      stateCode: city.admin1,
      county: BRITISH_COUNTIES.get(county)?.[0] ?? county,
      postcodes: city.name === 'London' ? londonCodes : withoutFirms(city.postcodes),
    };
  });
}

/** By the first two digits of a municipality's official key. */
const GERMAN_STATES = lookup(`
  01:Schleswig-Holstein:SH|02:Hamburg:HH|03:Niedersachsen:NI|04:Bremen:HB|05:Nordrhein-Westfalen:NW
  06:Hessen:HE|07:Rheinland-Pfalz:RP|08:Baden-Württemberg:BW|09:Bayern:BY|10:Saarland:SL
  11:Berlin:BE|12:Brandenburg:BB|13:Mecklenburg-Vorpommern:MV|14:Sachsen:SN|15:Sachsen-Anhalt:ST
  16:Thüringen:TH`);

export function germanPlaces(postal) {
  const cities = citiesIn('DE').filter(({ admin4 }) => admin4);
  const municipalities = firstOfEach(cities, ({ admin4 }) => admin4);
  return withPostalRows(municipalities, postal).map((city) => {
    const [state, stateCode] = GERMAN_STATES.get(city.admin4.slice(0, 2));
    const district = postalValue(city, 'community');
    const county = district.replace(/^(Kreisfreie Stadt|Stadtkreis) |,.*$/g, '');
    return { ...city, name: city.postalName, state, stateCode, county };
  });
}

const SPANISH_COMMUNITIES = lookup(`
  AN:Andalucía|AR:Aragón|AS:Asturias|IB:Islas Baleares|CN:Canarias|CB:Cantabria|CE:Ceuta
  CM:Castilla-La Mancha|CL:Castilla y León|CT:Cataluña|VC:Comunidad Valenciana|EX:Extremadura
  GA:Galicia|RI:La Rioja|MD:Comunidad de Madrid|ML:Melilla|MC:Región de Murcia|NC:Navarra
  PV:País Vasco`);
const SPANISH_NAMES = lookup(`
  Gasteiz / Vitoria:Vitoria-Gasteiz|Donostia / San Sebastián:San Sebastián|Cadiz:Cádiz
  Alcalá de Guadaira:Alcalá de Guadaíra|San Vicent del Raspeig:San Vicente del Raspeig
  La Laguna:San Cristóbal de La Laguna`);
/** A provincial capital's codes for boxes and official bodies. */
const SPANISH_BOX_CODE = /^\d\d0[78]\d$/;

export function spanishPlaces(postal) {
  const streets = postal.filter(({ zipcode }) => !SPANISH_BOX_CODE.test(zipcode));
  const rowsByMunicipality = groupBy(streets, (row) => row.community_code);
  const cities = citiesIn('ES').filter(({ admin3 }) => admin3);
  const municipalities = firstOfEach(cities, ({ admin3 }) => admin3);
  const rowsByName = new Map(
    withPostalRows(municipalities, streets).map((city) => [city.admin3, city.rows]),
  );
  return municipalities.flatMap((city) => {
    const provinceNumber = city.admin3.slice(0, 2);
    const found = rowsByName.get(city.admin3) ?? rowsByMunicipality.get(city.admin3) ?? [];
    const rows = found.filter(({ zipcode }) => zipcode.startsWith(provinceNumber));
    if (rows.length === 0) return [];

    const stateCode = postalValue({ rows }, 'state_code');
    return {
      ...city,
      name: SPANISH_NAMES.get(city.name)?.[0] ?? city.name.split(/ ?\//)[0],
      state: SPANISH_COMMUNITIES.get(stateCode)[0],
      stateCode,
      county: postalValue({ rows }, 'province'),
      postcodes: rows.map((row) => row.zipcode),
    };
  });
}

/** By the first two digits of a municipality's IBGE code. */
const BRAZILIAN_STATES = lookup(`
  11:Rondônia:RO|12:Acre:AC|13:Amazonas:AM|14:Roraima:RR|15:Pará:PA|16:Amapá:AP|17:Tocantins:TO
  21:Maranhão:MA|22:Piauí:PI|23:Ceará:CE|24:Rio Grande do Norte:RN|25:Paraíba:PB|26:Pernambuco:PE
  27:Alagoas:AL|28:Sergipe:SE|29:Bahia:BA|31:Minas Gerais:MG|32:Espírito Santo:ES
  33:Rio de Janeiro:RJ|35:São Paulo:SP|41:Paraná:PR|42:Santa Catarina:SC|43:Rio Grande do Sul:RS
  50:Mato Grosso do Sul:MS|51:Mato Grosso:MT|52:Goiás:GO|53:Distrito Federal:DF`);
const PEOPLE_PER_CEP_PREFIX = 12_000;

/** GeoNames has each municipality's first CEP. Its range ends, at the latest, where the next begins. */
export function brazilianPlaces(postal) {
  const prefixOf = ({ zipcode }) => Number(zipcode.slice(0, 5));
  const starts = [...new Set(postal.map(prefixOf))].sort((a, b) => a - b);
  const rowsByName = groupBy(postal, (row) => `${row.state_code} ${plainName(row.place)}`);
  const cities = citiesIn('BR').flatMap((city) => {
    const name = city.name === 'Jaboatão' ? 'Jaboatão dos Guararapes' : city.name;
    const [row] = rowsByName.get(`${city.admin1} ${plainName(name)}`) ?? [];
    const code = row?.province_code;
    const isSeat = code && (!city.admin2 || city.admin2 === code);
    return isSeat ? [{ ...city, name: row.place, code, first: prefixOf(row) }] : [];
  });
  return firstOfEach(cities, ({ code }) => code).map((city) => {
    const { first } = city;
    const next = starts.find((start) => start > first) ?? first + 1;
    const length = Math.min(next - first, Math.ceil(city.population / PEOPLE_PER_CEP_PREFIX));
    const postcodes = Array.from({ length }, (_, i) => String(first + i).padStart(5, '0'));
    const [state, stateCode] = BRAZILIAN_STATES.get(city.code.slice(0, 2));
    return { ...city, state, stateCode, postcodes };
  });
}

/** The ISO codes of the regions of mainland France and Corsica, by their INSEE codes. */
const FRENCH_REGION_CODES = lookup(`
  11:IDF|24:CVL|27:BFC|28:NOR|32:HDF|44:GES|52:PDL|53:BRE|75:NAQ|76:OCC|84:ARA|93:PAC|94:COR`);

export function frenchPlaces() {
  const read = (name) => require(`@etalab/decoupage-administratif/data/${name}.json`);
  const namesIn = (list) => new Map(read(list).map(({ code, nom }) => [code, nom]));
  const regions = namesIn('regions');
  const departments = namesIn('departements');
  const placesByCommune = groupBy(placesIn('FR'), ({ admin4 }) => admin4);
  return read('communes')
    .filter(({ type, region }) => type === 'commune-actuelle' && FRENCH_REGION_CODES.has(region))
    .filter(({ code, population }) => population > 0 && placesByCommune.has(code))
    .map((commune) => ({
      ...placesByCommune.get(commune.code)[0],
      name: commune.nom,
      population: commune.population,
      state: regions.get(commune.region),
      stateCode: FRENCH_REGION_CODES.get(commune.region)[0],
      county: departments.get(commune.departement),
      postcodes: commune.codesPostaux,
    }));
}
