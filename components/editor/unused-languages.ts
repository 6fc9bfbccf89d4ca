/** Sandpack imports these two grammars for every editor. The build puts this file in their place. */
export const html = (): [] => [];
export const css = html;
