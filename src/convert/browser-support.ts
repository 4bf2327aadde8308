/** Without this, an animated PNG, WebP or AVIF gives only its first frame. */
export function readsAnimations(): boolean {
  return 'ImageDecoder' in globalThis;
}
