// The line above the drawing that says which question it answers.
import type { Scene } from '../../../server/src/protocol/views';
import { shortNameOf } from '../../../server/src/views/ids';
import type { App } from '../context';
import { element, iconButton } from '../dom';
import type { Outcome } from '../scene-loader';

export function renderBanner(banner: HTMLElement, app: App, outcome: Outcome | undefined): void {
  const scene = outcome?.visit.scene;
  const title = scene && titleOf(scene);
  const summary = outcome?.answer?.slice && scene?.kind !== 'inside' ? outcome.answer.summary : '';
  const text = JSON.stringify([scene, summary]);
  banner.hidden = title === undefined;
  // A redraw must not take the focus from the banner's buttons.
  if (!scene || banner.dataset.shows === text) return;
  banner.dataset.shows = text;

  const { commands, host } = app;
  const close = (): void => commands.showTab(host.surface === 'sidebar' ? 'focus' : 'map');
  const words = element('div', {}, element('h1', {}, title), element('p', {}, summary));
  banner.replaceChildren(words);
  if (scene.kind === 'why') {
    banner.append(
      iconButton('location', 'Start from a File…', () => commands.chooseStart(scene.id)),
    );
  }
  banner.append(iconButton('close', 'Close', close));
}

function titleOf(scene: Scene): string | undefined {
  switch (scene.kind) {
    case 'why':
      return `Why is ${shortNameOf(scene.id)} included?`;
    case 'affected':
      return `If ${shortNameOf(scene.id)} changes`;
    case 'inside':
      return `Inside ${shortNameOf(scene.id)}`;
    case 'cycles':
      return 'Cycles';
    case 'problems':
      return 'Problems';
    default:
      return undefined;
  }
}
