import { msg } from '@lit/localize';

/**
 * What to do whenever a cable comes out. Resetting the RD56c's ESP32 alone can cut a frame on its
 * way to the LEDs' own chip, which then misreads every later frame, and the brightness too.
 */
export function unplugRule(): string {
  return msg(
    'Unplug the cable, switch the power supply off and on, and only then start the motor.',
  );
}
