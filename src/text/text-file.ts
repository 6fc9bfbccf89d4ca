import * as v from 'valibot';

/** UTF-8 or UTF-16, with or without a byte-order mark. Undefined for anything else. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  try {
    const decoder = new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8', {
      fatal: true,
    });
    return decoder.decode(bytes).replace(/^\uFEFF+/, '');
  } catch {
    return undefined;
  }
}

/** A kind of JSON file that Stepwise writes: `{ format, version, ... }`. */
export interface FileFormat<S extends v.GenericSchema> {
  format: string;
  version: number;
  /** As in "This is not a Stepwise …". */
  noun: string;
  mostMegabytes: number;
  schema: S;
}

export function refuseIfLarger(size: number, megabytes: number, noun: string): void {
  if (size > megabytes * 1e6) throw new Error(`This file is over ${megabytes} MB, the limit for a ${noun}.`);
}

/** Written in ASCII, so that an editor which changes the code page does no harm. */
export function writeFile<S extends v.GenericSchema>(
  { format, version }: FileFormat<S>,
  content: v.InferOutput<S> & object,
): string {
  const json = JSON.stringify({ format, version, ...content }, undefined, 1);
  return `${json.replace(/[\u007f-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

/** Throws an error whose message says what is wrong with the file. */
export function readFile<S extends v.GenericSchema>(
  kind: FileFormat<S>,
  bytes: Uint8Array,
): v.InferOutput<S> {
  const { format, version, noun } = kind;
  refuseIfLarger(bytes.length, kind.mostMegabytes, noun);
  const text = decodeUnicode(bytes);
  if (text === undefined)
    throw new Error(`This is not a Stepwise ${noun}, or it was saved again in an encoding other than UTF-8.`);
  if (text.trim() === '') throw new Error('This file is empty.');
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Error(
      text.includes(format) ? `This ${noun} is damaged or cut off.` : `This is not a Stepwise ${noun}.`,
    );
  }
  const header = v.safeParse(v.object({ format: v.string(), version: v.number() }), data);
  if (!header.success || header.output.format !== format) {
    const other =
      header.success && /^stepwise-[a-z-]+$/.test(header.output.format)
        ? ` It is a ${header.output.format.slice(9)} file.`
        : '';
    throw new Error(`This is not a Stepwise ${noun}.${other}`);
  }
  if (header.output.version > version)
    throw new Error(`This ${noun} was made by a newer Stepwise. Reload the page to update, then try again.`);
  const result = v.safeParse(kind.schema, data);
  if (!result.success)
    throw new Error(`This ${noun} is damaged at ${v.getDotPath(result.issues[0]) ?? 'its top level'}.`);
  return result.output;
}

/** A file that is too large is refused before it is read. */
export async function bytesOf(
  file: Blob,
  { mostMegabytes, noun }: { mostMegabytes: number; noun: string },
): Promise<Uint8Array> {
  refuseIfLarger(file.size, mostMegabytes, noun);
  return new Uint8Array(await file.arrayBuffer());
}
