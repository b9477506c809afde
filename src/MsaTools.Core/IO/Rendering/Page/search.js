// Finds names and motifs, whatever their letter case. A motif is found across gaps, and gaps in it do not count.
const plainName = name => name.trim().toLowerCase();
const motifKey = code => code > 127 ? letter(code).toUpperCase().codePointAt(0) : about.kind === 'Nucleotide' && upper(code) === U ? T : upper(code);

// A name stands before its row's first column.
const NAME = [-1, width - 1];

// The row with a name, else the only one whose name holds it; -1 for none.
function rowNamed(text) {
  const holding = rows.filter(row => plainName(row.name).includes(plainName(text)));
  const found = holding.find(row => row.name === text) ?? holding.find(row => plainName(row.name) === plainName(text));
  return rows.indexOf(found ?? (holding.length === 1 ? holding[0] : null));
}

// For a text, a function that gives a row's matches as their first and last columns. A whole name finds only its row.
function matcherOf(text) {
  const name = plainName(text);
  const letters = isText ? text.trim().replaceAll(about.gapMark, '') : text.replace(/[-.~\s]/g, '');
  const isWholeName = rows.some(row => plainName(row.name) === name);
  const motif = isWholeName ? [] : [...letters].map(symbol => motifKey(symbol.codePointAt(0)));
  return row => {
    const found = (isWholeName ? plainName(row.name) === name : plainName(row.name).includes(name)) ? [NAME] : [];
    const cells = motif.length > 0 ? cellsOf(row) : [];

    // No motif runs across residues that were cut out.
    const positions = row.positions && positionsOf(cells, row);
    for (let from = 0; from < cells.length; from++) {
      if (motifKey(cells[from]) !== motif[0]) continue;
      let [to, matched] = [from, 1];
      while (matched < motif.length && ++to < width && (cells[to] === GAP || motifKey(cells[to]) === motif[matched])) {
        if (cells[to] !== GAP) matched++;
      }
      if (matched === motif.length && (!positions || positions[to] - positions[from] < matched)) found.push([from, to]);
    }
    return found;
  };
}

// Only each row's count is kept, as a short motif has millions of matches among genomes.
let lastSearch = {};

// The next or previous match from the selection, with its number; null if there is none at all.
function nextMatch(text, isForward) {
  if (lastSearch.text !== text) {
    const matchesIn = matcherOf(text);
    lastSearch = { text, matchesIn, counts: rows.map(row => matchesIn(row).length) };
  }
  const counts = Array.from(shown.order, row => lastSearch.counts[row]);
  const before = place => counts.slice(0, place).reduce((sum, count) => sum + count, 0);
  const total = before(rows.length);
  if (total === 0) return null;
  const { top = 0, first = -1, last } = selection() ?? {};
  const start = first === 0 && last === width - 1 ? -1 : first;
  const own = lastSearch.matchesIn(rowAt(top));
  const passed = before(top) + own.filter(([from]) => from < start).length;
  const isOnOne = own.some(([from, to]) => Math.max(0, from) === first && to === last);
  const number = (passed + (isForward ? Number(isOnOne) : -1) + total) % total;
  let [place, left] = [0, number];
  while (left >= counts[place]) left -= counts[place++];
  return { row: shown.order[place], columns: lastSearch.matchesIn(rowAt(place))[left], number: number + 1, total };
}
