// What the buttons, the pointer and the keys do.
const say = text => { byId('status').textContent = text; };
const rowAt = place => rows[state.order[place]];

function describe({ row: place, column: shown }) {
  const row = rowAt(place);
  const column = state.columns[shown];
  const parts = row ? [column === undefined ? `${row.name} ${row.description}` : row.name] : [];
  if (column !== undefined) {
    const cells = row && cellsOf(row);
    if (row) parts.push(cells[column] === GAP ? 'gap' : `${letter(cells[column])} ${positionsOf(cells, row)[column]}`);
    parts.push(`column ${columnNumbers[column]}`);
    const { cells: wanted, positions, row: reference } = state.reference;
    if (reference && positions[column]) parts.push(`reference ${letter(wanted[column])} ${positions[column]}`);
    parts.push(...(about.partitions ?? []).filter(part => part.Start <= column + 1 && column < part.End).map(part => part.Name));
    parts.push(...tracks.map(([label, values]) => `${label.toLowerCase()} ${values[column].toFixed(2)}`));
  }
  say(parts.join(' · '));
}

function select(place, extend = false) {
  if (state.columns.length === 0) return;
  state.cursor = { row: clamp(place.row, 0, rows.length - 1), column: clamp(place.column, 0, state.columns.length - 1) };
  state.anchor = extend && state.anchor ? state.anchor : state.cursor;
  describe(state.cursor);
  requestDraw();
}

function selectAll() {
  select({ row: rows.length, column: width });
  select({ row: 0, column: 0 }, true);
}

function centreOn(column, row) {
  const shown = viewport();
  scrollToPlace(column - shown.columns / 2, row - shown.rows / 2);
}

function revealCursor() {
  const shown = viewport();
  const { row, column } = state.cursor;
  scrollToPlace(clamp(shown.column, column + 1 - shown.columns, column), clamp(shown.row, row + 1 - shown.rows, row));
}

const cursor = () => state.cursor ?? { row: Math.ceil(viewport().row), column: Math.ceil(viewport().column) };

function jumpTo(column, row = cursor().row) {
  select({ row, column: placeOf(column) });
  if (state.cursor) centreOn(state.cursor.column, row);
}

// Makes a change that moves columns, and keeps the one in the middle where it is.
function keepingPlace(change) {
  const before = viewport();
  const middle = state.columns[Math.min(state.columns.length - 1, Math.floor(before.column + before.columns / 2))] ?? 0;
  change();
  measure();
  scrollToPlace(before.column === 0 ? 0 : placeOf(middle) - viewport().columns / 2, before.row);
  refresh();
}

function zoom(steps) {
  const fitsAlready = steps < 0 && viewport().columns >= state.columns.length && frame.cellWidth < NARROWEST_LETTER;
  if (!fitsAlready) keepingPlace(() => { frame.zoom = clamp(frame.zoom + steps, 0, ZOOMS.length - 1); });
}

function resort() {
  state.cursor = null;
  sortRows(byId('sort').value);
  refresh();
}

function compareWith(row) {
  setReference(row);
  byId('reference').value = row?.name ?? '';
  byId('axis').value = row ? 'Position' : 'Column';
  if (byId('sort').value === 'Differences') resort();
  refresh();
}

function toggleReference() {
  const row = rowAt(cursor().row);
  compareWith(row === state.reference.row ? undefined : row);
}

function goTo() {
  const number = Number(byId('goto').value.replace(/[ ,]/g, ''));
  const isPosition = byId('axis').value === 'Position';
  const column = number > 0 ? (isPosition ? state.reference.positions : columnNumbers).indexOf(number) : -1;
  if (column < 0) return say(isPosition ? `${state.reference.row?.name ?? 'The consensus'} has no such position.` : 'There is no such column.');
  jumpTo(column);
  if (!state.columns.includes(column)) say('That column is hidden. This is the nearest that is shown.');
  scroller.focus();
}

function search(firstPlace) {
  const text = byId('search').value;
  const found = text && find(text, firstPlace);
  if (!found) return say(text && 'Nothing found.');
  jumpTo(found.to ?? state.columns[cursor().column], found.row);
  if (found.from !== undefined) select({ row: found.row, column: placeOf(found.from) }, true);
  say(`${rowAt(found.row).name}. Enter finds the next row.`);
}

function nextDifference(isForward) {
  const { row, column } = cursor();
  const shown = new Set(state.columns);
  const columns = differencesOf(rowAt(row)).filter(own => shown.has(own));
  const here = state.columns[column];
  const next = isForward ? columns.find(own => own > here) : columns.findLast(own => own < here);
  if (next === undefined) say(`${rowAt(row).name} has no more differences that way.`);
  else jumpTo(next);
}

function copy(event) {
  const MOST_CELLS = 5e7;
  if (!state.cursor) selectAll();
  if (!state.cursor) return;
  const { top, bottom, left, right } = selection();
  const [height, length] = [bottom - top + 1, right - left + 1];
  event.preventDefault();
  if (height * length > MOST_CELLS) return say('That is too much to copy. Select a part, or use Export-Alignment.');
  event.clipboardData.setData('text/plain', selectedFasta());
  const hidden = state.columns[right] - state.columns[left] + 1 - length;
  say(`Copied ${height} × ${length} as FASTA${hidden > 0 ? `, without ${hidden} hidden columns` : ''}.`);
}

// Left of the rows and above them, a place is negative.
function placeAt(event) {
  const bounds = scroller.getBoundingClientRect();
  const shown = viewport();
  const x = event.clientX - bounds.left - frame.left;
  const y = event.clientY - bounds.top - frame.top;
  return { column: x < 0 ? -1 : Math.floor(shown.column + x / frame.cellWidth), row: y < 0 ? -1 : Math.floor(shown.row + y / frame.cellHeight) };
}

// A drag that starts on the names takes whole rows, and one on the ruler whole columns.
function startDrag(event) {
  if (event.target !== byId('extent') || event.button !== 0) return;
  const start = placeAt(event);
  if (!event.shiftKey) select({ row: start.row < 0 ? rows.length : start.row, column: start.column < 0 ? width : start.column });
  const extend = move => {
    const { row, column } = placeAt(move);
    const shown = viewport();
    const inView = (own, first, isWhole) => isWhole ? 0 : own < 0 ? Math.floor(first) : own;
    select({ row: inView(row, shown.row, start.row < 0), column: inView(column, shown.column, start.column < 0) }, true);
  };
  extend(event);
  window.onmousemove = extend;
  window.onmouseup = () => { window.onmousemove = null; };
}

function press(event) {
  const page = Math.floor(viewport().rows);
  const moves = {
    ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
    PageUp: [-page, 0], PageDown: [page, 0], Home: [0, -width], End: [0, width],
  };
  const plain = {
    '+': () => zoom(1),
    '=': () => zoom(1),
    '-': () => zoom(-1),
    d: () => byId('differences').click(),
    r: toggleReference,
    n: () => nextDifference(true),
    p: () => nextDifference(false),
    g: () => byId('goto').focus(),
    '/': () => byId('search').focus(),
    '?': () => byId('keys').showModal(),
    escape: () => { state.cursor = null; requestDraw(); },
  };
  const action = (event.ctrlKey || event.metaKey ? { a: selectAll } : plain)[event.key.toLowerCase()];
  if (event.altKey || !(action || moves[event.key])) return;
  event.preventDefault();
  if (action) return action();
  const [down, across] = state.cursor || !event.key.startsWith('Arrow') ? moves[event.key] : [0, 0];
  select({ row: cursor().row + down, column: cursor().column + across }, event.shiftKey);
  if (state.cursor) revealCursor();
}

function start() {
  const MOST_NAMES_LISTED = 2000;
  const offered = { Protein: ['Clustal X', 'Residue'], Nucleotide: ['Nucleotide'], Text: [] }[about.kind].concat('Identity', 'None');
  const onEnter = action => event => { if (event.key === 'Enter') action(); };
  document.title = about.title;
  for (const id of ['title', 'shape', 'certificate']) byId(id).textContent = about[id];
  for (const option of document.querySelectorAll('#colouring option, #sort option')) {
    if (option.parentNode.id === 'sort' ? option.value === 'Tree' && !about.tree : !offered.includes(option.value)) option.remove();
  }
  byId('names').append(...rows.slice(0, MOST_NAMES_LISTED).map(row => new Option('', row.name)));
  byId('sort').value = about.tree?.isGiven ? 'Tree' : 'Input';
  byId('differences').checked = about.reference !== null;
  document.documentElement.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches);

  byId('colouring').onchange = byId('differences').onchange = refresh;
  byId('sort').onchange = resort;
  byId('columns').onchange = () => keepingPlace(() => {
    state.cursor = null;
    filterColumns(byId('columns').value);
    say(`${state.columns.length} of ${width} columns are shown.`);
  });
  byId('reference').onchange = ({ target: { value } }) => {
    const row = rows.find(own => own.name === value);
    compareWith(row ?? (value ? state.reference.row : undefined));
    if (value && !row) say('No row has that name.');
  };
  byId('theme').onclick = () => { document.documentElement.classList.toggle('dark'); refresh(); };
  byId('help').onclick = () => byId('keys').showModal();
  byId('in').onclick = () => zoom(1);
  byId('out').onclick = () => zoom(-1);
  byId('copy').onclick = () => document.execCommand('copy');
  byId('goto').onkeydown = onEnter(goTo);
  byId('search').onkeydown = onEnter(() => search(state.cursor ? state.cursor.row + 1 : 0));
  document.oncopy = event => { if (!event.target.closest?.('input') && !String(getSelection())) copy(event); };
  scroller.onscroll = window.onresize = requestDraw;
  scroller.onmousemove = event => { if (!event.buttons) describe(placeAt(event)); };
  scroller.onmousedown = startDrag;
  scroller.ondblclick = toggleReference;
  scroller.onkeydown = press;
  overview.onpointerdown = overview.onpointermove = event => {
    if (event.buttons) centreOn(event.offsetX / overview.clientWidth * state.columns.length, event.offsetY / overview.clientHeight * rows.length);
  };
  compareWith(rows[about.reference]);
  resort();
  scroller.focus();
}

start();
