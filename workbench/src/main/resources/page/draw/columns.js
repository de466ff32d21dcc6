// The row of buttons that mark what the query returns.
import { byId, element } from '../dom.js';
import { on } from '../events.js';
import { editDrawing, query } from '../query.js';
import { toggleColumn, variables } from './model.js';

const row = byId('columns');

function button(column) {
  const onclick = () => {
    editDrawing((drawing) => toggleColumn(drawing, column));
    [...row.children].find((each) => each.value === column)?.focus();
  };
  return element('button', { value: column, ariaPressed: query.drawing.returns.includes(column), onclick }, column);
}

on('drawing', () => {
  const columns = [...new Set([...variables(query.drawing), ...query.drawing.returns])];
  row.replaceChildren(columns.length ? 'Return' : '', ...columns.map(button));
});
