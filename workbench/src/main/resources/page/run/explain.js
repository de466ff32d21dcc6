// The processor's own explain page, in a frame that may run nothing.
import { describe, latestOnly } from '../api.js';
import { byId } from '../dom.js';
import { on } from '../events.js';
import { draft } from '../query.js';

// The page is made for a whole window and a whole repository.
const NARROW = '<style>body { zoom: 0.82; padding-top: 0; margin-top: 0; } h1, nav { display: none; }</style>';
const ask = latestOnly();

function show(page, note) {
  byId('explanation').srcdoc = page;
  byId('explain-note').textContent = note;
}

on('tab checked', async () => {
  if (byId('explain').hidden) return;
  if (!byId('explanation').srcdoc) show('', 'Compiling…');
  const page = await ask('explain', draft()).catch((failure) => show('', describe(failure)));
  if (page) show(page + NARROW, '');
});
