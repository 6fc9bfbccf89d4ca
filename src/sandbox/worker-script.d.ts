declare module 'virtual:worker-script' {
  const script: string;
  export default script;
}
