/**
 * Where a click hits the edge between two nodes, relative to `.canvas`. Each node is named by its
 * id, or by its label where it has none. Waits for the edge to be drawn.
 */
export async function edgePoint(frame, from, to) {
  const handle = await frame.waitForFunction(findEdgePoint, [from, to]);
  return handle.jsonValue();
}

// Runs in the page.
function findEdgePoint([from, to]) {
  const cy = document.querySelector('.canvas')?._cyreg?.cy;
  const keysOf = (name) =>
    [...document.querySelectorAll('.card')]
      .filter((card) => (card.dataset.id ?? card.querySelector('.card-label').textContent) === name)
      .map((card) => card.dataset.key);
  const [sources, targets] = [keysOf(from), keysOf(to)];
  const edge = cy
    ?.edges()
    .toArray()
    .find((each) => sources.includes(each.source().id()) && targets.includes(each.target().id()));
  if (!edge || cy.animated()) return undefined;

  if (!edge.segmentPoints()) return edge.renderedMidpoint();
  const [corner] = edge.renderedSegmentPoints();
  // Edges share their upright trunk, so only the level stretch beside a card is this one's own.
  const ends = [edge.renderedSourceEndpoint(), edge.renderedTargetEndpoint()];
  const end = ends.find(({ y }) => Math.abs(y - corner.y) < 1);
  return { x: (corner.x + 2 * end.x) / 3, y: corner.y };
}
