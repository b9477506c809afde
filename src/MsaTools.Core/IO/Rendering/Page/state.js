// The one state that the controls, the view and the address all follow. Only update() changes it.
// A row's or a column's place is where it stands among those shown.
const ZOOMS = [1 / 256, 1 / 128, 1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 12, 16, 22];
const labelled = (...values) => new Map(values.map(value => [value, value]));
const MENUS = {
  colouring: labelled(...{ Protein: ['Clustal X', 'Residue'], Nucleotide: ['Nucleotide'], Text: [] }[about.kind], 'Identity', 'None'),
  sort: labelled('Input', 'Name', ...about.tree ? ['Tree'] : [], 'Differences'),
  columns: new Map([['1', 'All'], ['0.9', 'At most 90% gaps'], ['0.5', 'At most 50% gaps'], ['0', 'Without gaps'], ['variable', 'Variable']]),
  axis: labelled('Column', 'Position'),
};
const DEFAULTS = {
  differences: about.reference !== null,
  reference: about.reference ?? -1,
  colouring: [...MENUS.colouring.keys()][0],
  sort: about.tree?.isGiven ? 'Tree' : 'Input',
  columns: '1',
  axis: about.reference === null ? 'Column' : 'Position',
  zoom: ZOOMS.indexOf(12),
  dark: matchMedia('(prefers-color-scheme: dark)').matches,
  listed: true,
  search: '',

  // The row and the column of the cursor, and those of the selection's other corner. They survive sorting and hiding.
  selection: [],

  // A column and a row's place, each with the share of the view that comes before it. Zooming leaves them there.
  across: [0, 0],
  down: [0, 0],
};
const state = {};

// What follows from the state: the rows in order, each row's place, the columns, and the reference.
const shown = {};

const isIndex = (value, count) => Number.isInteger(value) && value >= 0 && value < count;
const isPivot = pivot => pivot.length === 2 && pivot.every(Number.isFinite);
const CHECKS = {
  reference: row => row === -1 || isIndex(row, rows.length),
  zoom: step => isIndex(step, ZOOMS.length),
  selection: ends => ends.length === 4 && ends.every((end, at) => isIndex(end, at % 2 ? width : rows.length)),
  across: isPivot,
  down: isPivot,
};

// An address may have been edited, or be that of another alignment. What does not fit is left out.
function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(Object.entries(DEFAULTS).map(([key, usual]) => {
    const text = given.get(key);
    if (text === null) return [key, usual];
    const value = Array.isArray(usual) ? text.split('_').map(Number) : { boolean: text === 'true', number: Number(text), string: text }[typeof usual];
    return [key, (MENUS[key]?.has(value) ?? CHECKS[key]?.(value) ?? true) ? value : usual];
  }));
}

let pendingAddress;
function writeAddress(method = 'replaceState') {
  const textOf = value => Array.isArray(value) ? value.map(number => +number.toFixed(5)).join('_') : `${value}`;
  const changed = Object.entries(state).map(([key, value]) => [key, textOf(value)]).filter(([key, text]) => text !== textOf(DEFAULTS[key]));
  const hash = `#${new URLSearchParams(changed)}`;
  pendingAddress = clearTimeout(pendingAddress);
  try {
    if (hash !== (location.hash || '#')) history[method](null, '', hash);
  } catch {
    // A preview in a sandbox has no address of its own, and works without one.
  }
}

// Back undoes a step. Smaller changes only amend the address, and browsers limit how often.
function update(changes, isStep = false) {
  const ADDRESS_DELAY = 100;
  if (isStep) writeAddress();
  const before = { ...state };
  Object.assign(state, changes);
  const changed = (...keys) => keys.some(key => before[key] !== state[key]);
  if (changed('reference')) shown.reference = referenceOf(rows[state.reference]);
  if (changed('columns')) shown.columns = columnsOf(state.columns);
  if (changed('sort') || (changed('reference') && state.sort === 'Differences')) {
    shown.order = orderOf(state.sort, shown.reference);
    shown.places = new Int32Array(rows.length);
    shown.order.forEach((row, place) => { shown.places[row] = place; });
  }
  showControls(changed);
  if (changed('differences', 'reference', 'colouring', 'sort', 'columns', 'zoom', 'dark')) refresh();
  scrollToState();
  if (isStep) writeAddress('pushState');
  else pendingAddress ??= setTimeout(writeAddress, ADDRESS_DELAY);
}

// The place of a column or, if it is hidden, of the next that is shown.
function placeOf(column) {
  let [low, high] = [0, shown.columns.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = shown.columns[middle] < column ? [middle + 1, high] : [low, middle];
  }
  return low;
}

const rowAt = place => rows[shown.order[place]];

// The selection by its places. Where all its columns are hidden, left is past right.
function selection() {
  if (state.selection.length === 0) return null;
  const [row, column, otherRow, otherColumn] = state.selection;
  const places = [shown.places[row], shown.places[otherRow]];
  const [first, last] = [Math.min(column, otherColumn), Math.max(column, otherColumn)];
  return { top: Math.min(...places), bottom: Math.max(...places), left: placeOf(first), right: placeOf(last + 1) - 1, first, last };
}

function selectedFasta({ top, bottom, left, right }) {
  const columns = [...shown.columns.subarray(left, right + 1)];
  const gap = isText ? about.gapMark : '-';
  return [...shown.order.subarray(top, bottom + 1)].map(index => {
    const cells = cellsOf(rows[index]);
    return `>${rows[index].name}\n${columns.map(column => cells[column] === GAP ? gap : letter(cells[column])).join('')}\n`;
  }).join('');
}
