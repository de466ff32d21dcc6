// Drawing an edge: from a node's handle, or with E, to another node or to an empty place.
import { byId } from '../dom.js';
import { emit, on } from '../events.js';
import { cy, selection } from './canvas.js';
import { addLink, addNode } from './commands.js';
import { isNode } from './model.js';

const handle = byId('handle');
const band = byId('band').firstElementChild;
let source = null;

export const isLinking = () => source !== null;

export function selectedNode() {
  const [part, another] = selection();
  return part && !another && isNode(part) ? cy.$id(part.id) : null;
}

function stretch(to) {
  const from = source?.renderedPosition() ?? to;
  Object.entries({ x1: from.x, y1: from.y, x2: to.x, y2: to.y }).forEach(([name, value]) => band.setAttribute(name, value));
}

export function startLink() {
  source = selectedNode();
  emit('selection');
}

export function cancelLink() {
  source = null;
  stretch({ x: 0, y: 0 });
  emit('selection');
}

/** Ends at a node; without one, at a new node. */
export function finishLink(target, position) {
  const from = source.id();
  cancelLink();
  addLink(from, target?.id() ?? addNode(position));
}

function pointer(event) {
  const frame = byId('canvas').getBoundingClientRect();
  return { x: event.clientX - frame.left, y: event.clientY - frame.top };
}

function placeHandle() {
  const node = selectedNode();
  handle.hidden = !node || isLinking();
  if (!node) return;
  const { x, y } = node.renderedPosition();
  handle.style.left = `${x + node.renderedOuterWidth() / 2}px`;
  handle.style.top = `${y}px`;
}

let pressedAt = null;
handle.onpointerdown = (event) => {
  event.preventDefault();
  pressedAt = pointer(event);
  startLink();
  byId('canvas').focus();
};

addEventListener('pointermove', (event) => isLinking() && stretch(pointer(event)));

// A drag from the handle ends where it is released. A mere click waits for a second one.
addEventListener('pointerup', (event) => {
  const [start, { x, y }] = [pressedAt, pointer(event)];
  pressedAt = null;
  if (!isLinking() || (start && Math.hypot(x - start.x, y - start.y) < 8)) return;
  if (x < 0 || y < 0 || x > cy.width() || y > cy.height()) {
    cancelLink();
    return;
  }
  const target = cy.nodes().not('.box').toArray().find((node) => {
    const { x1, x2, y1, y2 } = node.renderedBoundingBox();
    return x >= x1 && x <= x2 && y >= y1 && y <= y2;
  });
  const position = { x: (x - cy.pan().x) / cy.zoom(), y: (y - cy.pan().y) / cy.zoom() };
  // Cytoscape has yet to handle this click, which would undo the new edge's selection.
  setTimeout(() => isLinking() && finishLink(target, position));
});

cy.on('render', placeHandle);
on('selection', () => {
  placeHandle();
  if (isLinking() && selectedNode()) stretch(selectedNode().renderedPosition());
});
on('drawing', () => isLinking() && cancelLink());
