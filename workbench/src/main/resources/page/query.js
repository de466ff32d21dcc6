// The query being written. Whichever of text and drawing was edited last, the other follows.
import { latestOnly } from './api.js';
import { emit } from './events.js';
import { print } from './draw/print.js';

const PAUSE_MS = 200;
const UNDO_STEPS = 200;

export const query = {
  graph: 0,
  vocabulary: null,
  text: '',
  drawing: null,
  pattern: 0,
  // While the text is ahead of the drawing, editing the drawing would overwrite it.
  drawable: false,
  problems: [],
  parameters: [],
  values: new Map(),
  types: new Map(),
};

const ask = latestOnly();
const history = [];
let lastGesture = null;
let pause;

/** The request for the current query. */
export const draft = () => ({
  graph: query.graph,
  text: query.text,
  pattern: query.pattern,
  values: Object.fromEntries(query.values),
  types: Object.fromEntries(query.types),
});

export async function check() {
  clearTimeout(pause);
  const verdict = await ask('check', draft())
    .catch(({ message }) => ({ problems: [{ error: true, start: -1, message }] }));
  if (!verdict) return;
  query.problems = verdict.problems;
  query.parameters = verdict.parameters ?? query.parameters;
  if (!query.drawable && verdict.drawing) {
    Object.assign(query, { drawing: verdict.drawing, drawable: true });
    emit('drawing', { replaced: true });
  }
  emit('checked');
}

/** Successive edits with the same gesture, such as typing in one field, are undone together. */
function remember(gesture) {
  if (query.drawing && (!gesture || gesture !== lastGesture)) {
    const { text, drawing, drawable } = query;
    history.push(structuredClone({ text, drawing, drawable }));
    history.splice(0, history.length - UNDO_STEPS);
  }
  lastGesture = gesture;
}

function change(fields) {
  Object.assign(query, fields, { problems: [] });
  ask.cancel();
  clearTimeout(pause);
  pause = setTimeout(check, PAUSE_MS);
  emit('text');
}

export function typeText(text) {
  remember('typing');
  change({ text, drawable: false });
}

export function replaceText(text) {
  if (text !== query.text) remember();
  change({ text, drawable: false });
  return check();
}

/** Applies `edit` to the drawing, and gives back what it returns. */
export function editDrawing(edit, gesture) {
  if (!query.drawable) return undefined;
  remember(gesture);
  const result = edit(query.drawing);
  change({ text: print(query.drawing) });
  emit('drawing', { replaced: false });
  return result;
}

export const canUndo = () => history.length > 0;

export function undo() {
  if (!canUndo()) return;
  lastGesture = null;
  change(history.pop());
  emit('drawing', { replaced: true });
}
