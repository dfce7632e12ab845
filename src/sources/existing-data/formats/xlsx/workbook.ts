// Reads what the sheets of a workbook share: their list, the strings and the formats of numbers.
import path from 'node:path';
import { Diagnostic } from '../../../../core/errors/diagnostic';
import type { Archive, Attributes } from './archive';
import { type NumberFormat, numberFormat } from './number-format';
import { RichText } from './rich-text';

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  /** The format of each style, by the number that a cell gives. */
  readonly formats: readonly NumberFormat[];
  /** Whether its days count from 1904, as in older Excel for the Mac. */
  readonly is1904: boolean;
}

interface Relationship {
  readonly id: string | undefined;
  /** The end of its type's address, such as `worksheet`. */
  readonly kind: string;
  readonly path: string;
}

/** Other zip archives, each known by a file in it. */
const OTHER_ARCHIVES = [
  ['xl/workbook.bin', 'a binary Excel workbook (.xlsb)'],
  ['content.xml', 'an OpenDocument file, such as .ods'],
  ['index/document.iwa', 'an Apple Numbers file'],
  ['word/document.xml', 'a Word document'],
];

export function readWorkbook(archive: Archive): Workbook {
  const main = findMainPart(archive);
  const relationships = relationshipsOf(archive, main);
  const pathOf = (kind: string): string | undefined =>
    relationships.find((other) => other.kind === kind && archive.has(other.path))?.path;

  const sheets = archive.elements(main, 'sheet').flatMap((sheet) => {
    const target = relationships.find(({ id }) => id === relationshipId(sheet));
    if (target?.kind !== 'worksheet') return [];
    return {
      name: sheet.name ?? '',
      path: target.path,
      isHidden: /hidden/i.test(sheet.state ?? ''),
    };
  });
  const is1904 = archive
    .elements(main, 'workbookPr')
    .some(({ date1904 }) => date1904 === '1' || date1904 === 'true');
  const strings = readStrings(archive, pathOf('sharedStrings'));
  return { archive, sheets, is1904, strings, formats: readFormats(archive, pathOf('styles')) };
}

function findMainPart(archive: Archive): string {
  const { name } = archive.file;
  const other = OTHER_ARCHIVES.find(([telltale]) => archive.has(telltale));
  if (other) {
    throw new Diagnostic(
      'bad-data',
      `${name} is ${other[1]}, which is not read as existing data.`,
      'Save it as .xlsx or CSV.',
    );
  }
  const main = relationshipsOf(archive, '').find(({ kind }) => kind === 'officeDocument');
  if (main) return main.path;
  throw new Diagnostic(
    'bad-data',
    `${name} is a zip archive, and no workbook.`,
    'Unpack it, and name the file that is in it.',
  );
}

function relationshipId(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
}

/** The parts that a part points to. Those of the whole archive are asked for with an empty path. */
function relationshipsOf(archive: Archive, part: string): Relationship[] {
  const { dir, base } = path.posix.parse(part);
  const file = path.posix.join(dir, '_rels', `${base}.rels`);
  if (!archive.has(file)) return [];
  return archive.elements(file, 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    kind: path.posix.basename(Type),
    path: Target.startsWith('/') ? Target.slice(1) : path.posix.join(dir, Target),
  }));
}

function readStrings(archive: Archive, part: string | undefined): string[] {
  const strings: string[] = [];
  if (!part) return strings;
  const richText = new RichText();
  archive.readXml(part, {
    open: (name) => richText.open(name),
    text: (text) => richText.add(text),
    close(name) {
      richText.close(name);
      if (name === 'si') strings.push(richText.take());
    },
  });
  return strings;
}

function readFormats(archive: Archive, part: string | undefined): NumberFormat[] {
  if (!part) return [];
  const codes = new Map<number, string>();
  const ids: number[] = [];
  // Other sections have elements of the same names, for named styles and conditional formats.
  let section = '';
  archive.readXml(part, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      if (section === 'numFmts' && name === 'numFmt') codes.set(Number(numFmtId), formatCode);
      if (section === 'cellXfs' && name === 'xf') ids.push(Number(numFmtId));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return ids.map((id) => numberFormat(id, codes.get(id)));
}
