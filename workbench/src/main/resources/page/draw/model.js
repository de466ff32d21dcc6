// Edits to a drawing, whose form the server's Drawing class describes.

export const TOP = 'top';
let serial = 0;

export const parts = (drawing) => [...drawing.nodes, ...drawing.links, ...drawing.boxes.slice(1)];
export const find = (drawing, id) => [...parts(drawing), drawing.boxes[0]].find((part) => part.id === id);
export const isLink = (part) => 'from' in part;
export const isBox = (part) => 'where' in part;
export const isNode = (part) => 'key' in part;

/** Every name that the drawing binds: of nodes, links, ?variables and counters. */
export function variables(drawing) {
  const unquoted = (text) => text.replace(/'(\\.|[^'\\])*'|"(\\.|[^"\\])*"/g, '');
  const inPaths = drawing.links.flatMap((link) => unquoted(link.path).match(/(?<=\?)[\p{L}_][\p{L}\p{N}_]*/gu) ?? []);
  const counters = parts(drawing)
    .filter((part) => part.box === TOP && part.count.includes(':='))
    .map((part) => part.count.split(':=')[0].trim());
  return [...new Set([...parts(drawing).map((part) => part.name), ...inPaths, ...counters])].filter(Boolean);
}

/** A name from `letters` that occurs nowhere in the query. */
export function freshName(drawing, letters = 'abcdfghxyz') {
  const used = new Set(JSON.stringify(drawing).replaceAll('\\n', ' ').match(/[\p{L}\p{N}_]+/gu));
  for (let round = 1; ; round++) {
    const free = [...letters].map((letter) => letter + (round > 1 ? round : '')).find((name) => !used.has(name));
    if (free) return free;
  }
}

/** A box's id, and the ids of those around it. */
export const scopes = (drawing, id) => (id ? [id, ...scopes(drawing, find(drawing, id).box)] : []);

export function addNode(drawing, box = TOP) {
  const node = { id: `new${++serial}`, box, name: freshName(drawing), key: '', labels: '', props: '', count: '' };
  drawing.nodes.push(node);
  return node;
}

/** A link belongs to the innermost box that one of its ends is in. */
function sink(drawing, link) {
  const depth = (id) => scopes(drawing, id).length;
  const boxes = [link.box, find(drawing, link.from).box, find(drawing, link.to).box];
  link.box = boxes.sort((a, b) => depth(b) - depth(a))[0];
}

export function addLink(drawing, from, to, path) {
  const link = {
    id: `new${++serial}`, box: TOP, from, to, directed: true, leftward: false, single: false,
    name: '', selector: '', mode: '', path, props: '', count: '',
  };
  sink(drawing, link);
  drawing.links.push(link);
  return link;
}

/** Puts parts into a new box, inside the innermost one that holds them all. */
export function addBox(drawing, members) {
  const around = scopes(drawing, members[0].box)
    .find((id) => members.every((member) => scopes(drawing, member.box).includes(id)));
  const box = { id: `new${++serial}`, box: around, count: '1..', where: '', undrawn: [] };
  drawing.boxes.push(box);
  for (const member of members) {
    // A member of an inner box brings that whole box along.
    const outermost = [member, ...scopes(drawing, member.box).map((id) => find(drawing, id))]
      .find((part) => part.box === around);
    if (outermost !== box) outermost.box = box.id;
  }
  drawing.links.forEach((link) => sink(drawing, link));
  return box;
}

/** A box leaves its content, and its condition, to the one around it. */
function dissolve(drawing, box) {
  const around = find(drawing, box.box);
  parts(drawing).filter((part) => part.box === box.id).forEach((part) => { part.box = around.id; });
  around.undrawn.push(...box.undrawn);
  around.where = around.where && box.where ? `(${around.where}) AND (${box.where})` : around.where || box.where;
  drawing.boxes = drawing.boxes.filter((other) => other !== box);
}

export function remove(drawing, members) {
  const bound = variables(drawing);
  const gone = new Set(members.map((member) => member.id));
  drawing.nodes = drawing.nodes.filter((node) => !gone.has(node.id));
  drawing.links = drawing.links.filter((link) => ![link.id, link.from, link.to].some((id) => gone.has(id)));
  members.filter(isBox).forEach((box) => dissolve(drawing, box));
  for (const box of drawing.boxes.slice(1).reverse()) {
    if (!box.undrawn.length && !parts(drawing).some((part) => part.box === box.id)) dissolve(drawing, box);
  }
  const left = variables(drawing);
  drawing.returns = drawing.returns.filter((column) => left.includes(column) || !bound.includes(column));
}

export function toggleColumn(drawing, column) {
  const { returns } = drawing;
  drawing.returns = returns.includes(column) ? returns.filter((other) => other !== column) : [...returns, column];
}

export function toggleReturned(drawing, part) {
  if (!part.name) rename(drawing, part, freshName(drawing, isLink(part) ? (part.single ? 'e' : 'p') : undefined));
  toggleColumn(drawing, part.name);
}

/** The part's column follows its name, even while the name is empty on the way to another. */
export function rename(drawing, part, name) {
  const isShared = parts(drawing).some((other) => other !== part && other.name === part.name);
  const column = part.name && !isShared ? drawing.returns.indexOf(part.name) : -1;
  if (column >= 0) drawing.returns.splice(column, 1);
  const place = column >= 0 ? column : part.waitingColumn;
  const canTake = name && !variables(drawing).includes(name) && !drawing.returns.includes(name);
  if (canTake && place >= 0) drawing.returns.splice(place, 0, name);
  part.waitingColumn = canTake ? -1 : place;
  part.name = name;
  if (isLink(part) && !part.single) part.selector = name ? part.selector || 'SHORTEST' : '';
}
