// A workbook is a zip archive of XML files.
import { Diagnostic } from '../../../../core/errors/diagnostic';
import { checkHeap } from '../../../../core/errors/heap';
import { decodeAs } from '../../../../core/input/guess-code-page';
import { loadDependency } from '../../../../core/runtime/load-dependency';
import type { DataFile } from '../../data-format';

/** The longest string that V8 makes is a little over this. */
const MAX_PART_BYTES = 500 * 2 ** 20;
/** The memory that is taken for each byte of a sheet's XML. */
const BYTES_PER_BYTE = 4;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix, which differs among the programs that write workbooks. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
/** Some programs write backslashes, and Excel ignores case. */
const normalPath = (path: string): string => path.replaceAll('\\', '/').toLowerCase();
const zipLibrary = () => loadDependency<typeof import('fflate')>('fflate');

export class Archive {
  private readonly paths = new Set<string>();

  constructor(readonly file: DataFile) {
    const list = ({ name }: { name: string }): boolean => {
      this.paths.add(normalPath(name));
      return false;
    };
    try {
      zipLibrary().unzipSync(file.bytes, { filter: list });
    } catch {
      throw new Diagnostic(
        'not-text',
        `${file.name} is not a text file, and as a workbook or a zip archive it is damaged.`,
        'Get a whole copy of it.',
      );
    }
  }

  has(path: string): boolean {
    return this.paths.has(normalPath(path));
  }

  /** Tells the listener of each element of an XML file. */
  readXml(path: string, listener: XmlListener): void {
    const { SaxesParser } = loadDependency<typeof import('saxes')>('saxes');
    const parser = new SaxesParser({ fileName: path });
    parser.on('opentag', ({ name, attributes }) =>
      listener.open?.(localName(name), attributes as Attributes),
    );
    parser.on('closetag', ({ name }) => listener.close?.(localName(name)));
    parser.on('text', (text) => listener.text?.(text));
    parser.on('cdata', (text) => listener.text?.(text));
    parser.write(this.readText(path)).close();
  }

  /** The attributes of each element of some name. */
  elements(path: string, wanted: string): Attributes[] {
    const found: Attributes[] = [];
    this.readXml(path, {
      open: (name, attributes) => void (name === wanted && found.push(attributes)),
    });
    return found;
  }

  private readText(path: string): string {
    const isWanted = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (normalPath(name) !== normalPath(path)) return false;
      this.checkSize(originalSize);
      return true;
    };
    const [content] = Object.values(zipLibrary().unzipSync(this.file.bytes, { filter: isWanted }));
    if (!content) throw new Error(`its part ${path} is missing`);
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    const isUtf16 = ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));
    return decodeAs(bytes, isUtf16 ? 'utf-16' : 'utf-8');
  }

  private checkSize(size: number): void {
    if (size > MAX_PART_BYTES) {
      throw new Diagnostic(
        'too-large',
        `A sheet of ${this.file.name} unpacks to more than the limit of 500 MB.`,
        'Save it as CSV or Parquet.',
      );
    }
    checkHeap(this.file.name, size * BYTES_PER_BYTE);
  }
}
