import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';

const MOST_UNPACKED_BYTES = 1_000_000;
export const LONGEST_LINK = 100_000;

function checksum(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) % 1_679_609;
  return hash.toString(36).padStart(4, '0');
}

/** JSON as URL-safe text: `<version>.<deflated base64url>.<checksum>`. */
export function pack(version: number, value: unknown): string {
  const bytes = deflateSync(strToU8(JSON.stringify(value)), { level: 9 });
  const body = btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${version}.${body}.${checksum(body)}`;
}

export const DAMAGED_LINK = 'This link is cut off or damaged. Ask for it again, and copy all of it.';

/** Throws an error whose message can be shown to whoever opened the link. */
export function unpack(text: string, newestVersion: number): unknown {
  const tooLarge = new Error('This link holds more than Stepwise can open.');
  if (text.length > LONGEST_LINK) throw tooLarge;
  // Mail programs add line breaks, and sentences add punctuation.
  const [, version, body, sum] =
    /^(\d+)\.([\w-]+)\.(\w{4})\W*$/.exec(text.replace(/%0[AD]|%20|\s/gi, '')) ?? [];
  if (Number(version) > newestVersion)
    throw new Error('This link was made by a newer Stepwise. Reload the page to update.');
  if (!body || checksum(body) !== sum) throw new Error(DAMAGED_LINK);
  const decoder = new TextDecoder();
  let json = '';
  try {
    const bytes = strToU8(atob(body.replaceAll('-', '+').replaceAll('_', '/')), true);
    const inflate = new Inflate((chunk) => (json += decoder.decode(chunk, { stream: true })));
    // In small pieces, so that a link which unpacks hugely is caught early.
    for (let at = 0; at < bytes.length && json.length <= MOST_UNPACKED_BYTES; at += 1024) {
      inflate.push(bytes.subarray(at, at + 1024), at + 1024 >= bytes.length);
    }
    if (json.length <= MOST_UNPACKED_BYTES) return JSON.parse(json);
  } catch {
    throw new Error(DAMAGED_LINK);
  }
  throw tooLarge;
}
