// The data graph, with the answer on it.
import cytoscape from '../cytoscape.mjs';
import { byId } from '../dom.js';
import { query } from '../query.js';
import { fill, layOut } from './layout.js';
import { colour, style } from './style.js';

const CAPTIONED_EDGES = 24;
const frame = byId('picture');
const cy = cytoscape({ container: frame, style, minZoom: 0.1, maxZoom: 3, autounselectify: true });
let shown = { shape: '', note: '' };

export function showScene({ nodes, edges, note }) {
  const parts = [...nodes, ...edges];
  const shape = JSON.stringify([nodes.map((node) => node.caption), edges.map((edge) => [edge.source, edge.target])]);
  const labels = query.vocabulary.nodeLabels;
  const data = ({ marks, kind, ...rest }) => ({ ...rest, colour: colour(labels.indexOf(kind)) });
  if (shape !== shown.shape) {
    cy.elements().remove();
    cy.add(parts.map((part) => ({ data: data(part) })));
    layOut(cy);
  }
  const isShading = parts.some((part) => part.marks.includes('shaded'));
  cy.batch(() => parts.forEach((part) =>
    cy.$id(part.id).data(data(part)).classes(part.marks)
      .toggleClass('faded', isShading && !part.marks.includes('shaded'))
      .toggleClass('crowded', edges.length > CAPTIONED_EDGES)));
  shown = { shape, note };
  byId('picture-note').textContent = note;
}

cy.on('mouseover tap', '*', ({ target }) => { byId('picture-note').textContent = target.data('details'); });
cy.on('mouseout', '*', () => { byId('picture-note').textContent = shown.note; });
new ResizeObserver(() => {
  cy.resize();
  fill(cy);
}).observe(frame);
