// Shows the drawing, and knows what is selected in it.
import cytoscape from '../cytoscape.mjs';
import { byId } from '../dom.js';
import { emit, on } from '../events.js';
import { query } from '../query.js';
import { fit } from '../viewport.js';
import { layOut } from './layout.js';
import { TOP, find, isBox, isLink, parts } from './model.js';
import { details, linkBody, nodeHead } from './print.js';
import { style } from './style.js';

export const cy = cytoscape({ container: byId('canvas'), style, minZoom: 0.2, maxZoom: 2 });
let shape = '';

export const selection = () => cy.$(':selected').map((each) => find(query.drawing, each.id())).filter(Boolean);

export function select(id, keepOthers = false) {
  if (!keepOthers) cy.$(':selected').filter((each) => each.id() !== id).unselect();
  cy.$id(id).select();
}

export function tidy() {
  layOut(cy);
  fit(cy);
}

function caption(part, drawing) {
  if (isBox(part)) return `[${part.count}]${part.where && ` WHERE ${part.where}`}`;
  if (!isLink(part)) return [nodeHead(part), details(part)].filter(Boolean).join('\n');
  const isBoxedAlone = part.box !== TOP && [part.from, part.to].every((id) => find(drawing, id).box !== part.box);
  return linkBody(part) + (isBoxedAlone ? ` in box [${find(drawing, part.box).count}]` : '');
}

function classes(part, drawing) {
  const isClosure = isLink(part) && !part.single && /[*+]|,\s*\}/.test(part.path);
  return Object.entries({
    box: isBox(part), directed: part.directed, closure: isClosure, returned: drawing.returns.includes(part.name),
  }).filter(([, holds]) => holds).map(([name]) => name);
}

function show(part, drawing) {
  const place = isLink(part) ? { source: part.from, target: part.to } : { parent: part.box === TOP ? null : part.box };
  const data = { id: part.id, caption: caption(part, drawing) };
  if (cy.$id(part.id).empty()) cy.add({ data: { ...data, ...place } });
  const shown = cy.$id(part.id);
  if (Object.entries(place).some(([end, id]) => (shown.data(end) ?? null) !== id)) shown.move(place);
  cy.$id(part.id).data('caption', data.caption).classes(classes(part, drawing));
}

/** Whether every link has room for its caption. */
const isRoomy = () => cy.edges(':simple').every((edge) => {
  const [from, to] = [edge.source(), edge.target()];
  const distance = Math.hypot(from.position('x') - to.position('x'), from.position('y') - to.position('y'));
  const { w, h } = edge.boundingBox({ includeEdges: false, includeOverlays: false, includeUnderlays: false });
  return distance > Math.hypot(w, h) + (from.outerWidth() + to.outerWidth()) / 2;
});

/** Spreads the nodes, as the user placed them, until the captions fit. */
export function makeRoom() {
  for (let tries = 0; tries < 8 && !isRoomy(); tries++) {
    cy.nodes(':childless').positions((node) => ({ x: node.position('x') * 1.12, y: node.position('y') * 1.04 }));
  }
  const { x1, x2, y1, y2 } = cy.elements().renderedBoundingBox();
  if (x1 < 0 || y1 < 0 || x2 > cy.width() || y2 > cy.height()) fit(cy);
}

on('drawing', ({ replaced }) => {
  const { drawing } = query;
  const wanted = parts(drawing);
  const isGone = (each) => !wanted.some((part) => part.id === each.id());
  if (replaced) cy.elements().unselect();
  cy.nodes(':parent').filter(isGone).children().move({ parent: null });
  cy.elements().filter(isGone).remove();
  const depth = (part) => (part.box ? 1 + depth(find(drawing, part.box)) : 0);
  const boxes = drawing.boxes.slice(1).sort((a, b) => depth(a) - depth(b));
  if (replaced) cy.nodes(':child').move({ parent: null });
  [...boxes, ...drawing.nodes, ...drawing.links].forEach((part) => show(part, drawing));

  // New text keeps the user's arrangement as long as it has the same nodes and links.
  const before = shape;
  shape = JSON.stringify(wanted.map((part) => [part.id, part.box, part.from, part.to]));
  if (replaced && shape !== before) tidy();
  else if (replaced) makeRoom();
  if (replaced) emit('selection');
});

cy.on('select unselect', () => emit('selection'));
new ResizeObserver(() => { cy.resize(); makeRoom(); }).observe(byId('canvas'));
