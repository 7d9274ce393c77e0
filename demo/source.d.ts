// Made by rollup.config.mjs.
declare module '*?source' {
  const file: { name: string; markup: string };
  export default file;
}
