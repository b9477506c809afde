'use strict';
// The alignment, and which of its rows and columns are shown in what order. PageData.cs writes the data.
const byId = id => document.getElementById(id);
const readJson = kind => [...document.querySelectorAll(`script.${kind}`)].map(element => {
  element.remove();
  return JSON.parse(element.textContent);
});
const [about] = readJson('about');
const rows = readJson('rows').flat().map(([name, description, start, positions, pieces]) => ({ name, description, start, positions, pieces }));
const GAP = -1;
const consensus = Int32Array.from(about.consensus);
const width = consensus.length;
const isText = about.kind === 'Text';
const range = count => Int32Array.from({ length: count }, (_, index) => index);
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const upper = code => code >= 97 && code <= 122 ? code - 32 : code;
const letter = code => code === GAP ? about.gapMark : String.fromCodePoint(code);

// The cursor and the anchor are places among the rows and columns shown; a selection runs from one to the other.
const state = { order: range(rows.length), columns: range(width), reference: null, cursor: null, anchor: null };

// "3-5,9" as [3, 4, 5, 9].
function expand(runs) {
  return runs.split(',').flatMap(run => {
    const [first, last = first] = run.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, step) => first + step);
  });
}

const columnNumbers = about.numbers ? expand(about.numbers) : range(width).map(column => column + 1);
const residueCounts = about.counts.map(counts => counts.reduce((sum, [, count]) => sum + count, 0));
const conservation = about.counts.map(counts => (counts[0]?.[1] ?? 0) / rows.length);

function spell(row, cells) {
  cells.set(consensus);
  let column = 0;
  for (const piece of row.pieces) {
    if (typeof piece === 'string') {
      for (let at = 0; at < piece.length; at++) {
        cells[column] = piece.codePointAt(at);
        if (cells[column++] > 0xFFFF) at++;
      }
    } else {
      if (piece < 0) cells.fill(GAP, column, column - piece);
      column += Math.abs(piece);
    }
  }
  return cells;
}

// Only the rows last drawn are kept spelled out. The oldest gives its memory to the next.
const MOST_ROWS_SPELLED = 300;
const spelled = new Map();
function cellsOf(row) {
  let cells = spelled.get(row);
  if (!cells) {
    const [oldest, freed] = spelled.size >= MOST_ROWS_SPELLED ? spelled.entries().next().value : [];
    spelled.delete(oldest);
    cells = spell(row, freed ?? new Int32Array(width));
  }
  spelled.delete(row);
  spelled.set(row, cells);
  return cells;
}

// The position in its own sequence of the residue in each column, or 0.
function positionsOf(cells, row) {
  const own = row?.positions && expand(row.positions);
  let passed = 0;
  return cells.map(code => code === GAP ? 0 : own ? own[passed++] : (row?.start ?? 1) + passed++);
}

// The columns from a row's first residue to its last. Only in text are missing ends a difference.
const spanOf = cells => isText ? [0, width - 1] : [cells.findIndex(code => code !== GAP), cells.findLastIndex(code => code !== GAP)];

function setReference(row) {
  const cells = row ? spell(row, new Int32Array(width)) : consensus;
  state.reference = { row, cells, positions: positionsOf(cells, row) };
}

const UNKNOWN = { Text: null, Protein: 'X'.charCodeAt(), Nucleotide: 'N'.charCodeAt() }[about.kind];
const isUnknown = code => upper(code) === UNKNOWN;
const [T, U] = [...'TU'].map(base => base.charCodeAt());
const keyOf = code => about.isCaseSensitive ? code : about.kind === 'Nucleotide' && upper(code) === U ? T : upper(code);
const isSame = (one, other) => one === other || keyOf(one) === keyOf(other);

function differencesOf(row) {
  const cells = cellsOf(row);
  const wanted = state.reference.cells;
  const [first, last] = spanOf(cells);
  const found = [];
  for (let column = Math.max(0, first); column <= last; column++) {
    if (cells[column] === wanted[column]) continue;
    if (!isSame(cells[column], wanted[column]) && !isUnknown(cells[column]) && !isUnknown(wanted[column])) found.push(column);
  }
  return found;
}

function sortRows(by) {
  const order = [...range(rows.length)];
  if (by === 'Name') {
    const { compare } = new Intl.Collator('en', { numeric: true });
    order.sort((one, other) => compare(rows[one].name, rows[other].name));
  } else if (by === 'Differences') {
    const counts = rows.map(row => row === state.reference.row ? -1 : differencesOf(row).length);
    order.sort((one, other) => counts[one] - counts[other]);
  }
  state.order = Int32Array.from(by === 'Tree' ? about.tree.order : order);
}

// The choice is the greatest share of gaps, or "variable".
function filterColumns(choice) {
  const varies = column => new Set(about.counts[column].map(([code]) => keyOf(code)).filter(code => !isUnknown(code))).size > 1;
  const isFull = column => rows.length - residueCounts[column] <= Number(choice) * rows.length;
  state.columns = range(width).filter(choice === 'variable' ? varies : isFull);
}

// The place of a column among those shown or, if it is hidden, of the next.
function placeOf(column) {
  const place = state.columns.findIndex(shown => shown >= column);
  return place < 0 ? state.columns.length - 1 : place;
}

function selection() {
  const { cursor, anchor } = state;
  return cursor && {
    top: Math.min(cursor.row, anchor.row),
    bottom: Math.max(cursor.row, anchor.row),
    left: Math.min(cursor.column, anchor.column),
    right: Math.max(cursor.column, anchor.column),
  };
}

function selectedFasta() {
  const { top, bottom, left, right } = selection();
  const columns = [...state.columns.subarray(left, right + 1)];
  const gap = isText ? about.gapMark : '-';
  return [...state.order.subarray(top, bottom + 1)].map(index => {
    const cells = cellsOf(rows[index]);
    return `>${rows[index].name}\n${columns.map(column => cells[column] === GAP ? gap : letter(cells[column])).join('')}\n`;
  }).join('');
}

// The first row from a place on whose name or residues hold a text. A motif is found across gaps.
function find(text, firstPlace) {
  const wanted = [...text].map(symbol => upper(symbol.codePointAt(0)));
  const places = [...range(rows.length)].map(step => (firstPlace + step) % rows.length);
  const named = places.find(place => rows[state.order[place]].name.toLowerCase().includes(text.toLowerCase()));
  if (named !== undefined) return { row: named };
  for (const place of places) {
    const cells = cellsOf(rows[state.order[place]]);
    for (let from = 0; from < width; from++) {
      if (upper(cells[from]) !== wanted[0]) continue;
      let to = from;
      let matched = 1;
      while (matched < wanted.length && ++to < width && (cells[to] === GAP || upper(cells[to]) === wanted[matched])) {
        if (cells[to] !== GAP) matched++;
      }
      if (matched === wanted.length) return { row: place, from, to };
    }
  }
  return null;
}
