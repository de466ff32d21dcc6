// Places a query's nodes from left to right, with room for the captions of its links.
import { widthOf } from './style.js';

const ROW = 80;
const LONGEST_CAPTION = 270;

/** Columns of nodes, by their distance from the first node of each connected piece. */
function columns(root) {
  const found = [];
  let seen = root;
  for (let column = root; column.nonempty(); column = column.neighborhood('node').difference(seen)) {
    found.push(column);
    seen = seen.union(column);
  }
  return found;
}

const widest = (elements) => Math.max(0, ...elements.map((each) => widthOf(each.data('caption'))));

export function layOut(cy) {
  let top = 0;
  let waiting = cy.nodes(':childless');
  while (waiting.nonempty()) {
    const piece = columns(waiting.first().component().nodes(':childless').intersection(waiting)
      .min((node) => (node.degree() === 1 ? 0 : 1)).ele);
    const height = Math.max(...piece.map((column) => column.length));
    let left = 0;
    piece.forEach((column, index) => {
      const width = widest(column);
      column.forEach((node, row) =>
        node.position({ x: left + width / 2, y: top + ROW * (row + (height - column.length) / 2) }));
      const links = column.edgesWith(piece[index + 1] ?? cy.collection());
      left += width + Math.min(widest(links), LONGEST_CAPTION) + 90;
      waiting = waiting.difference(column);
    });
    top += ROW * height;
  }
}
