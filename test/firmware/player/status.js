/** The fields of STATUS that concern the screen, as numbers. */
export async function readStatus(host) {
  const { fields } = await host.request('status');
  const [, mode, brightness] = [fields.u8(), fields.u8(), fields.u8(), fields.u8()];
  fields.text();
  fields.text();
  const [safeStart, savedMode, playing] = [fields.u8(), fields.u8(), fields.u8()];
  return { mode, brightness, safeStart, savedMode, playing, rate: fields.u16() };
}
