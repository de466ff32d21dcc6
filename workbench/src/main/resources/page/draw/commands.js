// What the toolbar, the keys and the mouse can do to the drawing.
import { emit } from '../events.js';
import { editDrawing, query } from '../query.js';
import { cy, makeRoom, select, selection } from './canvas.js';
import * as model from './model.js';

const STEP = 190;

function nextFreePlace() {
  const nodes = cy.nodes(':childless');
  const view = cy.extent();
  if (nodes.empty()) return { x: view.x1 + view.w / 4, y: view.y1 + view.h / 2 };
  const { x, y } = nodes.max((node) => node.position('x')).ele.position();
  return { x: x + STEP, y };
}

export function addNode(position = nextFreePlace(), box = undefined) {
  const node = editDrawing((drawing) => model.addNode(drawing, box));
  cy.$id(node.id).position(position);
  select(node.id);
  makeRoom();
  return node.id;
}

export function addLink(from, to) {
  const labels = query.vocabulary.edgeLabels;
  select(editDrawing((drawing) => model.addLink(drawing, from, to, labels.length === 1 ? labels[0] : '')).id);
  makeRoom();
}

export function addBox() {
  const members = selection();
  if (!members.length) return;
  const place = nextFreePlace();
  const box = cy.$id(editDrawing((drawing) => model.addBox(drawing, members)).id);
  if (box.isChildless()) box.position(place);
  select(box.id());
  makeRoom();
}

export function toggleReturned() {
  const members = selection().filter((part) => !model.isBox(part));
  if (!members.length) return;
  editDrawing((drawing) => members.forEach((part) => model.toggleReturned(drawing, part)));
  emit('selection'); // They may have been given names.
}

export function remove() {
  const members = selection();
  if (!members.length) return;
  editDrawing((drawing) => model.remove(drawing, members));
  emit('selection');
}

/** Moves the selection through the drawing from left to right. */
export function selectNext(step, among, keepOthers) {
  const middle = (each) => (each.isEdge() ? each.midpoint() : each.position());
  const order = among.toArray().sort((a, b) => middle(a).x - middle(b).x || middle(a).y - middle(b).y);
  const selected = order.filter((each) => each.selected());
  const at = order.indexOf(step > 0 ? selected.at(-1) : selected[0]);
  const next = order.at(at < 0 ? Math.min(step, 0) : (at + step) % order.length);
  if (next) select(next.id(), keepOthers);
}
