import { html, type TemplateResult } from 'lit';
import { encode } from 'uqr';

/** Black on white in either colour scheme, with the margin that the standard asks for. */
export function qrCode(text: string, label: string): TemplateResult {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return html`<svg
    class="qr-code"
    role="img"
    aria-label=${label}
    viewBox="0 0 ${size} ${size}"
    shape-rendering="crispEdges"
  >
    <rect width=${size} height=${size} fill="white" />
    <path d=${squares.join('')} fill="black" />
  </svg>`;
}
