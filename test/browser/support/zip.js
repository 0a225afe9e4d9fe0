import { inflateRawSync } from "node:zlib";

/** The files of a ZIP archive, such as a .docx, by name. The offsets are those of its central directory. */
export function unzip(zip) {
  const end = zip.lastIndexOf("PK\x05\x06", undefined, "latin1");
  const files = {};
  for (let at = zip.readUInt32LE(end + 16); at < end;) {
    const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const stored = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    files[zip.toString("utf8", at + 46, at + 46 + name)] = zip.readUInt16LE(at + 10) ? inflateRawSync(stored) : stored;
    at += 46 + name + extra + comment;
  }
  return files;
}
