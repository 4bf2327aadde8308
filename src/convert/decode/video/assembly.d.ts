/** An AssemblyScript file, compiled by scripts/vite/webassembly.ts. */
declare module '*?wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
