// What the user can do. Each action updates the state, and says what came of it.
const say = (...parts) => { byId('status').textContent = parts.filter(Boolean).join(' · '); };
const plural = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

// What there is to say of a cell, a row or a column. A row is given by its index.
function describe(index, column) {
  const row = rows[index];
  const parts = row ? [column === undefined ? `${row.name} ${row.description}` : row.name] : [];
  const isHere = mark => column === undefined ? row && mark.row === index : (mark.row ?? index) === index && mark.first <= column && column <= mark.last;
  if (column !== undefined) {
    const cells = row && cellsOf(row);
    if (row) parts.push(cells[column] === GAP ? 'gap' : `${letter(cells[column])} ${positionsOf(cells, row)[column]}`);
    parts.push(`column ${columnNumbers[column]}`);
    const { cells: wanted, positions, row: reference } = shown.reference;
    if (reference && positions[column]) parts.push(`reference ${letter(wanted[column])} ${positions[column]}`);
    parts.push(...(about.partitions ?? []).filter(part => part.Start <= column + 1 && column < part.End).map(part => part.Name));
    parts.push(...tracks.map(([label, values]) => `${label.toLowerCase()} ${values[column].toFixed(2)}`));
  }
  return [...parts, ...new Set(marks.filter(isHere).map(mark => mark.row === null ? 'unsettled' : `finding: ${mark.kind}`))];
}

// The row and the column of the cursor or, without one, of the first cell in view.
function cursor() {
  const seen = viewport();
  return state.selection.length > 0 ? state.selection.slice(0, 2) : [shown.order[Math.round(seen.row)], Math.floor(columnAt(Math.round(seen.column)))];
}

// The cursor's row while it is in view, so that a jump along the columns moves no row.
function rowInView() {
  const seen = viewport();
  const place = shown.places[cursor()[0]];
  return shown.order[place + 1 > seen.row && place < seen.row + seen.rows ? place : Math.round(seen.row)];
}

// Selects some columns of a row and shows them. Returns a note if any are hidden.
function jump(row, first, last, more) {
  update({ selection: [row, first, row, last], ...showingColumns(first, last, true), ...showingRow(row, true), ...more }, true);
  const count = placeOf(last + 1) - placeOf(first);
  const isResidueHidden = cellsOf(rows[row]).subarray(first, last + 1).some((code, step) => code !== GAP && shown.columns[placeOf(first + step)] !== first + step);
  return count === 0 ? 'hidden: choose Columns, All to see it' : isResidueHidden && 'partly hidden';
}

function move(down, across, extend) {
  if (shown.columns.length === 0) return say('No column is shown.');
  const [from, fromColumn] = cursor();
  const row = shown.order[clamp(shown.places[from] + down, 0, rows.length - 1)];
  const column = shown.columns[clamp(placeOf(fromColumn) + across, 0, shown.columns.length - 1)];
  const corner = !extend ? [row, column] : state.selection.length > 0 ? state.selection.slice(2) : [from, fromColumn];
  update({ selection: [row, column, ...corner], ...showingColumns(column, column), ...showingRow(row) });
  say(...describe(row, column));
}

const allRowsOf = (first, last) => [shown.order[0], first, shown.order.at(-1), last];
const selectAll = () => update({ selection: allRowsOf(0, width - 1) });

function zoom(steps) {
  const fitsAlready = steps < 0 && viewport().columns >= shown.columns.length && frame.cellWidth < NARROWEST_LETTER;
  if (!fitsAlready) update({ zoom: clamp(state.zoom + steps, 0, ZOOMS.length - 1) });
  if (pointer) describePointer();
}

// Rows that were neighbours may be so no longer, so only a selection of all rows keeps more than the cursor's.
function sortBy(sort) {
  const chosen = selection();
  const [row, column, , otherColumn] = state.selection;
  const isInView = row === rowInView();
  update({ sort }, true);
  if (chosen?.bottom - chosen?.top + 1 === rows.length) update({ selection: allRowsOf(column, otherColumn) });
  else if (chosen) update({ selection: [row, column, row, otherColumn], ...isInView && showingRow(row, true) });
}

function compareWith(reference) {
  update({ reference, axis: reference < 0 ? 'Column' : 'Position' }, true);
  say(`The reference is ${rows[reference]?.name ?? 'the consensus'}.`);
}

// A second time undoes the first, even where sorting by differences has brought another row to that place.
let lastToggle = {};
function toggleReference(row, place) {
  const isRepeat = lastToggle.made === state.reference && (row === state.reference || (place !== undefined && place === lastToggle.place));
  const made = isRepeat ? lastToggle.before : row === state.reference ? -1 : row;
  if (isRepeat && place !== undefined) update({ selection: state.selection.with(0, lastToggle.row).with(2, lastToggle.row) });
  lastToggle = isRepeat ? {} : { before: state.reference, made, row, place };
  compareWith(made);
}

function chooseReference(text) {
  const row = text.trim() ? rowNamed(text) : -1;
  if (row >= 0 || ['', 'consensus'].includes(plainName(text))) compareWith(row);
  else say(`No single row is named “${text.trim()}”.`);
  byId('reference').value = rows[state.reference]?.name ?? '';
}

// Returns whether there is such a place.
function goTo(text) {
  const number = Number(text.replace(/[\s,]/g, ''));
  const isPosition = state.axis === 'Position';
  const column = number > 0 ? (isPosition ? shown.reference.positions : columnNumbers).indexOf(number) : -1;
  const row = rowInView();
  if (column >= 0) say(jump(row, column, column), ...describe(row, column));
  else say(isPosition ? `${shown.reference.row?.name ?? 'The consensus'} has no such position.` : 'There is no such column.');
  return column >= 0;
}

function search(isForward) {
  const match = state.search.trim() && nextMatch(state.search, isForward);
  if (!match) return say(match === null && 'Nothing found.');
  const { row, columns: [first, last], number, total } = match;
  if (first < 0) {
    jump(row, 0, last, { across: state.across });
    return say(`${number} of ${total}`, ...describe(row));
  }
  const hidden = jump(row, first, last);
  say(`${number} of ${total}`, hidden && `the match is ${hidden}`, ...describe(row, first));
}

function nextDifference(isForward) {
  const [row, here] = cursor();
  const all = differencesOf(rows[row], shown.reference).filter(([first, last]) => placeOf(last + 1) > placeOf(first));
  const passed = state.selection.length === 0 || (here === 0 && state.selection[3] === width - 1) ? here - 1 : here;
  const at = isForward ? all.findIndex(([first]) => first > passed) : all.findLastIndex(([first]) => first < here);
  if (row === state.reference) return say(`${rows[row].name} is the reference. Move to another row.`);
  if (at < 0) return say(`${rows[row].name} has no ${all.length > 0 ? 'more differences that way' : 'differences'}.`);
  const [first, last] = all[at];
  const [own, wanted] = [cellsOf(rows[row]), shown.reference.cells].map(cells => cells.subarray(first, last + 1).filter(code => code !== GAP).length);
  const hidden = jump(row, first, last);
  say(`Difference ${at + 1} of ${all.length}`, own !== wanted && (own ? `insertion of ${own}` : `deletion of ${wanted}`), hidden, ...describe(row, first));
}

// The number of the mark that is selected; -1 for none.
function currentMark() {
  const [row, first, , last] = state.selection;
  const isSelected = mark => mark?.first === first && mark?.last === last && (mark.row ?? row) === row;
  return first === undefined ? -1 : isSelected(marks[lastMark]) ? lastMark : marks.findIndex(isSelected);
}

// Two marks may have the same cells, and stepping goes on after the cursor has moved.
let lastMark = -1;
function showMark(number) {
  const { row, first, last, message } = marks[lastMark = number];
  say(first <= last && jump(row ?? rowInView(), first, last, row === null && { selection: allRowsOf(first, last) }), message);
  byId('marks').querySelectorAll('button')[number].scrollIntoView({ block: 'nearest' });
}

function nextMark(isForward) {
  if (marks.length === 0) return say('No finding or unsettled range came with this alignment.');
  const from = currentMark() < 0 ? lastMark : currentMark();
  showMark(isForward ? (from + 1) % marks.length : (from < 1 ? marks.length : from) - 1);
}

// Hands the selection, or else everything, to a function that puts it on the clipboard.
async function copy(put) {
  const MOST_CELLS = 5e7;
  if (state.selection.length === 0) selectAll();
  const chosen = selection();
  const [height, length] = [chosen.bottom - chosen.top + 1, chosen.right - chosen.left + 1];
  const hidden = chosen.last - chosen.first + 1 - length;
  if (length === 0) return say('Nothing was copied, as the selection is in hidden columns.');
  if (height * length > MOST_CELLS) return say('That is too much to copy. Select a part, or use Export-Alignment.');
  try {
    await put(selectedFasta(chosen));
    const names = rowAt(chosen.top).name + (height > 1 ? ` to ${rowAt(chosen.bottom).name}` : '');
    say(`Copied ${height} × ${length} as FASTA`, names, hidden > 0 && `without ${plural(hidden, 'hidden column')}`);
  } catch {
    say('The browser does not allow the button to copy. Press Ctrl+C.');
  }
}
