// Builds elements. Strings become text nodes, so nothing from a query or a graph is read as HTML.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Options for [value, text] pairs. */
export const options = (pairs) => pairs.map(([value, text]) => element('option', { value }, text));
