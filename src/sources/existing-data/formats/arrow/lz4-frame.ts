// Unpacks the frame form of LZ4, which Feather files use. The Parquet codecs know only its bare blocks,
// and cannot follow a block that repeats bytes of the one before it.

const MAGIC = 0x184d2204;
const HAS_BLOCK_CHECKSUMS = 0x10;
const HAS_CONTENT_SIZE = 0x08;
const HAS_DICTIONARY_ID = 0x01;
/** The highest bit of a block's size says that the block is not compressed. */
const IS_STORED = 2 ** 31;
const SHORTEST_MATCH = 4;

class Output {
  bytes = new Uint8Array(2 ** 12);
  length = 0;

  append(source: Uint8Array): void {
    this.reserve(source.length);
    this.bytes.set(source, this.length);
    this.length += source.length;
  }

  /** Goes byte by byte, since what is repeated may overlap its own copy. */
  repeat(distance: number, count: number): void {
    if (distance === 0 || distance > this.length) throw new Error('its LZ4 data is damaged');
    this.reserve(count);
    for (const end = this.length + count; this.length < end; this.length++) {
      this.bytes[this.length] = this.bytes[this.length - distance];
    }
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array((this.length + count) * 2);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

export function decompressLz4Frame(input: Uint8Array): Uint8Array {
  const frame = Buffer.from(input.buffer, input.byteOffset, input.length);
  if (frame.readUInt32LE(0) !== MAGIC) throw new Error('its LZ4 data is damaged');
  const flags = frame[4];
  const optionalBytes = (flags & HAS_CONTENT_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY_ID ? 4 : 0);

  const output = new Output();
  // The magic number, two bytes of flags and a checksum come before the first block.
  let position = 7 + optionalBytes;
  while (true) {
    const header = frame.readUInt32LE(position);
    if (header === 0) return output.bytes.slice(0, output.length);

    const block = frame.subarray(position + 4, position + 4 + (header % IS_STORED));
    if (header >= IS_STORED) output.append(block);
    else decompressBlock(block, output);
    position += 4 + block.length + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
}

/** A block takes turns between bytes to copy, and a stretch of the output to repeat. */
function decompressBlock(block: Buffer, output: Output): void {
  let position = 0;
  // A length of 15 goes on in the next bytes, for as long as they are 255.
  const readLength = (start: number): number => {
    let length = start;
    for (let goesOn = start === 15; goesOn; position++) {
      length += block.readUInt8(position);
      goesOn = block[position] === 255;
    }
    return length;
  };

  while (position < block.length) {
    const token = block[position++];
    const literals = readLength(token >> 4);
    output.append(block.subarray(position, position + literals));
    position += literals;
    if (position >= block.length) return;

    const distance = block.readUInt16LE(position);
    position += 2;
    output.repeat(distance, readLength(token & 15) + SHORTEST_MATCH);
  }
}
