// Builds DOM from text nodes and attributes alone, so that no name is ever read as markup.

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svgElement(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function icon(name: string, className = ''): HTMLElement {
  return element('span', { class: `codicon codicon-${name} ${className}`, 'aria-hidden': true });
}

export function iconButton(
  name: string,
  title: string,
  run: (button: HTMLButtonElement) => void,
): HTMLButtonElement {
  const button = element('button', { class: 'tool', title, 'aria-label': title }, icon(name));
  button.addEventListener('click', () => run(button));
  return button;
}

export function textButton(label: string, run: () => void): HTMLButtonElement {
  const button = element('button', { class: 'action' }, label);
  button.addEventListener('click', run);
  return button;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

function fill<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, String(value));
  }
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}
