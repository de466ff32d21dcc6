// How the page's parts hear of each other's changes:
//   text       the query's text changed
//   drawing    the drawing was replaced or edited
//   checked    the compiler has judged the current text
//   selection  other parts of the drawing are selected
//   ran        there is a new answer
//   tab        another tab is shown
const bus = new EventTarget();

export const emit = (name, detail) => bus.dispatchEvent(new CustomEvent(name, { detail }));

export function on(names, listener) {
  names.split(' ').forEach((name) => bus.addEventListener(name, (event) => listener(event.detail)));
}
