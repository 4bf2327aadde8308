/**
 * A gzipped file's content, such as that of an .svgz, or any other file as it is. Unpacking stops
 * once `limit` bytes are passed, and where the file is damaged.
 */
export async function gunzipped(file: Blob, limit: number): Promise<Blob> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) return file;
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= limit;) {
    const part = await reader.read().catch(() => undefined);
    if (!part?.value) return new Blob(parts);
    parts.push(part.value);
    size += part.value.length;
  }
  await reader.cancel();
  return new Blob(parts);
}
