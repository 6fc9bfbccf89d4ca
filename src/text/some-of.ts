/** The first few of a list, as in "Ana, Bo, Cy and 4 more". */
export function someOf(names: string[], most = 3): string {
  const shown = names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  // A name may be written "Li, Bo".
  const separator = shown.some((name) => name.includes(',')) ? '; ' : ', ';
  return [shown.slice(0, -1).join(separator), shown.at(-1)].filter(Boolean).join(' and ');
}
