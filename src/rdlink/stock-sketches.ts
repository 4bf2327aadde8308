/** One of the sketch's objects. It is found by its class, since an owner may have renamed it. */
interface SketchObject {
  type: string;
  stockName: string;
}

/** What `RdLink.begin` needs to know about the firmware that comes with a display. */
export interface StockSketch {
  /** The id of the display's profile. */
  model: string;
  /** The PlatformIO project in the designer's repository. */
  project: string;
  /** Whether a second chip, which drives the LEDs, has a USB socket too. */
  hasTwoSockets: boolean;
  /** In the order of the arguments. The second, for the chip, tells the displays apart. */
  objects: readonly [SketchObject, SketchObject, SketchObject, SketchObject];
  /** The `drawingChecksum` of each file that draws the screens, as published. */
  drawingChecksums: Record<string, number>;
}

const WEB = { type: 'webInterface', stockName: 'wi56' };
const PAINTER = { type: 'my_BMP', stockName: 'myBMP' };

/** The last argument: when the sketch last drew a frame. */
export const FRAME_TIMER = 'lastUpdate';

export const STOCK_SKETCHES: readonly StockSketch[] = [
  {
    model: 'rd56c',
    project: 'RD56c_ESP32',
    hasTwoSockets: true,
    objects: [
      WEB,
      { type: 'my_ESP', stockName: 'myESP' },
      PAINTER,
      { type: 'RD_40', stockName: 'RD40' },
    ],
    drawingChecksums: { 'src/my_BMP.cpp': 0x15600b9c, 'src/my_BMPtemplates.h': 0xa2e13b88 },
  },
  {
    model: 'rd56m',
    project: 'RDpico_software',
    hasTwoSockets: false,
    objects: [
      WEB,
      { type: 'my_RP', stockName: 'myRP' },
      PAINTER,
      { type: 'RD_56m', stockName: 'RD56m' },
    ],
    drawingChecksums: { 'src/my_BMP.cpp': 0xe753a219, 'src/my_BMPtemplates.h': 0x1d1acf08 },
  },
];

export const SKETCH_PATH = 'src/main.cpp';
export const INCLUDE_LINE = '#include <RdLink.h>';
export const POLL_LINE = 'RdLink.poll();';

/** Without the player, `begin` takes only the first three. */
export const ARGUMENTS_WITHOUT_PLAYER = 3;

export function beginLine(names: readonly string[]): string {
  return `RdLink.begin(${names.join(', ')});`;
}

export function stockBeginLine({ objects }: StockSketch): string {
  return beginLine([...objects.map(({ stockName }) => stockName), FRAME_TIMER]);
}
