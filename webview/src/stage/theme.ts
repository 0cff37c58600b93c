// A canvas cannot use CSS variables, so the theme's colours are read, and read again when it changes.
import { element } from '../dom';

const COLOURS = [
  'background',
  'foreground',
  'dim',
  'card',
  'outline',
  'line',
  'accent',
  'outgoing',
  'error',
  'warning',
] as const;

export type Theme = Readonly<Record<(typeof COLOURS)[number], string>> & {
  readonly fontFamily: string;
};

export function readTheme(): Theme {
  const probe = document.body.appendChild(element('span'));
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function paint(name: string): void {
    probe.style.color = `var(--${name})`;
    if (pixel) pixel.fillStyle = getComputedStyle(probe).color;
    pixel?.fillRect(0, 0, 1, 1);
  }
  // Cytoscape knows neither `color-mix` nor transparency in a colour, so each is mixed on a canvas.
  function resolve(name: string): string {
    paint('background');
    paint(name);
    return `rgb(${pixel?.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
  }

  const colours = Object.fromEntries(COLOURS.map((name) => [name, resolve(name)]));
  const { fontFamily } = getComputedStyle(probe);
  probe.remove();
  return { ...colours, fontFamily } as Theme;
}

export function watchTheme(listener: () => void): void {
  // VS Code sets the variables on the root element, and a class on the body.
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['style', 'class'] });
  observer.observe(document.body, { attributeFilter: ['class'] });
  for (const query of ['(prefers-color-scheme: dark)', '(prefers-contrast: more)']) {
    matchMedia(query).addEventListener('change', listener);
  }
}

export function prefersStillness(): boolean {
  return (
    document.body.classList.contains('vscode-reduce-motion') ||
    matchMedia('(prefers-reduced-motion: reduce)').matches
  );
}
