// How the query's drawing looks: closures are dashed, as in the papers, and what is returned is filled.

const FONT = 'ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace';
const CHARACTER_WIDTH = 7.9;
const INK = '#1d2433';
const ACCENT = '#2456c9';

export const widthOf = (caption) => CHARACTER_WIDTH * Math.max(3, ...caption.split('\n').map((line) => line.length));

export const style = [
  {
    selector: 'node, edge',
    style: { label: 'data(caption)', color: INK, 'font-family': FONT, 'font-size': 13, 'text-wrap': 'wrap' },
  },
  {
    selector: 'node',
    style: {
      shape: 'round-rectangle', 'corner-radius': 16, padding: 9, 'text-valign': 'center',
      width: (node) => widthOf(node.data('caption')),
      height: (node) => 15 * node.data('caption').split('\n').length,
      'background-color': 'white', 'border-width': 1.5, 'border-color': INK,
    },
  },
  {
    selector: 'edge',
    style: {
      'curve-style': 'bezier', 'control-point-step-size': 70, width: 1.5,
      'line-color': INK, 'target-arrow-color': INK, 'arrow-scale': 1.2,
      'text-rotation': 'autorotate', 'text-max-width': 270, 'text-events': 'yes',
      'text-background-color': 'white', 'text-background-opacity': 1, 'text-background-padding': 3,
    },
  },
  { selector: 'edge:loop', style: { 'loop-direction': '0deg', 'loop-sweep': '-50deg', 'text-rotation': 'none' } },
  { selector: '.directed', style: { 'target-arrow-shape': 'triangle' } },
  { selector: '.closure', style: { 'line-style': 'dashed' } },
  { selector: 'node.returned', style: { 'background-color': ACCENT, 'border-color': ACCENT, color: 'white' } },
  { selector: 'edge.returned', style: { 'line-color': ACCENT, 'target-arrow-color': ACCENT, color: ACCENT, width: 3 } },
  { selector: 'node.box', style: { 'corner-radius': 4, 'background-color': '#eef1f7', 'border-color': '#8b96ab' } },
  { selector: ':parent', style: { padding: 16, 'text-valign': 'top', 'text-margin-y': -4 } },
  { selector: 'node:selected', style: { 'outline-width': 5, 'outline-color': '#a9c2f7' } },
  { selector: 'edge:selected', style: { 'underlay-color': '#a9c2f7', 'underlay-opacity': 0.8, 'underlay-padding': 5 } },
];
