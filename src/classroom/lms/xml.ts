import { strToU8, zipSync } from 'fflate';

export const XML_START = '<?xml version="1.0" encoding="UTF-8"?>';

/** For XML and HTML, in text and in attributes. XML allows no control characters, even escaped. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function zipOf(files: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
}
