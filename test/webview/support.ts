import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../support/browser';
import { edgePoint } from '../support/edge-point.mjs';
import { viewsOf } from '../views/support';
import { openView, ROOT_URI } from './rig/view.mjs';

/** For `expect.poll`, whose default is too short for a busy machine. */
export const PATIENCE = { timeout: 30_000 };

export const nodeRef = (id) => ({ node: { root: ROOT_URI, id } });

/** Returns the function that opens a view of some files. A view with a fault fails its test. */
export function useViews() {
  let browser;
  const views = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const done = views.splice(0);
    for (const { page } of done) await page.close();
    expect(done.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(() => browser.close());

  return async (files, options) => {
    const { workspace, ask } = await viewsOf(files);
    const answer = options?.answer ?? ask;
    const view = await openView(browser, answer, { reducedMotion: 'reduce', ...options });
    views.push(view);
    const { page, sent } = view;
    const hasNoFile = options?.surface !== 'map' && options?.activeFile === undefined;
    await page.locator(`body[data-state=${hasNoFile ? 'no-file' : 'drawn'}]`).waitFor();
    return {
      ...view,
      workspace,
      lastSent: (type) => sent.findLast((message) => message.type === type),
      click: (id) => view.card(id).locator('.card-main').click(),
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      choose: (name) => page.locator('.menu').getByText(name, { exact: true }).click(),
      clickEdge: async (from, to) =>
        page.locator('.canvas').click({ position: await edgePoint(page, from, to) }),
      subjectIs: (id) => view.card(id).and(page.locator('.is-subject')).waitFor(),
      zoom: () => page.evaluate(() => document.querySelector('.canvas')._cyreg.cy.zoom()),
    };
  };
}

/** Each card's place on the screen, by key. */
export function boxesOf(page) {
  return page.locator('.card').evaluateAll((cards) =>
    Object.fromEntries(
      cards.map((card) => {
        const { x, y, width, height } = card.getBoundingClientRect();
        return [card.dataset.key, { x, y, width, height }];
      }),
    ),
  );
}

export function overlapsIn(boxes) {
  const entries = Object.entries(boxes);
  const meet = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  return entries.flatMap(([key, box], index) =>
    entries.slice(index + 1).flatMap(([other, rest]) => (meet(box, rest) ? [[key, other]] : [])),
  );
}

/** The texts on cards that end in an ellipsis for want of room. */
export function cutTextsIn(page) {
  return page
    .locator('.card-prefix, .card-name, .card-hint')
    .evaluateAll((texts) =>
      texts.filter((text) => text.scrollWidth > text.clientWidth).map((text) => text.textContent),
    );
}

export function idsIn(page, list) {
  const cards = page.getByRole('list', { name: list, exact: true }).getByRole('listitem');
  return cards.evaluateAll((items) => items.map((item) => item.dataset.id));
}
