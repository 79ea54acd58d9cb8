import { crc32, deflateRawSync } from 'node:zlib';

type Content = string | Buffer | { link: string } | { claimsBytes: number };

/** A zip of these files, whose names are taken as they are. `latin1` writes them as old tools do. */
export function zipOf(files: Record<string, Content>, encoding: 'utf8' | 'latin1' = 'utf8') {
  const [bodies, listing]: Buffer[][] = [[], []];
  const fields = (...values: [bytes: number, value: number][]) =>
    Buffer.concat(values.map(([bytes, value]) => Buffer.from(new Uint32Array([value]).buffer, 0, bytes)));
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const { link, claimsBytes } = content as { link?: string; claimsBytes?: number };
    const isLink = typeof link === 'string';
    const data = Buffer.from(isLink ? link : claimsBytes ? '' : (content as string));
    const [name, packed] = [Buffer.from(path, encoding), deflateRawSync(data)];
    const shared = fields(
      [2, 20],
      [2, 0],
      [2, 8],
      [4, 0x210000],
      [4, crc32(data)],
      [4, packed.length],
      [4, claimsBytes ?? data.length],
      [2, name.length],
      [2, 0],
    );
    bodies.push(Buffer.concat([fields([4, 0x04034b50]), shared, name, packed]));
    listing.push(
      fields([4, 0x02014b50], [2, 0x314]),
      shared,
      fields([2, 0], [2, 0], [2, 0], [4, (isLink ? 0o120777 : 0o100644) << 16], [4, offset]),
      name,
    );
    offset += bodies[bodies.length - 1].length;
  }
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, bodies.length],
    [2, bodies.length],
    [4, Buffer.concat(listing).length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...bodies, ...listing, end]);
}
