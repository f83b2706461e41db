/** @file Packs files into a zip without compressing them. */

const UTF8_NAMES = 0x800;
const JANUARY_1980 = 0x21;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) {
    crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  }
  return crc;
});

/** @param {File[]} files */
export async function zip(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const file of files) {
    const name = new TextEncoder().encode(file.name);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const common = new Blob([
      shorts(20, UTF8_NAMES, 0, 0, JANUARY_1980),
      longs(crc32(bytes), bytes.length, bytes.length),
      shorts(name.length, 0),
    ]);
    const entry = new Blob([longs(0x04034b50), common, name, bytes]);
    entries.push(entry);
    directory.push(longs(0x02014b50), shorts(20), common, shorts(0, 0, 0), longs(0, offset), name);
    offset += entry.size;
  }
  const listing = new Blob(directory);
  const counts = shorts(0, 0, files.length, files.length);
  const end = [longs(0x06054b50), counts, longs(listing.size, offset), shorts(0)];
  return new Blob([...entries, listing, ...end], { type: "application/zip" });
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (let i = 0; i < bytes.length; i++) {
    crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}

/** @param {number[]} values each written as two bytes, the low one first */
function shorts(...values) {
  return Uint8Array.from(values.flatMap((value) => [value & 0xff, (value >>> 8) & 0xff]));
}

/** @param {number[]} values each written as four bytes, the low one first */
function longs(...values) {
  return shorts(...values.flatMap((value) => [value, value >>> 16]));
}
