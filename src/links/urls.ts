/** The site's path, with both slashes: `/` or `/book/`. */
export const BASE = import.meta.env.BASE_URL.replace(/\/?$/, '/');

export function urlOf(path: string): string {
  return BASE + path.replace(/^\//, '');
}

export async function fetchJson<T>(path: string): Promise<T> {
  const response = await fetch(urlOf(path));
  if (!response.ok) throw new Error(`${path} could not be loaded (status ${response.status}).`);
  return response.json();
}
