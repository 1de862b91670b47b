export type Child = Node | string | number | false | null | undefined | Child[];

const events = ["onclick", "onchange", "oninput", "onkeydown", "onpointerdown", "onsubmit"] as const;

type Handlers = Partial<Pick<GlobalEventHandlers, typeof events[number]>>;
type Attributes = Handlers & { [name: string]: string | number | boolean | undefined | null | CallableFunction };

/** Makes an element. Text only ever becomes a text node, so nothing that a user has written can be markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag, attributes: Attributes = {}, ...children: Child[]): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") Object.assign(element, { [name]: value });
    else if (name.startsWith("aria-") && typeof value === "boolean") setAttribute(element, name, `${value}`);
    else if (value === true) setAttribute(element, name, "");
    else if (value !== false && value !== undefined && value !== null) setAttribute(element, name, `${value}`);
  }

  element.append(...nodesOf(children));
  return element;
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Gives an element new content, but keeps the nodes that fit, so that an update costs no focus, typing or click. */
export function render(parent: HTMLElement, ...children: Child[]): void {
  const hadFocus = parent.contains(document.activeElement);
  patch(parent, children);
  if (hadFocus && (!parent.contains(document.activeElement) || document.activeElement?.matches(":disabled"))) {
    parent.tabIndex = -1;
    parent.focus({ preventScroll: true });
  }
}

function patch(parent: HTMLElement, children: Child[]): void {
  const [kept, wanted] = [[...parent.childNodes], nodesOf(children)];
  wanted.forEach((node, i) => {
    const old = kept[i];
    if (old === undefined) parent.append(node);
    else if (old.nodeName !== node.nodeName) old.replaceWith(node);
    else if (old instanceof HTMLElement) update(old, node as HTMLElement);
    else if (old.nodeValue !== node.nodeValue) old.nodeValue = node.nodeValue;
  });
  kept.slice(wanted.length).forEach(node => node.remove());
}

function update(old: HTMLElement, wanted: HTMLElement): void {
  const value = isField(wanted) ? wanted.value : "";
  const isTyping = old instanceof HTMLInputElement && old.value !== old.defaultValue
    && (old === document.activeElement || old.validity.customError);
  old.getAttributeNames().filter(name => !wanted.hasAttribute(name)).forEach(name => old.removeAttribute(name));
  for (const { name, value } of wanted.attributes) {
    if (old.getAttribute(name) !== value) setAttribute(old, name, value);
  }

  events.forEach(event => Object.assign(old, { [event]: wanted[event] }));
  patch(old, [...wanted.childNodes]);
  if (isField(old) && !isTyping && old.value !== value) old.value = value;
}

function isField(element: HTMLElement): element is HTMLInputElement | HTMLSelectElement {
  return element instanceof HTMLInputElement || element instanceof HTMLSelectElement;
}

// The page's security policy forbids the style attribute, but not the style object.
function setAttribute(element: HTMLElement, name: string, value: string): void {
  if (name === "style") element.style.cssText = value;
  else element.setAttribute(name, value);
}

function nodesOf(children: Child[]): Node[] {
  return children.flatMap(child =>
    Array.isArray(child) ? nodesOf(child)
      : child instanceof Node ? [child]
      : [document.createTextNode(child === false || child === null || child === undefined ? "" : `${child}`)]);
}
