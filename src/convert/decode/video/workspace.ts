import bytes from './assembly/rows.ts?wasm';

/** The functions of assembly/rows.ts, which has their parameters. */
type Rows = Record<
  'sumLines' | 'averageBoxes' | 'sumPairs' | 'paintRow',
  (...values: (number | boolean)[]) => void
>;

const PAGE_BYTES = 65_536;
/** Vector instructions take this many at once, and so may run past an array's end. */
const VECTOR_BYTES = 16;

let compiled: Promise<WebAssembly.Module> | undefined;

/** The WebAssembly that reduces frames, with a memory of its own. Places in it are addresses. */
export class Workspace {
  private used = 0;

  private constructor(
    readonly rows: Rows,
    private readonly memory: WebAssembly.Memory,
  ) {}

  static async create(): Promise<Workspace> {
    const { exports } = await WebAssembly.instantiate(
      await (compiled ??= WebAssembly.compile(bytes)),
    );
    return new Workspace(exports as Rows, exports.memory as WebAssembly.Memory);
  }

  /** It is replaced when more is reserved. */
  get buffer(): ArrayBuffer {
    return this.memory.buffer;
  }

  reserve(byteCount: number): number {
    const address = this.used;
    this.used += VECTOR_BYTES * Math.ceil(byteCount / VECTOR_BYTES);
    const missing = this.used - this.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return address;
  }

  store(values: Int32Array): number {
    const address = this.reserve(values.byteLength);
    new Int32Array(this.buffer, address).set(values);
    return address;
  }
}
