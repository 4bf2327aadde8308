import { css, html, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { isSlideshow, type LibraryPicture } from '../../library/library-picture.ts';

/** An address for a blob, which lasts only while its element is on the page. */
class ObjectUrl extends AsyncDirective {
  private blob?: Blob;
  private url = '';

  override render(blob: Blob): string {
    if (blob !== this.blob) {
      URL.revokeObjectURL(this.url);
      this.blob = blob;
      this.url = this.isConnected ? URL.createObjectURL(blob) : '';
    }
    return this.url;
  }

  protected override disconnected(): void {
    URL.revokeObjectURL(this.url);
  }

  protected override reconnected(): void {
    this.url = URL.createObjectURL(this.blob!);
    this.setValue(this.url);
  }
}

const objectUrl = directive(ObjectUrl);

/** A slideshow shows its first slide. */
export function thumbnail(picture: LibraryPicture): TemplateResult {
  const { thumbnail: blob } = isSlideshow(picture.source) ? picture.source.slides[0]! : picture;
  return blob
    ? html`<img class="thumbnail" alt="" loading="lazy" draggable="false" src=${objectUrl(blob)} />`
    : html`<span class="thumbnail"></span>`;
}

export const thumbnailStyles = css`
  .thumbnail {
    display: block;
    width: 100%;
    aspect-ratio: 1;
    border-radius: 50%;
    outline: 1px solid rgb(255 255 255 / 14%);
    background: black;
    object-fit: cover;
  }
`;
