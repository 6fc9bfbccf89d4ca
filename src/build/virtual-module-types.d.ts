declare module 'virtual:book-pages' {
  const importsByPath: Record<string, () => Promise<unknown>>;
  export default importsByPath;
}

declare module 'virtual:running-worker' {
  const script: string;
  export default script;
}

declare module 'virtual:counting-worker' {
  const script: string;
  export default script;
}

declare module 'virtual:type-libraries' {
  const files: Record<string, string>;
  export default files;
}
