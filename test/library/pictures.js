import { addFiles } from '../../src/library/intake/add-files.ts';
import { Library } from '../../src/library/library.ts';
import { newPicture } from '../../src/library/library-picture.ts';
import { IndexedDbRepository } from '../../src/library/storage/repository.ts';

const channels = [];
afterEach(() => channels.splice(0).forEach((channel) => channel.close()));

export const newDatabase = () => `library-${crypto.randomUUID()}`;

/** Libraries opened on one `database` are tabs of one browser. */
export async function openLibrary({ database = newDatabase(), ...others } = {}) {
  channels.push(new BroadcastChannel(database));
  const dependencies = { repository: new IndexedDbRepository(database), channel: channels.at(-1) };
  const library = new Library({ ...dependencies, ...others });
  await library.save();
  return library;
}

export const namesIn = (library) => library.state.value.pictures.map(({ name }) => name).sort();

/** A picture whose file is never decoded. */
export function pictureNamed(name) {
  const picture = newPicture(name, new File([`bytes of ${name}`], `${name}.gif`));
  return { ...picture, thumbnail: new Blob([`thumbnail of ${name}`]) };
}

export const add = (library, files, job) =>
  addFiles(library, files, {
    display: { id: 'rd56c' },
    nameCopy: (name) => `${name} copy`,
    ...job,
  });

/** A file of the project, by its path from `test`. */
export async function testFile(path) {
  const response = await fetch(`/test/${path}`);
  if (!response.ok) throw new Error(`There is no ${path}.`);
  return new File([await response.blob()], path.split('/').at(-1));
}

export async function pngFile(name, colour) {
  const canvas = new OffscreenCanvas(32, 32);
  const context = canvas.getContext('2d');
  context.fillStyle = colour;
  context.fillRect(0, 0, 32, 32);
  return new File([await canvas.convertToBlob()], name);
}
