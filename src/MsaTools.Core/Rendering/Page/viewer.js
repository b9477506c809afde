'use strict';
// Only the cells in view are drawn, so the size of the alignment does not slow scrolling.
const byId = id => document.getElementById(id);
const [about, ...records] = JSON.parse(byId('data').textContent);
const rows = records.map(([name, description, residues, gaps, start]) => ({ name, description, residues, gaps, start }));
const [scroller, view, overview] = ['scroller', 'view', 'overview'].map(byId);
const GAP = -1, CELL_WIDTH = 13, CELL_HEIGHT = 18, RULER = 22, TRACK = 26, LARGEST_EXTENT = 8e6;
const columns = about.consensus.length;
const tracks = [['Conservation', about.conservation, 'accent'], ['Confidence', about.confidence, 'second']].filter(track => track[1]);
const headHeight = RULER + CELL_HEIGHT + tracks.length * TRACK + 4;
const nameWidth = 20 + 7.3 * Math.min(32, rows.reduce((most, row) => Math.max(most, row.name.length), 12));
const fullWidth = nameWidth + columns * CELL_WIDTH, fullHeight = headHeight + rows.length * CELL_HEIGHT;
let theme, thumbnail, found = null, isDrawPending = false;

// A row's code point in each column. Gaps come as ranges, because a hyphen may be a residue.
function cellsOf(row) {
  if (!row.cells) {
    row.cells = new Int32Array(columns);
    for (const run of row.gaps.split(',').filter(Boolean)) {
      const [first, last = first] = run.split('-').map(Number);
      row.cells.fill(GAP, first - 1, last);
    }
    let column = 0;
    for (const symbol of row.residues) {
      while (row.cells[column] === GAP) column++;
      row.cells[column++] = symbol.codePointAt(0);
    }
  }
  return row.cells;
}

const upper = code => code >= 97 && code <= 122 ? code - 32 : code;
const letter = code => code === GAP ? '-' : String.fromCodePoint(code);

function colourRule() {
  const name = byId('colouring').value, fills = [];
  if (name === 'Identity') {
    const shades = ['#dbe6fb', '#dbe6fb', '#bdd0f7', '#9db8f2', '#7fa2ee'];
    return (code, column) => code !== GAP && upper(code) === upper(about.consensus[column]) ? shades[Math.floor(about.conservation[column] * 4)] : undefined;
  }
  for (const [letters, fill] of Object.entries(about.palettes[name] ?? {})) {
    for (const symbol of letters) fills[symbol.codePointAt(0)] = fill;
  }
  return code => fills[upper(code)];
}

// Browsers cap an element's size, so very large alignments scroll in proportion.
function scrollScale() {
  const scale = (full, client) => full > LARGEST_EXTENT ? (full - client) / (LARGEST_EXTENT - client) : 1;
  return [scale(fullWidth, scroller.clientWidth), scale(fullHeight, scroller.clientHeight)];
}

const offset = () => scrollScale().map((scale, axis) => Math.round(scale * (axis ? scroller.scrollTop : scroller.scrollLeft)));

function centreOn(column, row) {
  const [across, down] = scrollScale();
  scroller.scrollTo((column * CELL_WIDTH - (scroller.clientWidth - nameWidth) / 2) / across, (row * CELL_HEIGHT - (scroller.clientHeight - headHeight) / 2) / down);
  requestDraw();
}

function penFor(canvas, width, height) {
  const [pixelWidth, pixelHeight] = [width, height].map(size => Math.round(size * devicePixelRatio));
  if (canvas.width !== pixelWidth || canvas.height !== pixelHeight) [canvas.width, canvas.height] = [pixelWidth, pixelHeight];
  const pen = canvas.getContext('2d');
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  return Object.assign(pen, { font: '12px ui-monospace, Menlo, Consolas, monospace', textBaseline: 'middle', textAlign: 'center', lineWidth: 2, strokeStyle: theme.ink });
}

function draw() {
  isDrawPending = false;
  const { clientWidth: width, clientHeight: height } = scroller, [left, top] = offset(), colour = colourRule();
  Object.assign(view.style, { width: `${width}px`, height: `${height}px` });
  const pen = penFor(view, width, height);
  const firstColumn = Math.floor(left / CELL_WIDTH), endColumn = Math.min(columns, Math.ceil((left + width - nameWidth) / CELL_WIDTH));
  const firstRow = Math.floor(top / CELL_HEIGHT), endRow = Math.min(rows.length, Math.ceil((top + height - headHeight) / CELL_HEIGHT));
  const x = column => Math.round(nameWidth) + column * CELL_WIDTH - left, y = row => headHeight + row * CELL_HEIGHT - top;
  const box = (fill, ...shape) => { pen.fillStyle = fill; pen.fillRect(...shape); };
  const write = (fill, ...text) => { pen.fillStyle = fill; pen.fillText(...text); };
  function drawCells(cells, rowTop) {
    for (let column = firstColumn; column < endColumn; column++) {
      const fill = colour(cells[column], column);
      if (fill) box(fill, x(column), rowTop, CELL_WIDTH, CELL_HEIGHT);
      write(fill ? '#1c2128' : cells[column] === GAP ? theme.line : theme.ink, letter(cells[column]), x(column) + CELL_WIDTH / 2, rowTop + CELL_HEIGHT / 2 + 1);
    }
  }

  for (let row = firstRow; row < endRow; row++) drawCells(cellsOf(rows[row]), y(row));
  if (found?.to) pen.strokeRect(x(found.from), y(found.row), (found.to - found.from) * CELL_WIDTH, CELL_HEIGHT);
  box(theme.panel, 0, 0, width, headHeight);
  drawCells(about.consensus, RULER);
  for (let column = firstColumn; column < endColumn; column++) {
    if (column === 0 || column % 10 === 9) write(theme.faint, column + 1, x(column) + CELL_WIDTH / 2, RULER / 2 + 1);
    tracks.forEach(([, values, tone], i) => box(theme[tone], x(column) + 1, RULER + CELL_HEIGHT + (i + 1) * TRACK, CELL_WIDTH - 2, -values[column] * (TRACK - 4)));
  }

  pen.textAlign = 'left';
  box(theme.panel, 0, 0, nameWidth, height);
  for (let row = firstRow; row < endRow; row++) {
    const name = rows[row].name;
    write(row === found?.row ? theme.accent : theme.ink, name.length > 32 ? `${name.slice(0, 31)}…` : name, 12, y(row) + CELL_HEIGHT / 2 + 1, nameWidth - 16);
  }
  box(theme.panel, 0, 0, nameWidth, headHeight);
  write(theme.faint, 'Consensus', 12, RULER + CELL_HEIGHT / 2 + 1);
  tracks.forEach(([label], i) => write(theme.faint, label, 12, RULER + CELL_HEIGHT + (i + 0.6) * TRACK));
  box(theme.line, 0, headHeight - 1, width, 1);
  drawOverview(firstColumn, endColumn, firstRow, endRow);
}

function drawOverview(firstColumn, endColumn, firstRow, endRow) {
  const { clientWidth: width, clientHeight: height } = overview, pen = penFor(overview, width, height);
  pen.imageSmoothingEnabled = false;
  pen.drawImage(thumbnail, 0, 0, width, height);
  pen.strokeRect(firstColumn / columns * width, firstRow / rows.length * height, (endColumn - firstColumn) / columns * width, (endRow - firstRow) / rows.length * height);
}

function requestDraw() {
  if (!isDrawPending) requestAnimationFrame(draw);
  isDrawPending = true;
}

function restyle() {
  const style = getComputedStyle(document.documentElement), colour = colourRule();
  theme = Object.fromEntries(['panel', 'ink', 'faint', 'line', 'accent', 'second'].map(name => [name, style.getPropertyValue(`--${name}`)]));
  thumbnail = Object.assign(document.createElement('canvas'), { width: Math.max(1, Math.min(columns, 1200)), height: Math.min(rows.length, 64) });
  const pen = thumbnail.getContext('2d');
  for (let y = 0; y < thumbnail.height; y++) {
    const cells = cellsOf(rows[Math.floor(y * rows.length / thumbnail.height)]);
    for (let x = 0; x < thumbnail.width; x++) {
      const column = Math.floor(x * columns / thumbnail.width);
      pen.fillStyle = colour(cells[column], column) ?? theme.line;
      if (cells[column] !== GAP) pen.fillRect(x, y, 1, 1);
    }
  }
  draw();
}

// The next row whose name, or else whose residues, hold the text. Motifs are found across gaps.
function search(firstRow) {
  const wanted = byId('search').value.toLowerCase(), holds = text => wanted && text.toLowerCase().includes(wanted);
  const hits = rows.map((_, row) => row).filter(row => holds(rows[row].name) || holds(rows[row].residues));
  const row = hits.find(hit => hit >= firstRow) ?? hits[0];
  found = row === undefined ? null : { row };
  if (found && !holds(rows[row].name)) {
    const text = rows[row].residues.toLowerCase(), before = [...text.slice(0, text.indexOf(wanted))].length;
    const places = [...cellsOf(rows[row]).keys()].filter(column => rows[row].cells[column] !== GAP);
    Object.assign(found, { from: places[before], to: places[before + [...wanted].length - 1] + 1 });
  }
  byId('status').textContent = found ? `${rows[row].name}: ${hits.indexOf(row) + 1} of ${hits.length} rows. Enter finds the next.` : wanted && 'Nothing found.';
  if (found) centreOn(found.from ?? 0, row);
  requestDraw();
}

function describe(event) {
  const frame = scroller.getBoundingClientRect(), [left, top] = offset();
  const x = event.clientX - frame.left - nameWidth, y = event.clientY - frame.top - headHeight;
  const column = Math.floor((x + left) / CELL_WIDTH), row = y >= 0 && rows[Math.floor((y + top) / CELL_HEIGHT)];
  const parts = row ? [x < 0 ? `${row.name} ${row.description}` : row.name] : [];
  if (x >= 0 && column < columns) {
    const cells = row && cellsOf(row);
    if (row) parts.push(cells[column] === GAP ? 'gap' : `${letter(cells[column])} ${row.start + cells.subarray(0, column).filter(code => code !== GAP).length}`);
    parts.push(`column ${column + 1}`, ...tracks.map(([label, values]) => `${label.toLowerCase()} ${values[column].toFixed(2)}`));
  }
  byId('status').textContent = parts.join(' · ');
}

document.title = about.title;
for (const id of ['title', 'shape', 'certificate']) byId(id).textContent = about[id];
Object.assign(byId('extent').style, { width: `${Math.min(fullWidth, LARGEST_EXTENT)}px`, height: `${Math.min(fullHeight, LARGEST_EXTENT)}px` });
document.documentElement.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches);
byId('colouring').value = about.colouring;
byId('colouring').onchange = restyle;
byId('theme').onclick = () => { document.documentElement.classList.toggle('dark'); restyle(); };
byId('search').oninput = () => search(0);
byId('search').onkeydown = event => { if (event.key === 'Enter') search((found?.row ?? -1) + 1); };
scroller.onscroll = window.onresize = requestDraw;
scroller.onmousemove = describe;
overview.onpointerdown = overview.onpointermove = event => {
  if (event.buttons) centreOn(event.offsetX / overview.clientWidth * columns, event.offsetY / overview.clientHeight * rows.length);
};
restyle();
scroller.focus();
