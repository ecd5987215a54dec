// An email as a mail program would show it. Its HTML may come from an imported file, so it is never put in the page:
// what is harmless in it is built again, node by node, in a shadow root.

const listed = (words: string): Set<string> => new Set(words.split(' '));

const ELEMENTS = listed(
  'html body a b big blockquote br caption center code col colgroup dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i img ' +
    'li ol p pre s small span strong sub sup table tbody td tfoot th thead tr u ul',
);
const UNSEEN = listed('head script template title');
const ATTRIBUTES = listed(
  'align alt bgcolor border cellpadding cellspacing class color colspan dir height id lang rowspan scope valign width',
);
const OWN_STYLES =
  'html { display: block; font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere } a { color: LinkText; text-decoration: underline }';

interface Policy {
  createHTML(html: string): string;
}
type Factory = { createPolicy(name: string, rules: Policy): Policy };

let policy: Policy | undefined;

/** Even a document that is only parsed has the page's content security policy, which may refuse inline styles. */
const withStylesHeldBack = (html: string): string =>
  html
    .replace(/<[a-z][^<>]*>/gi, (tag) =>
      tag.replace(/"[^"]*"|'[^']*'|\sstyle(?=\s*=)/gi, (part) => (/^\s/.test(part) ? ' data-held-style' : part)),
    )
    .replace(/<style\b[^<>]*>/gi, '<script type="text/plain" data-held-sheet>')
    .replace(/<\/style\s*>/gi, '</script>');

function parse(html: string): Document {
  const factory = (window as { trustedTypes?: Factory }).trustedTypes;
  policy ??= factory?.createPolicy('quire-form-builder', { createHTML: (text) => text });
  return new DOMParser().parseFromString(policy?.createHTML(html) ?? html, 'text/html');
}

function rebuilt(node: Node): (Node | string)[] {
  if (node.nodeType === Node.TEXT_NODE) return [node.textContent ?? ''];
  if (!(node instanceof Element) || UNSEEN.has(node.localName)) return [];
  const children = [...node.childNodes].flatMap(rebuilt);
  if (!ELEMENTS.has(node.localName)) return children;
  const element = document.createElement(node.localName);
  for (const { name, value } of node.attributes) {
    if (name === 'data-held-style') element.style.cssText = value;
    else if (ATTRIBUTES.has(name) || (name === 'src' && /^(https:|data:image\/)/i.test(value)))
      element.setAttribute(name, value);
  }
  for (const child of children) element.append(child);
  return [element];
}

export function drawEmail(host: HTMLElement, html: string): void {
  const [root, email] = [host.shadowRoot ?? host.attachShadow({ mode: 'open' }), parse(withStylesHeldBack(html))];
  root.replaceChildren(...rebuilt(email.documentElement));
  if (!root.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    [OWN_STYLES, ...[...email.querySelectorAll('[data-held-sheet]')].map(({ textContent }) => textContent)].join('\n'),
  );
  root.adoptedStyleSheets = [sheet];
}
