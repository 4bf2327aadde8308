import { EARLIER_RELEASES } from '../../src/rdlink/earlier-releases.ts';
import { applyPlan, findProject, makePlan } from '../../src/rdlink/installer.ts';
import { LIBRARY_FILES } from '../../src/rdlink/library-files.ts';
import { ProjectFolder } from '../../src/rdlink/project-folder.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { crc32 } from '../../src/support/crc32.ts';
import { expect, expectProblem } from '../support/expect.js';
import {
  BEGIN,
  BEGIN_WITHOUT_PLAYER,
  DRAW,
  PATCHED,
  REPOSITORY,
  SKETCH,
  forPico,
  untimed,
} from './firmware.js';

const MAIN = 'src/main.cpp';
const text = (bytes) => new TextDecoder().decode(bytes);
const LIBRARY = Object.fromEntries(
  [...LIBRARY_FILES].map(([path, bytes]) => [`lib/RdLink/${path}`, text(bytes)]),
);

async function folderWith(files) {
  const root = await navigator.storage.getDirectory();
  await root.removeEntry('work', { recursive: true }).catch(() => {});
  const folder = new ProjectFolder(await root.getDirectoryHandle('work', { create: true }));
  for (const [path, content] of Object.entries(files)) await folder.write(path, utf8(content));
  return folder;
}

async function contentsOf(folder) {
  const contents = {};
  for (const path of await folder.filesBelow('')) contents[path] = text(await folder.read(path));
  return contents;
}

const planFor = async (folder, goal) => makePlan(await findProject(folder.handle), goal);

describe('adding RdLink to a firmware folder', () => {
  it('finds the display’s project in a repository, or says why not', async () => {
    const found = await findProject((await folderWith(REPOSITORY)).handle);
    expect([found.path, found.stock.model]).to.deep.equal(['work/RD56c_ESP32', 'rd56c']);
    const nested = await findProject(
      (await folderWith({ [`a/b/${MAIN}`]: forPico(SKETCH) })).handle,
    );
    expect(nested.stock.model).to.equal('rd56m');

    const two = await folderWith({ [`a/${MAIN}`]: SKETCH, [`b/${MAIN}`]: SKETCH });
    await expectProblem(findProject(two.handle), 'rdlink/several-projects');
    const other = await folderWith({ [MAIN]: REPOSITORY[`RD56c_RP2040/${MAIN}`] });
    await expectProblem(findProject(other.handle), 'rdlink/no-project');
  });

  it('does not take the RD40’s project, which has the same classes, for the RD56c’s', async () => {
    const rd40 = { [`RD40/${MAIN}`]: SKETCH.replace(DRAW, 'if (RD40.setComplete) draw();') };
    await expectProblem(findProject((await folderWith(rd40)).handle), 'rdlink/rd40');
    const both = await folderWith({ ...rd40, ...REPOSITORY });
    expect((await findProject(both.handle)).path).to.equal('work/RD56c_ESP32');
  });

  it('says where the player cannot run, or is about to replace the owner’s drawing', async () => {
    const painter = { 'src/my_BMP.cpp': 'void my_BMP::_generateMoon() {}' };
    const notesOn = async (files, goal = 'add') => {
      const { lacksFrameTimer, replacedDrawing, hunks } = await planFor(
        await folderWith(files),
        goal,
      );
      const begin = hunks.flatMap(({ added }) => added).find((line) => line.includes('begin'));
      return [lacksFrameTimer, replacedDrawing, begin?.trim()];
    };
    const own = { ...painter, [MAIN]: SKETCH.replace('{ RD40', '{ moon(); RD40') };
    expect(await notesOn({ [MAIN]: SKETCH })).to.deep.equal([false, [], BEGIN]);
    expect(await notesOn(own)).to.deep.equal([false, [MAIN, 'src/my_BMP.cpp'], BEGIN]);
    expect(await notesOn(own, 'add-without-player')).to.deep.equal([
      false,
      [],
      BEGIN_WITHOUT_PLAYER,
    ]);
    expect(await notesOn({ ...painter, [MAIN]: PATCHED })).to.deep.equal([false, [], undefined]);
    expect(await notesOn({ ...painter, [MAIN]: untimed(SKETCH) })).to.deep.equal([
      true,
      [],
      BEGIN_WITHOUT_PLAYER,
    ]);
  });

  it('updates an older RdLink, and later removes all but the owner’s files', async () => {
    EARLIER_RELEASES['0.9.0'] = { 'src/gone/old.cpp': crc32(utf8('// old\n')) };
    const mine = { 'lib/RdLink/notes.txt': 'mine', 'lib/Other/a.h': '' };
    const folder = await folderWith({
      ...mine,
      [MAIN]: PATCHED.replace(BEGIN, 'RdLink.begin(wi56, myESP, myBMP);'),
      'lib/RdLink/library.json': '{ "version": "0.9.0" }',
      'lib/RdLink/src/gone/old.cpp': '// old\r\n',
    });
    const update = await planFor(folder, 'add');
    expect(update).to.deep.include({ installedVersion: '0.9.0', lostEdits: ['library.json'] });
    await applyPlan(update);
    expect(await contentsOf(folder)).to.deep.equal({ ...mine, ...LIBRARY, [MAIN]: PATCHED });

    const edited = { 'lib/RdLink/src/RdLink.h': '// mine' };
    await folder.write('lib/RdLink/src/RdLink.h', utf8('// mine'));
    await applyPlan(await planFor(folder, 'remove'));
    expect(await contentsOf(folder)).to.deep.equal({ ...mine, ...edited, [MAIN]: SKETCH });
    delete EARLIER_RELEASES['0.9.0'];
  });

  it('changes nothing if the sketch was edited after the owner saw the changes', async () => {
    const folder = await folderWith({ [MAIN]: SKETCH });
    const plan = await planFor(folder, 'add');
    await folder.write(MAIN, utf8(`${SKETCH}// new`));
    await expectProblem(applyPlan(plan), 'rdlink/changed-meanwhile');
    expect(await contentsOf(folder)).to.deep.equal({ [MAIN]: `${SKETCH}// new` });
  });

  it('leaves the sketch alone when the library cannot be written', async () => {
    const folder = await folderWith({ [MAIN]: SKETCH, lib: 'a file in the way' });
    await expectProblem(applyPlan(await planFor(folder, 'add')), 'rdlink/unwritable');
    expect(text(await folder.read(MAIN))).to.equal(SKETCH);
  });

  const UNSURE = {
    'rdlink/newer-installed': { 'lib/RdLink/library.json': '{ "version": "1.10.0" }' },
    'rdlink/other-copy': { 'lib/RdLink/RdLink/src/RdLink.h': '' },
    'rdlink/moved-folders': { 'platformio.ini': '[platformio]\nsrc_dir = src\nlib_dir = ../x\n' },
    'rdlink/own-use': { 'src/usb/usb.cpp': 'void usb() { RdLink.poll(); }' },
  };
  for (const [code, files] of Object.entries(UNSURE)) {
    it(`stops at ${code}`, async () => {
      await expectProblem(planFor(await folderWith({ [MAIN]: SKETCH, ...files }), 'add'), code);
    });
  }
});
