// What an owner does with the built app, which runs unchanged in a frame of this page.

const PATIENCE_MS = 90_000;
const SIZE = { width: 1000, height: 700 };

let frame;
let faults;
let downloads;

/** Starts the app afresh: a new page, new workers and an empty library. */
export async function open(route) {
  frame?.remove();
  for (const { name } of await indexedDB.databases()) {
    await new Promise((done) => (indexedDB.deleteDatabase(name).onsuccess = done));
  }
  [faults, downloads] = [[], []];
  frame = Object.assign(document.createElement('iframe'), { src: `/app/${route}`, ...SIZE });
  frame.style.border = 0;
  await new Promise((done) => (document.body.appendChild(frame).onload = done));

  const app = frame.contentWindow;
  app.addEventListener('error', ({ message }) => faults.push(message));
  app.addEventListener('unhandledrejection', ({ reason }) => faults.push(`${reason}`));
  app.addEventListener('securitypolicyviolation', ({ blockedURI }) => faults.push(blockedURI));
  app.HTMLAnchorElement.prototype.click = function () {
    downloads.push(this.href);
  };
}

export async function press(name) {
  const control = await find('button, a, summary', name);
  control.dispatchEvent(
    new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }),
  );
}

export async function fill(name, text) {
  enter(await find('input', name), { value: text });
}

/** Gives the names of all the options. */
export async function choose(name, option) {
  const select = await find('select', name);
  const names = () => [...select.options].map(({ label }) => label.trim());
  await until(`the option "${option}"`, () => names().includes(option));
  enter(select, { selectedIndex: names().indexOf(option) });
  return names();
}

export async function pick(name, fileName, base64) {
  const input = await find('input[type=file]', name);
  const chosen = new frame.contentWindow.DataTransfer();
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  chosen.items.add(new frame.contentWindow.File([bytes], fileName));
  enter(input, { files: chosen.files });
}

/** Presses a button, and gives the file that it hands out, in Base64. */
export async function download(name) {
  await press(name);
  const address = await until('a download', () => downloads.shift());
  const bytes = new Uint8Array(await (await fetch(address)).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export async function see(text) {
  await until(`"${text}"`, () => textOf(frame.contentDocument.body).includes(text));
}

/** All that the app has to say of its work at the moment. */
export async function statuses() {
  return all('[role=status]').map(textOf).filter(Boolean);
}

export async function untilKeptOffline() {
  await until('the service worker', () => frame.contentWindow.navigator.serviceWorker.controller);
}

function enter(control, properties) {
  Object.assign(control, properties);
  for (const type of ['input', 'change']) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}

function find(selector, name) {
  const isNamed = (control) =>
    [
      control.getAttribute('aria-label'),
      ...[...(control.labels ?? []), control].map(textOf),
    ].includes(name);
  const isUsable = (control) =>
    !control.matches(':disabled, [aria-disabled=true]') &&
    (control.type === 'file' || control.checkVisibility());
  return until(`"${name}"`, () => all(selector).filter(isUsable).find(isNamed));
}

/** Gives up at once on an uncaught error, or a failure that the app reports. */
async function until(wanted, look) {
  for (const end = Date.now() + PATIENCE_MS; ;) {
    const trouble = [...faults, ...all('[role=alert]').map(textOf)].filter(Boolean);
    if (trouble.length > 0) throw new Error(trouble.join('\n'));
    const found = look();
    if (found) return found;
    if (Date.now() > end) {
      throw new Error(`No sign of ${wanted} in: ${textOf(frame.contentDocument.body)}`);
    }
    await new Promise((done) => setTimeout(done, 100));
  }
}

function all(selector, root = frame.contentDocument) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? all(selector, element.shadowRoot) : []),
  ]);
}

/** As it is shown, through shadow roots and slots. */
function textOf(element) {
  const within = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    const children =
      node.assignedNodes?.({ flatten: true }) ?? (node.shadowRoot ?? node).childNodes;
    return [...children].map(within).join('');
  };
  return within(element).replace(/\s+/g, ' ').trim();
}
