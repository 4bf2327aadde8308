// The end-to-end tests run in the pseudo-language: English, with each message between ⟦ and ⟧. As
// text reaches the page, `watchForLooseText` reports whatever lies outside the brackets, and takes
// them away before a test can see them. So each test also shows that its screens can be translated.

export const LOOSE_TEXT = 'Text that bypasses the catalogue: ';

/** Runs in the page, before the app. It reports on the console, after `prefix`. */
export function watchForLooseText(prefix) {
  const ATTRIBUTES = ['aria-label', 'aria-description', 'aria-valuetext', 'alt', 'label'];
  ATTRIBUTES.push('placeholder', 'title');
  const WORD = /\p{L}{2}/u;
  const reported = new Set();

  try {
    const key = 'rd-studio-language';
    if (!localStorage.getItem(key)) localStorage.setItem(key, '{"version":1,"tag":"en-XA"}');
  } catch {
    return; // Without storage the app is in plain English.
  }

  const parentOf = (node) => node.parentNode ?? node.host;

  /** A message in HTML lies between two comments. */
  function followsOpenBracket(node) {
    let depth = 0;
    for (let each = node.previousSibling; each; each = each.previousSibling) {
      if (each.nodeType !== Node.COMMENT_NODE) continue;
      if (each.data === '⟧') depth--;
      if (each.data === '⟦' && ++depth > 0) return true;
    }
    return false;
  }

  /** Names, paths and logs are marked `translate="no"`. */
  function isExcused(node) {
    if (!node) return false;
    if (node.getAttribute?.('translate') === 'no') return true;
    if (['STYLE', 'SCRIPT', 'NOSCRIPT'].includes(node.nodeName)) return true;
    return followsOpenBracket(node) || isExcused(parentOf(node));
  }

  function outsideBrackets(text) {
    const rest = text.replace(/⟦[^⟦⟧]*⟧/g, ' ');
    return rest === text ? rest : outsideBrackets(rest);
  }

  function inspect(node, text, replace) {
    const loose = outsideBrackets(text).replace(/\s+/g, ' ').trim();
    if (WORD.test(loose) && !reported.has(loose) && !isExcused(node)) {
      reported.add(loose);
      console.warn(`${prefix}“${loose}” in <${node.getRootNode().host?.localName ?? 'html'}>`);
    }
    if (/[⟦⟧]/.test(text)) replace(text.replace(/[⟦⟧]/g, ''));
  }

  /** Text whose brackets are gone must not be inspected again, as when its node is moved. */
  const inspected = new WeakMap();
  function inspectOnce(holder, node) {
    if (inspected.get(holder) === holder.nodeValue) return;
    inspect(node, holder.nodeValue, (text) => (holder.nodeValue = text));
    inspected.set(holder, holder.nodeValue);
  }

  function visit(node) {
    if (node.nodeType === Node.TEXT_NODE) inspectOnce(node, node);
    // Our own elements pass their attributes on, brackets and all.
    if (node.nodeType === Node.ELEMENT_NODE && !node.localName.includes('-')) {
      for (const attribute of node.attributes) {
        if (ATTRIBUTES.includes(attribute.name)) inspectOnce(attribute, node);
      }
    }
  }

  function visitAll(node) {
    visit(node);
    node.childNodes.forEach(visitAll);
  }

  const observer = new MutationObserver((records) => {
    if (document.documentElement.lang !== 'en-XA') return;
    for (const { target, addedNodes } of records) {
      visit(target);
      addedNodes.forEach(visitAll);
    }
  });
  const changes = { subtree: true, childList: true, characterData: true };
  const observe = (root) => observer.observe(root, { ...changes, attributeFilter: ATTRIBUTES });
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    observe(root);
    return root;
  };
  observe(document);
}
