'use strict';
// The alignment itself, which never changes. PageData.cs writes the data.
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

// "3-5,9" as [3, 4, 5, 9].
function expand(runs) {
  return runs.split(',').flatMap(run => {
    const [first, last = first] = run.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, step) => first + step);
  });
}

const marks = about.marks.map(({ Row, First, Last, Kind, Message }) => ({ row: Row, first: First, last: Last, kind: Kind, message: Message }));
const unsettled = marks.filter(mark => mark.kind === 'Unsettled');
const findings = marks.filter(mark => mark.kind !== 'Unsettled');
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

// The consensus stands in where there is no row.
function referenceOf(row) {
  const cells = row ? spell(row, new Int32Array(width)) : consensus;
  return { row, cells, positions: positionsOf(cells, row), span: spanOf(cells) };
}

const UNKNOWN = { Text: null, Protein: 'X'.charCodeAt(), Nucleotide: 'N'.charCodeAt() }[about.kind];
const isUnknown = code => upper(code) === UNKNOWN;
const [T, U] = [...'TU'].map(base => base.charCodeAt());
const keyOf = code => about.isCaseSensitive ? code : about.kind === 'Nucleotide' && upper(code) === U ? T : upper(code);
const isSame = (one, other) => one === other || keyOf(one) === keyOf(other);

// Each substitution, and each run of gaps in the row or the reference, as its first and last column.
// What lies beyond the ends of either, or beside an unknown residue, was not read and is no difference.
function differencesOf(row, { cells: wanted, span }) {
  const cells = cellsOf(row);
  const [first, last] = spanOf(cells);
  const end = Math.min(last, span[1]);
  const found = [];
  for (let column = Math.max(0, first, span[0]); column <= end; column++) {
    if (cells[column] === wanted[column] || isSame(cells[column], wanted[column])) continue;
    const [gapped, full] = cells[column] === GAP ? [cells, wanted] : [wanted, cells];
    const from = column;
    let [before, to] = [column, column];
    if (gapped[from] === GAP) {
      while (before > 0 && gapped[before] === GAP) before--;
      while (column < end && gapped[column + 1] === GAP) to = full[++column] === GAP ? to : column;
    }
    const isUnread = isUnknown(gapped[before]) || (gapped[from] === GAP && isUnknown(gapped[column + 1]));
    if (!isUnread && !full.subarray(from, to + 1).every(code => code === GAP || isUnknown(code))) found.push([from, to]);
  }
  return found;
}

function orderOf(by, reference) {
  const order = [...range(rows.length)];
  if (by === 'Name') {
    const { compare } = new Intl.Collator('en', { numeric: true });
    order.sort((one, other) => compare(rows[one].name, rows[other].name));
  } else if (by === 'Differences') {
    const counts = rows.map(row => row === reference.row ? -1 : differencesOf(row, reference).length);
    order.sort((one, other) => counts[one] - counts[other]);
  }
  return Int32Array.from(by === 'Tree' ? about.tree.order : order);
}

// The choice is the greatest share of gaps, or "variable".
function columnsOf(choice) {
  const varies = column => new Set(about.counts[column].map(([code]) => keyOf(code)).filter(code => !isUnknown(code))).size > 1;
  const isFull = column => rows.length - residueCounts[column] <= Number(choice) * rows.length;
  return range(width).filter(choice === 'variable' ? varies : isFull);
}

// The first column from which some rows mostly have residues, so that one row's long start fills no screen.
function firstFullColumn(some) {
  const SCREEN = 60;
  const counts = new Int32Array(width);
  for (const row of some) cellsOf(row).forEach((code, column) => { counts[column] += code !== GAP; });
  const most = counts.reduce((one, other) => Math.max(one, other), 0);
  const isFull = count => 2 * count > most;
  const startsFullScreen = (count, column) => isFull(count) && 2 * counts.subarray(column, column + SCREEN).filter(isFull).length > SCREEN;
  return [counts.findIndex(startsFullScreen), counts.findIndex(isFull), 0].find(column => column >= 0);
}
