import { DEFAULT_SETTINGS } from '../../../src/convert/settings.ts';
import { afterDrag, afterKey, afterTwist, moved } from '../../../src/ui/images/editor/framing.ts';
import { expect } from '../../support/expect.js';

const at = (x, y) => ({ x, y });
const EDITED = { ...DEFAULT_SETTINGS, panX: 0.1, panY: -0.2, zoom: 1.5, rotation: 30 };

/** The point of the picture that lies under a point of the display. */
function under({ panX, panY, zoom, rotation }, { x, y }) {
  const angle = (-rotation * Math.PI) / 180;
  const turned = [
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ];
  return [turned[0] / zoom - panX, turned[1] / zoom - panY].map((value) => value.toFixed(6));
}

describe('framing', () => {
  it('keeps the picture under a dragging pointer', () => {
    const [from, to] = [at(0.2, 0.1), at(-0.1, 0.3)];
    expect(under(afterDrag(EDITED, [from], [to]), to)).to.deep.equal(under(EDITED, from));
  });

  it('keeps the picture under both fingers of a pinch', () => {
    const from = [at(-0.1, 0), at(0.2, 0.1)];
    const to = [at(-0.2, -0.1), at(0.2, 0.3)];
    const after = afterDrag(EDITED, from, to);
    expect(to.map((each) => under(after, each))).to.deep.equal(
      from.map((each) => under(EDITED, each)),
    );
  });

  it('zooms about the pointer, and stays put at the limit', () => {
    const from = at(0.3, -0.2);
    const after = moved(EDITED, { from, scale: 100 });
    expect(after.zoom).to.equal(8);
    expect(under(after, from)).to.deep.equal(under(EDITED, from));
  });

  it('stays level through an unsteady pinch, and turns past half a turn', () => {
    const pinched = afterDrag(
      DEFAULT_SETTINGS,
      [at(-0.1, 0), at(0.1, 0)],
      [at(-0.2, 0), at(0.2, 0.02)],
    );
    expect(pinched.rotation).to.equal(0);
    const turned = afterTwist({ ...EDITED, rotation: 150 }, at(0.4, 0), at(0, 0.4));
    expect(turned.rotation).to.be.closeTo(-120, 1e-9);
  });

  it('does by key what a pointer can, and leaves other keys alone', () => {
    expect(afterKey(DEFAULT_SETTINGS, 'ArrowLeft', true).panX).to.equal(-0.1);
    expect(afterKey(DEFAULT_SETTINGS, '+', true).zoom).to.be.above(1);
    expect(afterKey(DEFAULT_SETTINGS, 'R', true).rotation).to.equal(15);
    expect(afterKey(EDITED, '0', false)).to.deep.equal(DEFAULT_SETTINGS);
    expect(afterKey(EDITED, 'Tab', false)).to.equal(undefined);
  });
});
