import type { Panel } from '../../displays/panel.ts';
import { DiffusionTables } from './diffusion-tables.ts';
import { errorPaths } from './error-paths.ts';
import { LevelTable } from './level-table.ts';
import { neighbourhoods, type Neighbourhoods } from './neighbourhoods.ts';
import { Spots } from './spots.ts';

const models = new WeakMap<Panel, DitherModel>();

/** What dithering knows about a display. It takes a while to work out, so it is kept. */
export class DitherModel {
  /** How many colours each LED has. */
  readonly channels: number;
  readonly levelTable: LevelTable;
  readonly area: Float32Array;
  readonly diffusion: DiffusionTables;
  private readonly spots: Spots;
  private knownNeighbourhoods?: Neighbourhoods;

  private constructor(panel: Panel) {
    this.channels = panel.mono ? 1 : 3;
    this.levelTable = new LevelTable(panel.levels);
    this.spots = new Spots(panel);
    this.area = this.spots.area;
    this.diffusion = new DiffusionTables(this.levelTable, errorPaths(this.spots));
  }

  static of(panel: Panel): DitherModel {
    if (!models.has(panel)) models.set(panel, new DitherModel(panel));
    return models.get(panel)!;
  }

  /** Only stills need these. */
  get near(): Neighbourhoods {
    return (this.knownNeighbourhoods ??= neighbourhoods(this.spots));
  }
}
