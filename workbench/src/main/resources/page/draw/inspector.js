// The fields of the selected node, link or box; with none selected, those of the whole pattern.
import { byId, element, options } from '../dom.js';
import { on } from '../events.js';
import { editDrawing, query } from '../query.js';
import { complete } from '../text/complete.js';
import { makeRoom, selection } from './canvas.js';
import { freshName, isBox, isLink, rename } from './model.js';
import { quote } from './print.js';

const inspector = byId('inspector');
const words = () => query.vocabulary;

function labelled(title, control, width = 1) {
  const label = element('label', {}, element('span', {}, title), control);
  if (width) label.style.flexGrow = width;
  return label;
}

function edit(part, name, change) {
  editDrawing(change, `${part.id} ${name}`);
  makeRoom();
}

function text(part, name, title, { example = '', width, names = () => [], set } = {}) {
  const input = element('input', { name, value: part[name], placeholder: example, spellcheck: false, autocomplete: 'off' });
  const store = set ?? ((drawing, value) => { part[name] = value; });
  input.addEventListener('input', () => edit(part, name, (drawing) => store(drawing, input.value.trim())));
  complete(input, names);
  return labelled(title, input, width);
}

/** A choice may change the other fields, so they are made again. */
function choice(part, name, title, value, pairs, set, width) {
  const select = element('select', { name }, ...options(pairs));
  select.value = value;
  select.onchange = () => {
    edit(part, name, (drawing) => set(drawing, select.value));
    show();
    inspector.querySelector(`[name=${name}]`).focus();
  };
  return labelled(title, select, width);
}

function flag(name, title) {
  const box = element('input', { type: 'checkbox', name, checked: query.drawing[name] });
  box.onchange = () => editDrawing((drawing) => { drawing[name] = box.checked; });
  return labelled(title, box, 0);
}

const name = (part) => text(part, 'name', 'Name', {
  set: (drawing, value) => {
    rename(drawing, part, value);
    const selector = inspector.querySelector('[name=selector]');
    if (selector) selector.value = part.selector;
  },
});
const count = (part) => text(part, 'count', 'Count', { example: 'e.g. 2..', width: 1.2 });
const props = (part) => text(part, 'props', 'Conditions', {
  example: 'property: value', width: 2.4, names: (before) => (/(^|,)\s*$/.test(before) ? words().properties : []),
});
const where = (box) => text(box, 'where', 'Where', {
  example: 'a condition, such as a.size > 3', width: 6, names: (before) => (before.endsWith('.') ? words().properties : []),
});

const nodeFields = (node) => [
  name(node),
  text(node, 'labels', 'Label', { width: 1.3, names: () => words().nodeLabels }),
  text(node, 'key', 'Key or $parameter', {
    width: 1.5,
    names: (before) => (before ? [] : words().keys.map((key) => (typeof key === 'string' ? quote(key) : String(key)))),
  }),
  props(node),
  count(node),
];

function stepNames(before) {
  if (before.endsWith('@')) return words().nodeLabels;
  return /[\p{L}\p{N}_`@]\([^()]*$/u.test(before) ? words().properties : words().edgeLabels;
}

function pathFields(link) {
  const modes = [['', 'WALK'], ...['TRAIL', 'ACYCLIC', 'SIMPLE'].map((mode) => [mode, mode])];
  const cheapest = words().properties.map((property) => `CHEAPEST(${property})`);
  const selectors = new Set(['', 'SHORTEST', 'SHORTEST 3', 'ALL SHORTEST', 'ALL', link.selector, ...cheapest]);
  return [
    text(link, 'path', 'Path expression', { example: 'e.g. label+', width: 4.6, names: stepNames }),
    choice(link, 'mode', 'Mode', link.mode, modes, (drawing, mode) => { link.mode = mode; }, 1.5),
    name(link),
    choice(link, 'selector', 'Which paths', link.selector, [...selectors].map((s) => [s, s || 'any']), (drawing, selector) => {
      rename(drawing, link, selector && (link.name || freshName(drawing, 'pq')));
      link.selector = selector;
    }, 1.7),
  ];
}

const edgeFields = (link) => [
  text(link, 'path', 'Label', { example: 'any', width: 2, names: () => words().edgeLabels }),
  props(link),
  count(link),
  name(link),
];

const linkFields = (link) => [
  ...(link.single ? edgeFields(link) : pathFields(link)),
  choice(link, 'single', 'Matches', link.single, [[false, 'a path'], [true, 'one edge']], (drawing, single) => {
    link.single = single === 'true';
    rename(drawing, link, link.name);
  }, 1.6),
  choice(link, 'directed', 'Arrow', link.directed, [[true, 'one way'], [false, 'none'], ['turn', 'reverse']], (drawing, way) => {
    link.directed = way !== 'false';
    if (way === 'turn') Object.assign(link, { from: link.to, to: link.from, leftward: !link.leftward });
    link.leftward &&= link.directed;
  }, 1.5),
];

function fields() {
  const [part, another] = selection();
  if (!part || another) {
    return [where(query.drawing.boxes[0]), flag('differentNodes', 'Different nodes'), flag('distinct', 'Distinct rows')];
  }
  if (isBox(part)) return [count(part), where(part)];
  return isLink(part) ? linkFields(part) : nodeFields(part);
}

function show() {
  inspector.replaceChildren(...fields());
}

on('selection', show);
inspector.onkeydown = (event) => {
  if (event.key === 'Escape' || (event.key === 'Enter' && event.target.matches('input'))) byId('canvas').focus();
};
