/** The content of a `history_request`. The protocol fixes the names of the fields. */
export interface HistoryRequest {
  hist_access_type: string;
  output?: boolean;
  session?: number;
  start?: number;
  stop?: number | null;
  n?: number | null;
  pattern?: string;
  unique?: boolean;
}

interface Entry {
  readonly count: number;
  readonly code: string;
  readonly output: string | null;
}

/** History ends with the kernel, so there is one session. A request may also call it 0. */
const SESSION = 1;

/** The cells that a kernel has run. */
export class CellHistory {
  private readonly entries: Entry[] = [];

  add(entry: Entry): void {
    this.entries.push(entry);
  }

  /** Returns the `history` of the reply. */
  answer(request: HistoryRequest): unknown[] {
    return this.select(request).map(({ count, code, output }) => [
      SESSION,
      count,
      request.output ? [code, output] : code,
    ]);
  }

  private select(request: HistoryRequest): Entry[] {
    switch (request.hist_access_type) {
      case 'tail':
        return takeLast(this.entries, request.n);
      case 'range':
        return this.selectRange(request);
      case 'search':
        return takeLast(this.search(request), request.n);
      default:
        throw new RangeError('hist_access_type must be tail, range or search.');
    }
  }

  private selectRange({ session, start, stop }: HistoryRequest): Entry[] {
    if (session && session !== SESSION) return [];
    return this.entries.filter(({ count }) => count >= (start ?? 0) && (!stop || count < stop));
  }

  private search({ pattern, unique }: HistoryRequest): Entry[] {
    const glob = compileGlob(pattern ?? '*');
    const matches = this.entries.filter(({ code }) => glob.test(code));
    if (!unique) return matches;

    const lastByCode = new Map(matches.map((entry) => [entry.code, entry]));
    return matches.filter((entry) => lastByCode.get(entry.code) === entry);
  }
}

function takeLast(entries: Entry[], count: number | null | undefined): Entry[] {
  return entries.slice(Math.max(0, entries.length - (count ?? entries.length)));
}

/** Compiles a pattern in which `*` is any text and `?` any character. */
function compileGlob(pattern: string): RegExp {
  const escaped = pattern.replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'su');
}
