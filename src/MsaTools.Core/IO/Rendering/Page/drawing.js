// Only the cells in view are drawn, so the size of the alignment does not slow scrolling.
const DARK_INK = '#1c2128';
const fontOf = size => `${size}px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace`;
const sheet = document.createElement('canvas');
let theme;
let thumbnail;
let isDrawPending = false;

function penFor(canvas, size) {
  const [pixelWidth, pixelHeight] = size.map(side => Math.round(side * devicePixelRatio));
  if (canvas.width !== pixelWidth || canvas.height !== pixelHeight) Object.assign(canvas, { width: pixelWidth, height: pixelHeight });
  const pen = canvas.getContext('2d');
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, ...size);
  return Object.assign(pen, { font: fontOf(12), textBaseline: 'middle', textAlign: 'left', imageSmoothingEnabled: false });
}

function box(pen, fill, ...shape) {
  pen.fillStyle = fill;
  pen.fillRect(...shape);
}

function write(pen, fill, ...text) {
  pen.fillStyle = fill;
  pen.fillText(...text);
}

// Paints rows with one pixel for each cell, or for each few. Among several, a difference wins, so none is lost in zooming out.
function paint(canvas, lines, first, end, step, rule) {
  const across = Math.max(1, Math.ceil((end - first) / step));
  Object.assign(canvas, { width: across, height: Math.max(1, lines.length) });
  const image = new ImageData(canvas.width, canvas.height);
  const target = new Uint32Array(image.data.buffer);
  const { columns, reference: { cells: wanted } } = shown;
  lines.forEach((cells, line) => {
    const span = spanOf(cells);
    const weight = column => isSame(cells[column], wanted[column]) ? 0 : cells[column] === GAP || isUnknown(cells[column]) ? 1 : 2;
    for (let x = 0, place = first; place < end; x++, place += step) {
      let chosen = columns[place];
      for (let next = place + 1, stop = Math.min(end, place + step); next < stop; next++) {
        const column = columns[next];
        if (cells[column] !== wanted[column] && weight(column) > weight(chosen)) chosen = column;
      }
      const isBare = step > 1 || frame.cellWidth < NARROWEST_LETTER;
      const fill = rule(cells[chosen], chosen, span) ?? (isBare && cells[chosen] !== GAP ? theme.bare : undefined);
      target[line * across + x] = pixelOf(fill);
      // One pixel is too thin to notice, so a change takes the one before it too, if that shows none.
      if (step > 1 && x > 0 && weight(chosen) === 2 && target[line * across + x - 1] === pixelOf(theme.bare)) target[line * across + x - 1] = pixelOf(fill);
    }
  });
  canvas.getContext('2d').putImageData(image, 0, 0);
}

function drawCells(pen, at, lines, top, rule, hidesSame) {
  const step = Math.max(1, 1 / frame.cellWidth);
  paint(sheet, lines, at.first, at.end, step, rule);
  pen.drawImage(sheet, at.x(at.first), top, sheet.width * step * frame.cellWidth, lines.length * frame.cellHeight);
  if (frame.cellWidth < NARROWEST_LETTER) return;
  const columns = [...shown.columns.subarray(at.first, at.end)];
  pen.font = fontOf(frame.cellWidth + 1);
  lines.forEach((cells, line) => {
    const span = spanOf(cells);
    const texts = { [DARK_INK]: [], [theme.faint]: [], [theme.ink]: [] };
    columns.forEach((column, place) => {
      const code = cells[column];
      const isDot = hidesSame && code !== GAP && isSame(code, shown.reference.cells[column]);
      const ink = rule(code, column, span) ? DARK_INK : isDot || code === GAP ? theme.faint : theme.ink;
      texts[ink][place] = isDot ? '.' : letter(code);
    });
    for (const [ink, letters] of Object.entries(texts)) drawLetters(pen, ink, letters, at.x(at.first), top + (line + 0.5) * frame.cellHeight + 1);
  });
  pen.font = fontOf(12);
}

// Plain letters are of one width, so a whole line goes in one call where the browser can space it.
function drawLetters(pen, ink, letters, left, y) {
  const line = Array.from(letters, symbol => symbol ?? ' ').join('');
  if ('letterSpacing' in pen && /^[ -~]*$/.test(line)) {
    const advance = pen.measureText('M'.repeat(20)).width / 20;
    pen.letterSpacing = `${frame.cellWidth - advance}px`;
    write(pen, ink, line, left + (frame.cellWidth - advance) / 2, y);
    pen.letterSpacing = '0px';
    return;
  }
  pen.textAlign = 'center';
  letters.forEach((symbol, place) => write(pen, ink, symbol, left + (place + 0.5) * frame.cellWidth, y, frame.cellWidth));
  pen.textAlign = 'left';
}

// Numbers stand at round values, and wherever columns were left out, as far as there is room.
function drawRuler(pen, at, numbers, top) {
  const ROOM = 56;
  const round = [10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4].find(every => every * frame.cellWidth >= ROOM);
  let free = -Infinity;
  for (let place = at.first; place < at.end; place++) {
    const number = numbers[shown.columns[place]];
    const isAfterCut = place === 0 || (shown.columns[place - 1] + 1 < shown.columns[place]);
    const x = at.x(place + 0.5);
    if (number > 0 && (number % round === 0 || isAfterCut) && x > free) {
      box(pen, theme.faint, Math.floor(x), top + 4, 1, RULER - 5);
      write(pen, theme.faint, number, x + 3, top + RULER / 2);
      free = x + pen.measureText(number).width + 8;
    }
  }
}

// A stack is as high as the column's information, times the share of rows that have a residue there.
function drawLogo(pen, at, bottom) {
  const CAP_HEIGHT = 7.3;
  const ADVANCE = 6;
  const mostBits = Math.log2(about.kind === 'Nucleotide' ? 4 : 20);
  pen.save();
  Object.assign(pen, { font: `bold ${fontOf(10)}`, textBaseline: 'alphabetic' });
  for (let place = at.first; place < at.end && frame.cellWidth >= 4; place++) {
    const counts = about.counts[shown.columns[place]].filter(([code]) => !isUnknown(code));
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    const entropy = counts.reduce((sum, [, count]) => sum - count / total * Math.log2(count / total), 0);
    let y = bottom;
    for (const [code, count] of counts.reverse()) {
      const height = count / rows.length * Math.max(0, 1 - entropy / mostBits) * (frame.logo - 4);
      if (height >= 0.7) {
        pen.setTransform(new DOMMatrix().scale(devicePixelRatio).translate(at.x(place), y).scale(frame.cellWidth / ADVANCE, height / CAP_HEIGHT));
        write(pen, `color-mix(in srgb, ${residueFills[upper(code)] ?? theme.faint} 70%, ${theme.ink})`, letter(code), 0, 0, ADVANCE);
      }
      y -= height;
    }
  }
  pen.restore();
}

function drawHead(pen, at) {
  const labels = [];
  let top = 0;
  const band = (label, height, drawBand) => {
    drawBand();
    labels.push([label, top + height / 2]);
    top += height;
  };
  box(pen, theme.panel, 0, 0, scroller.clientWidth, frame.top);
  for (const mark of unsettled) box(pen, `${theme.unsettled}70`, ...shapeOf(mark, at.x, () => 0).with(3, RULER));
  band('Column', RULER, () => drawRuler(pen, at, columnNumbers, top));
  if (frame.logo) band('Logo', frame.logo, () => drawLogo(pen, at, top + frame.logo - 1));
  for (const [label, values, tone] of tracks) {
    band(label, TRACK, () => {
      const step = Math.max(1, 1 / frame.cellWidth);
      for (let place = at.first; place < at.end; place += step) {
        const least = shown.columns.subarray(place, place + step).reduce((low, column) => Math.min(low, values[column]), 1);
        box(pen, theme[tone], at.x(place), top + TRACK, Math.max(1, frame.cellWidth - 1), -least * (TRACK - 4));
      }
    });
  }
  band('Position', RULER, () => drawRuler(pen, at, shown.reference.positions, top));
  top += 2;
  band(shown.reference.row?.name ?? 'Consensus', frame.cellHeight, () => drawCells(pen, at, [shown.reference.cells], top, plainRule(), false));
  box(pen, theme.panel, 0, 0, frame.left, frame.top);
  for (const [label, y] of labels) write(pen, theme.faint, shortened(label), frame.treeWidth + 12, y + 1);
  box(pen, theme.line, 0, frame.top - 1, scroller.clientWidth, 1);
}

function shortened(name) {
  const most = frame.nameLength;
  return name.length > most ? `${name.slice(0, Math.ceil(most / 2) - 1)}…${name.slice(-Math.floor(most / 2))}` : name;
}

// A mark's rectangle, given where places stand. However far one zooms out, it can be seen.
function shapeOf({ row, first, last }, x, y) {
  const LEAST = 3;
  const [left, right] = [placeOf(first), placeOf(last + 1)];
  const [top, bottom] = row === null ? [0, rows.length] : [shown.places[row], shown.places[row] + 1];
  return left < right ? [x(left), y(top), Math.max(LEAST, x(right) - x(left)), Math.max(LEAST, y(bottom) - y(top))] : [0, 0, 0, 0];
}

function drawMarks(pen, x, y) {
  for (const mark of unsettled) box(pen, `${theme.unsettled}30`, ...shapeOf(mark, x, y));
  Object.assign(pen, { lineWidth: 2, strokeStyle: theme.finding });
  for (const mark of findings) pen.strokeRect(...shapeOf(mark, x, y));
}

function drawTree(pen, at) {
  const x = depth => Math.round(8 + depth * (frame.treeWidth - 12)) + 0.5;
  const y = place => Math.round(clamp(at.y(place + 0.5), 0, scroller.clientHeight)) + 0.5;
  const isOut = (one, other) => Math.max(one, other) < at.firstRow - 1 || Math.min(one, other) > at.endRow;
  Object.assign(pen, { font: fontOf(9), textAlign: 'right', lineWidth: 1, strokeStyle: theme.ink });
  pen.beginPath();
  for (const [parent, depth, place, label] of about.tree.nodes) {
    const [, parentDepth, parentPlace] = about.tree.nodes[Math.max(0, parent)];
    if (isOut(place, parentPlace)) continue;
    pen.moveTo(x(parentDepth), y(parentPlace));
    pen.lineTo(x(parentDepth), y(place));
    if (isOut(place, place)) continue;
    pen.lineTo(x(depth), y(place));
    if (label === null) box(pen, theme.line, x(depth), y(place) - 0.5, frame.treeWidth + 6 - x(depth), 1);
    if (label) write(pen, theme.faint, label, x(depth) - 2, y(place) - 5);
  }
  pen.stroke();
  Object.assign(pen, { font: fontOf(12), textAlign: 'left' });
}

function draw() {
  isDrawPending = false;
  const size = clientSize();
  const seen = viewport();
  const step = Math.max(1, 1 / frame.cellWidth);
  const at = {
    first: Math.floor(seen.column / step) * step,
    end: Math.min(shown.columns.length, Math.ceil(seen.column + seen.columns)),
    firstRow: Math.floor(seen.row),
    endRow: Math.min(rows.length, Math.ceil(seen.row + seen.rows)),
    x: place => frame.left + (place - seen.column) * frame.cellWidth,
    y: place => frame.top + (place - seen.row) * frame.cellHeight,
  };
  Object.assign(view.style, { width: `${size[0]}px`, height: `${size[1]}px` });
  const pen = penFor(view, size);
  const inView = [...shown.order.subarray(at.firstRow, at.endRow)].map(index => rows[index]);
  drawCells(pen, at, inView.map(cellsOf), at.y(at.firstRow), colourRule(), state.differences);
  drawMarks(pen, at.x, at.y);
  const chosen = selection();
  if (chosen && chosen.left <= chosen.right) {
    const shape = [at.x(chosen.left), at.y(chosen.top), at.x(chosen.right + 1) - at.x(chosen.left), at.y(chosen.bottom + 1) - at.y(chosen.top)];
    box(pen, `${theme.accent}30`, ...shape);
    Object.assign(pen, { lineWidth: 2, strokeStyle: theme.accent }).strokeRect(...shape);
  }
  box(pen, theme.panel, 0, 0, frame.left, size[1]);
  inView.forEach((row, line) => {
    const place = at.firstRow + line;
    const ink = chosen && place >= chosen.top && place <= chosen.bottom ? theme.accent : theme.ink;
    write(pen, ink, shortened(row.name), frame.treeWidth + 12, at.y(place + 0.5) + 1, frame.left - frame.treeWidth - 16);
  });
  for (const { row } of findings.filter(mark => mark.row !== null)) box(pen, theme.finding, frame.treeWidth + 4, at.y(shown.places[row]) + 1, 4, frame.cellHeight - 2);
  if (frame.treeWidth) drawTree(pen, at);
  drawHead(pen, at);
  drawOverview(at);
}

function drawOverview(at) {
  const size = [overview.clientWidth, overview.clientHeight];
  const pen = penFor(overview, size);
  const across = size[0] / Math.max(1, shown.columns.length);
  const down = size[1] / rows.length;
  pen.drawImage(thumbnail, 0, 0, ...size);
  drawMarks(pen, place => place * across, place => place * down);
  Object.assign(pen, { lineWidth: 2, strokeStyle: theme.ink }).strokeRect(at.first * across, at.firstRow * down, (at.end - at.first) * across, (at.endRow - at.firstRow) * down);
}

function requestDraw() {
  if (!isDrawPending) requestAnimationFrame(draw);
  isDrawPending = true;
}

// After any change of colours, order, columns or zoom.
function refresh() {
  const [THUMB_ROWS, THUMB_COLUMNS] = [64, 1400];
  const style = getComputedStyle(document.documentElement);
  const names = ['panel', 'bare', 'ink', 'faint', 'line', 'accent', 'second', 'finding', 'unsettled'];
  theme = Object.fromEntries(names.map(name => [name, style.getPropertyValue(`--${name}`).trim()]));
  measure();
  const count = Math.min(rows.length, THUMB_ROWS);
  const lines = [...range(count)].map(line => cellsOf(rows[shown.order[Math.floor(line * rows.length / count)]]));
  thumbnail = document.createElement('canvas');
  paint(thumbnail, lines, 0, shown.columns.length, Math.max(1, Math.ceil(shown.columns.length / THUMB_COLUMNS)), colourRule());
  showLegend();
}
