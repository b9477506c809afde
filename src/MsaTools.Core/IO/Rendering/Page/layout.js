// Where everything stands in the window, and how the scroll bars and the state keep each other up to date.
const [scroller, view, overview] = ['scroller', 'view', 'overview'].map(byId);
const NARROWEST_LETTER = 8;
const RULER = 20;
const TRACK = 20;
const LETTER_WIDTH = 7.3;
const LONGEST_NAME = 36;

// Browsers cap an element's size, so very large alignments scroll in proportion.
const LARGEST_EXTENT = 8e6;
const tracks = [['Conservation', conservation, 'accent'], ['Confidence', about.confidence, 'second']].filter(([, values]) => values);
const longestName = Math.min(LONGEST_NAME, rows.reduce((most, row) => Math.max(most, row.name.length), 12));
const frame = {};

// No part changes its size with the reference, so that rows stay under the pointer.
function measure() {
  const [LOGO, TREE_WIDTH, LEAST_HEIGHT_FOR_LOGO] = [40, 170, 300];
  const { offsetWidth: room, offsetHeight: height } = scroller;
  frame.cellWidth = ZOOMS[state.zoom];
  frame.cellHeight = Math.max(12, Math.round(frame.cellWidth * 1.45));
  frame.treeWidth = state.sort === 'Tree' ? Math.round(Math.min(TREE_WIDTH, room / 5)) : 0;
  frame.nameLength = clamp(Math.floor(room / 3 / LETTER_WIDTH) - 3, 8, longestName);
  frame.left = frame.treeWidth + Math.round(20 + LETTER_WIDTH * frame.nameLength);
  frame.logo = height < LEAST_HEIGHT_FOR_LOGO ? 0 : LOGO;
  frame.top = 2 * RULER + frame.logo + tracks.length * TRACK + frame.cellHeight + 4;
  frame.size = [frame.left + shown.columns.length * frame.cellWidth, frame.top + rows.length * frame.cellHeight];
  const [across, down] = frame.size.map(size => `${Math.ceil(Math.min(size, LARGEST_EXTENT))}px`);
  Object.assign(byId('extent').style, { width: across, height: down });
}

const clientSize = () => [scroller.clientWidth, scroller.clientHeight];
const scrollScale = () => clientSize().map((client, axis) =>
  frame.size[axis] > LARGEST_EXTENT ? (frame.size[axis] - client) / (LARGEST_EXTENT - client) : 1);
const scrolled = () => [scroller.scrollLeft, scroller.scrollTop];

// The places in view, with fractions: the first row and column, and how many there is room for.
function viewport() {
  const [left, top] = scrollScale().map((scale, axis) => Math.round(scale * scrolled()[axis]));
  return {
    column: left / frame.cellWidth,
    row: top / frame.cellHeight,
    columns: Math.max(1, (scroller.clientWidth - frame.left) / frame.cellWidth),
    rows: Math.max(1, (scroller.clientHeight - frame.top) / frame.cellHeight),
  };
}

// The column at a place, with the place's fraction.
const columnAt = place => (shown.columns[Math.min(Math.floor(place), shown.columns.length - 1)] ?? 0) + place % 1;

function scrollToState() {
  const seen = viewport();
  const [[column, x], [row, y]] = [state.across, state.down];
  const above = y > 0 ? clamp(y * seen.rows, 0.5, seen.rows - 0.5) : 0;
  const pixels = [(placeOf(Math.floor(column)) + column % 1 - x * seen.columns) * frame.cellWidth, (row - above) * frame.cellHeight];
  
  // Half pixels are common, and must round alike after the address has cut their digits.
  const wanted = scrollScale().map((scale, axis) => Math.floor(pixels[axis] / scale + 0.3));

  // To scroll to where the user already is would end a smooth scroll.
  if (wanted.some((offset, axis) => Math.abs(offset - scrolled()[axis]) >= 1)) scroller.scrollTo(...wanted);
  frame.scrolled = scrolled();
  requestDraw();
}

// Takes the user's scrolling into the state, and says whether there was any.
function followScroll() {
  const [isAcross, isDown] = scrolled().map((offset, axis) => offset !== frame.scrolled[axis]);
  const seen = viewport();
  const share = seen.column > 0 ? 0.5 : 0;
  if (isAcross || isDown) {
    update({ ...isAcross && { across: [columnAt(seen.column + share * seen.columns), share] }, ...isDown && { down: [seen.row, 0] } });
  }
  return isAcross || isDown;
}

// The pivot that shows so many places from one on. Those in view stay; a jump centres others, and a move just reveals them.
function pivot(place, length, first, count, isJump) {
  const share = (place + 0.5 - first) / count;
  const isInView = place >= first - 0.5 && place + length <= first + count + 0.5;
  return [place + 0.5, isJump && !isInView ? Math.max(0.1, (1 - length / count) / 2) : clamp(share, 0.5 / count, 1 - 0.5 / count)];
}

function showingColumns(first, last, isJump) {
  const seen = viewport();
  const left = Math.min(placeOf(first), shown.columns.length - 1);
  const [place, share] = pivot(left, Math.max(1, placeOf(last + 1) - left), seen.column, seen.columns, isJump);
  return { across: [columnAt(place), share] };
}

const showingRow = (row, isJump) => ({ down: pivot(shown.places[row], 1, viewport().row, viewport().rows, isJump) });

// The places under the pointer. Left of the rows and above them, a place is negative.
function placeAt({ clientX, clientY }) {
  const bounds = scroller.getBoundingClientRect();
  const seen = viewport();
  const [x, y] = [clientX - bounds.left - frame.left, clientY - bounds.top - frame.top];
  return { column: x < 0 ? -1 : Math.floor(seen.column + x / frame.cellWidth), row: y < 0 ? -1 : Math.floor(seen.row + y / frame.cellHeight) };
}
