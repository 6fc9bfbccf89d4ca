/** `offline.json`: every file of one release. */
export interface OfflineManifest {
  /** A hash of the files, so that any change is a new release. */
  release: string;
  /** Sizes in bytes, by path from the site's base. */
  files: Record<string, number>;
}

/** Books under different paths of one host keep apart. */
export const cachePrefix = (base: string): string => `stepwise ${base} `;
