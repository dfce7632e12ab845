// The legacy encodings that are told apart, and the letters of the languages that use each.

export interface CodePage {
  /** A name that iconv-lite knows. */
  readonly name: string;
  readonly script: 'latin' | 'alphabet' | 'ideographs';
  /** How much less likely it is than Western European, in bits, before any text is seen. */
  readonly rarity: number;
  /** For each language's code, its letters outside ASCII. The most frequent come first. */
  readonly letters: Readonly<Record<string, string>>;
  /** The first and last two-byte codes of the characters in everyday use. */
  readonly everyday?: readonly [number, number];
}

const WESTERN = {
  de: 'üäößé',
  fr: 'éèàêçôîâûùëïœü',
  es: 'óíáéñúüºª',
  pt: 'ãçáéíóêõúâôàºª',
  it: 'àèùòìé',
  ca: 'éàóíèòçúïü',
  nl: 'ëéïèöü',
  sv: 'äöåéü',
  fi: 'äöåšž',
  da: 'øåæéü',
  nb: 'øåæéòô',
  is: 'ðáíóþæöúéý',
  et: 'äõüöšž',
};

const CENTRAL = {
  cs: 'íáěéřýčžšůúňťďó',
  sk: 'áíčýéšžúľťňôóďäĺŕ',
  pl: 'łęąóżśćńź',
  hu: 'áéöóőíüúű',
  hr: 'čšćžđ',
  sl: 'čšžć',
  sr: 'čšćžđ',
  ro: 'ăţşîâ',
};

const CYRILLIC = {
  ru: 'оаеинтрсвлкмдпуяыьгзбчйхжшюцщэфёъ',
  uk: 'оаніиверткслудмпязьбгчйхцжшюїєщфґ',
  mk: 'аоиетнрсвкдлпмујзгбчшцжфњќѓхџљѕђћ',
  bg: 'аоеитнрсвлкдпмзъягубчцжйщшхфюь',
};

const GREEK = { el: 'αοιετνρσκπμλςυηάίόέγδωήύχθφβώξζψϊΐϋ' };
const HEBREW = { he: 'יוהלארמבתנשעדםקחכפסןגטצזךףץ' };
const ARABIC = {
  ar: 'اليمونرتبةعدسفهكقأحجشطصىخإزثضغذئءظآؤ',
  fa: 'ايردنهومتبسلشكکزفگعخقجحآپصطچضظغذثژ',
};
const THAI = { th: 'านรอกเงม่ยลว้ัดีทสิตะปบคหแพขจใไุช็ูื์โำึถผซธณญศษฐภฟ' };

const JAPANESE = {
  ja: '田山川中大本藤井野村木小佐市区町県都東京日子名前所住番号高島松原上下北南西阪道府会社年月円品',
};
const SIMPLIFIED = {
  zh: '的一是不了在人有中大国上市省区县州南北东西京海山江名姓称地址号编王李张刘陈杨黄赵吴周文明华天广深安城公司年月日品',
};
const TRADITIONAL = {
  zh_TW:
    '的一是不了在人有中大國上市區縣台臺南北東西高雄新山名姓稱地址號編王李張劉陳楊黃林吳文明華天安公司年月日品',
};
const KOREAN = {
  ko:
    '이다의는에을를하가고지한로기서사은도리시대자구수인정부김박최민영동성주전산울경광천원남북강명름번호소상품' +
    '나라마바아어여오우유일있것들그해보게요제내만과와적장화학교회국문공관금신실연용위재조중진행현선세안양평포군읍면임윤송홍권황서희준철미혜순숙스트드리터',
};

/** Languages that few files are in, in bits. Icelandic's letters would otherwise pass for Turkish ones. `*` is a mix. */
export const LANGUAGE_RARITY: Readonly<Record<string, number>> = { is: 4, et: 3, '*': 3 };

/** Of those that read a text equally well, the first is chosen. */
export const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1252', script: 'latin', rarity: 0, letters: WESTERN },
  { name: 'windows-1250', script: 'latin', rarity: 3, letters: CENTRAL },
  { name: 'windows-1254', script: 'latin', rarity: 3, letters: { tr: 'ıüşçğİöâî', az: 'ıüşçğİö' } },
  {
    name: 'windows-1257',
    script: 'latin',
    rarity: 5,
    letters: { lv: 'āēīšūņļžķčģ', lt: 'ėšųžūąįčę', et: 'äõüöšž' },
  },
  { name: 'macroman', script: 'latin', rarity: 5, letters: WESTERN },
  { name: 'iso-8859-2', script: 'latin', rarity: 6, letters: CENTRAL },
  { name: 'cp850', script: 'latin', rarity: 7, letters: WESTERN },
  { name: 'windows-1251', script: 'alphabet', rarity: 2, letters: CYRILLIC },
  { name: 'windows-1253', script: 'alphabet', rarity: 4, letters: GREEK },
  { name: 'windows-1255', script: 'alphabet', rarity: 5, letters: HEBREW },
  { name: 'windows-1256', script: 'alphabet', rarity: 5, letters: ARABIC },
  { name: 'windows-874', script: 'alphabet', rarity: 7, letters: THAI },
  { name: 'koi8-r', script: 'alphabet', rarity: 7, letters: { ru: CYRILLIC.ru } },
  { name: 'cp866', script: 'alphabet', rarity: 8, letters: { ru: CYRILLIC.ru } },
  {
    name: 'shift_jis',
    script: 'ideographs',
    rarity: 2,
    letters: JAPANESE,
    everyday: [0x889f, 0x9872],
  },
  {
    name: 'gb18030',
    script: 'ideographs',
    rarity: 2,
    letters: SIMPLIFIED,
    everyday: [0xb0a1, 0xd7f9],
  },
  {
    name: 'big5',
    script: 'ideographs',
    rarity: 3,
    letters: TRADITIONAL,
    everyday: [0xa440, 0xc67e],
  },
  { name: 'euc-kr', script: 'ideographs', rarity: 2, letters: KOREAN, everyday: [0xb0a1, 0xc8fe] },
  {
    name: 'euc-jp',
    script: 'ideographs',
    rarity: 6,
    letters: JAPANESE,
    everyday: [0xb0a1, 0xcfd3],
  },
];
