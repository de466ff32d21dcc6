// How the data graph looks: a colour for each label, the answer ringed, and the chosen row in orange.

const COLOURS = ['#9db8ee', '#a9d3c5', '#d3bdea', '#e6d79b', '#f0b9cd', '#9fd6e6'];
const UNLABELLED = '#b9c2d0';
const SHADE = '#e8830c';

export const colour = (index) => (index < 0 ? UNLABELLED : COLOURS[index % COLOURS.length]);

const marked = (mark, paint) => [
  { selector: `node.${mark}`, style: { 'background-color': paint } },
  { selector: `edge.${mark}`, style: { 'line-color': paint, 'target-arrow-color': paint, width: 3, label: 'data(caption)', 'z-index': 2 } },
];

export const style = [
  {
    selector: 'node, edge',
    style: {
      label: 'data(caption)', color: '#1d2433', 'font-family': 'system-ui, sans-serif',
      'text-outline-color': 'white', 'text-outline-width': 2,
    },
  },
  {
    selector: 'node',
    style: { width: 20, height: 20, 'background-color': 'data(colour)', 'font-size': 12, 'text-valign': 'bottom', 'text-margin-y': 3 },
  },
  {
    selector: 'edge',
    style: {
      'curve-style': 'bezier', 'control-point-step-size': 30, width: 1.3, 'font-size': 10, color: '#5d687c',
      'line-color': '#b4bccb', 'target-arrow-color': '#b4bccb', 'target-arrow-shape': 'triangle', 'text-outline-width': 3,
    },
  },
  { selector: 'edge.crowded', style: { label: '' } },
  { selector: 'node.answer', style: { 'border-width': 2.5, 'border-color': '#2456c9' } },
  { selector: 'edge.answer', style: { 'line-color': '#5f86de', 'target-arrow-color': '#5f86de' } },
  ...marked('shaded', SHADE),
  { selector: 'node.shaded', style: { 'border-color': '#8a4a00', 'font-weight': 'bold' } },
  ...marked('added', '#1f9254'),
  ...marked('changed', '#8a4fd3'),
  ...marked('removed', '#c22b2b'),
  { selector: 'edge.removed', style: { 'line-style': 'dashed' } },
  { selector: '.faded', style: { opacity: 0.6 } },
];
