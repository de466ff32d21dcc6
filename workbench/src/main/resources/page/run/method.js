// The query as a Java method, to copy.
import { describe, latestOnly } from '../api.js';
import { byId } from '../dom.js';
import { on } from '../events.js';
import { draft } from '../query.js';

const java = byId('java');
const copy = byId('copy');
const ask = latestOnly();

async function refresh() {
  if (byId('method').hidden) return;
  Object.assign(copy, { disabled: true, textContent: 'Copy' });
  try {
    const forms = await ask('method', { ...draft(), method: byId('method-name').value.trim() });
    if (!forms) return;
    Object.assign(java, { textContent: forms[byId('method-form').value], className: '' });
    copy.disabled = false;
  } catch (failure) {
    Object.assign(java, { textContent: describe(failure), className: 'error' });
  }
}

copy.onclick = () => navigator.clipboard.writeText(java.textContent).then(
  () => { copy.textContent = 'Copied'; },
  () => {
    getSelection().selectAllChildren(java);
    copy.textContent = 'Press Ctrl+C';
  });
byId('method-name').oninput = refresh;
byId('method-form').onchange = refresh;
on('tab checked ran', refresh);
on('text', () => { copy.disabled = true; });
