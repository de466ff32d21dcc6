// Runs the query, and stops it.
import { call, latestOnly } from '../api.js';
import { byId } from '../dom.js';
import { emit, on } from '../events.js';
import { draft, query } from '../query.js';
import { clearAnswer, fail, say, showAnswer } from './answer.js';
import { showTab } from '../tabs.js';

const ask = latestOnly();
let answered = null;

const duration = (ms) => (ms >= 1000 ? `${(ms / 1000).toFixed(1)} s` : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`);

function setRunning(running) {
  byId('stop').disabled = !running;
  byId('run').disabled = running;
}

/** Goes back to the bare graph. */
export function reset() {
  if (byId('run').disabled) call('stop').catch(fail);
  ask.cancel();
  setRunning(false);
  byId('time').textContent = '';
  clearAnswer();
}

export async function run() {
  const request = { ...draft(), seconds: Math.round(byId('seconds').value), rows: Math.round(byId('rows').value) };
  const unfilled = query.parameters.filter(({ name }) => !query.values.get(name)).map(({ name }) => `$${name}`);
  setRunning(true);
  say('Compiling and running…');
  try {
    const summary = await ask('run', request);
    if (!summary) return;
    answered = request.text;
    byId('answer').classList.toggle('stale', query.text !== answered);
    byId('time').textContent = `compiled in ${duration(summary.compileMs)} · ran in ${duration(summary.runMs)}`;
    showAnswer(summary, unfilled);
    emit('ran');
  } catch (failure) {
    byId('time').textContent = '';
    clearAnswer();
    showTab('answer');
    fail(failure);
  }
  setRunning(false);
}

byId('run').onclick = () => {
  showTab('answer');
  run();
};
byId('stop').onclick = () => call('stop').catch(fail);
addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) byId('run').click();
});
on('text', () => byId('answer').classList.toggle('stale', query.text !== answered));
