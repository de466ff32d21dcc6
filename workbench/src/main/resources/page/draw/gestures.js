// Binds the drawing's toolbar, keys and mouse, and says what can be done next.
import { byId, options } from '../dom.js';
import { on } from '../events.js';
import { canUndo, query, replaceText, undo } from '../query.js';
import { cy, selection, tidy } from './canvas.js';
import { addBox, addNode, remove, selectNext, toggleReturned } from './commands.js';
import { cancelLink, finishLink, isLinking, selectedNode, startLink } from './linking.js';
import { isBox } from './model.js';

const canvas = byId('canvas');
const always = () => true;
const TOOLS = [
  { id: 'add-node', keys: ['n'], act: () => (isLinking() ? finishLink() : addNode()), applies: always },
  { id: 'add-link', keys: ['e'], act: startLink, applies: selectedNode },
  { id: 'add-box', keys: ['b'], act: addBox, applies: () => selection().length },
  { id: 'mark', keys: ['r'], act: toggleReturned, applies: () => selection().some((part) => !isBox(part)) },
  { id: 'remove', keys: ['delete', 'backspace'], act: remove, applies: () => selection().length },
  { id: 'tidy', keys: ['t'], act: tidy, applies: always },
];
const ARROWS = { arrowright: 1, arrowdown: 1, arrowleft: -1, arrowup: -1 };

for (const { id, act } of TOOLS) {
  byId(id).onclick = () => {
    act();
    canvas.focus();
  };
}
byId('undo').onclick = undo;
byId('pattern').onchange = (event) => {
  query.pattern = Number(event.target.value);
  replaceText(query.text);
};

canvas.onkeydown = (event) => {
  const key = event.key.toLowerCase();
  const tool = TOOLS.find(({ keys }) => keys.includes(key));
  if (event.ctrlKey || event.metaKey || event.altKey) {
    if (key !== 'z') return;
    undo();
  } else if (!query.drawable) return;
  else if (tool) tool.act();
  else if (key in ARROWS) selectNext(ARROWS[key], isLinking() ? cy.nodes().not('.box') : cy.elements(), event.shiftKey);
  else if (key === 'enter' && isLinking()) finishLink(selectedNode());
  else if (key === 'enter') byId('inspector').querySelector('input').select();
  else if (key === 'escape' && isLinking()) cancelLink();
  else if (key === 'escape') cy.elements().unselect();
  else return;
  event.preventDefault();
};

cy.on('tapstart', () => canvas.focus());
cy.on('dbltap', ({ target, position }) => {
  if (!query.drawable) return;
  // The click that ends the double click changes the selection after this event.
  if (target === cy) setTimeout(() => addNode(position));
  else if (target.hasClass('box')) setTimeout(() => addNode(position, target.id()));
  else setTimeout(() => byId('inspector').querySelector('input').select());
});

function hint() {
  if (!query.drawable) return query.problems.length ? 'The drawing waits until the text can be read.' : '';
  const { nodes, boxes, between } = query.drawing;
  if (isLinking()) return 'Click a node or an empty place. Or: arrows and Enter; N for a new node; Esc cancels.';
  if (selectedNode()) return 'Drag the arrow to draw an edge. Enter edits the node; Shift selects several.';
  if (boxes.some((box) => box.undrawn.length) || between.trim()) return 'Part of this query is only in the text below.';
  return nodes.length ? '' : 'Double-click, or press N, to add a node. Or start from an example, above.';
}

on('text checked selection drawing', () => {
  byId('figure').inert = !query.drawable;
  byId('hint').textContent = hint();
  byId('undo').disabled = !canUndo();
  TOOLS.forEach(({ id, applies }) => { byId(id).disabled = !query.drawable || !applies(); });
});

on('drawing', () => {
  const { patterns } = query.drawing;
  const chooser = byId('pattern');
  chooser.replaceChildren(...options(Array.from({ length: patterns }, (_, i) => [i, `MATCH ${i + 1} of ${patterns}`])));
  chooser.value = Math.min(query.pattern, patterns - 1);
  chooser.hidden = patterns < 2;
});
