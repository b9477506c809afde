// Binds the boxes, the pointer and the keys to the actions, and shows the state in the controls.
function showControls(changed) {
  for (const id of Object.keys(MENUS)) byId(id).value = state[id];
  byId('differences').checked = state.differences;
  byId('marks').open = state.listed;
  if (changed('reference')) byId('reference').value = rows[state.reference]?.name ?? '';
  if (byId('search').value !== state.search) byId('search').value = state.search;
  document.documentElement.classList.toggle('dark', state.dark);
  const current = currentMark();
  if (changed('selection')) byId('marks').querySelectorAll('button').forEach((button, number) => { button.ariaCurrent = number === current; });
}

// A drag that starts on the names takes whole rows, and one on the ruler whole columns.
function startDrag(event) {
  if (event.target !== byId('extent') || event.button !== 0 || shown.columns.length === 0) return;
  const start = placeAt(event);
  const cellAt = ({ row, column }) => [
    shown.order[clamp(row < 0 ? Math.floor(viewport().row) : row, 0, rows.length - 1)],
    Math.floor(columnAt(column < 0 ? viewport().column : column)),
  ];
  const corner = event.shiftKey && state.selection.length > 0 ? state.selection.slice(2) : cellAt(start);
  const extend = move => {
    const [row, column] = cellAt(placeAt(move));
    const [ownRow, otherRow] = start.row < 0 ? [shown.order[0], shown.order.at(-1)] : [row, corner[0]];
    const [ownColumn, otherColumn] = start.column < 0 ? [0, width - 1] : [column, corner[1]];
    update({
      selection: [ownRow, ownColumn, otherRow, otherColumn],
      ...start.row >= 0 && showingRow(row),
      ...start.column >= 0 && showingColumns(column, column),
    });
    say(...describe(start.row < 0 ? undefined : row, start.column < 0 ? undefined : column));
  };
  extend(event);
  window.onmousemove = extend;
  window.onmouseup = () => { window.onmousemove = null; };
}

// Where the pointer rests over the alignment, so that what scrolls under it is named.
let pointer = null;
function describePointer() {
  const { row, column } = placeAt(pointer);
  say(...describe(shown.order[row], shown.columns[column]));
}

function typeIn(id) {
  byId(id).focus();
  byId(id).select();
}

// Someone who came to a menu with Tab needs its arrow keys. After a click, every key is the page's.
let isTabbing = false;

// A slash may be part of a name. After a search, or over a selected text, it starts the next search.
let hasSearched = false;
const isTyped = (key, box) => key !== 'Escape'
  && !(box.id === 'goto' && ['g', '/'].includes(key.toLowerCase()))
  && !(box.id === 'search' && key === '/' && (hasSearched || (box.selectionStart === 0 && box.selectionEnd > 0)));

function press(event) {
  const { key, target, shiftKey } = event;
  const isBox = target.matches('input:not([type=checkbox])');
  isTabbing ||= key === 'Tab';
  if (byId('keys').open || event.altKey || (isBox && isTyped(key, target))) return;
  const page = Math.floor(viewport().rows);
  const step = state.selection.length > 0 ? 1 : 0;
  const isCommand = event.ctrlKey || event.metaKey;
  const moves = isCommand
    ? { Home: [-rows.length, 0], End: [rows.length, 0], ArrowUp: [-rows.length, 0], ArrowDown: [rows.length, 0] }
    : {
      ArrowUp: [-step, 0], ArrowDown: [step, 0], ArrowLeft: [0, -step], ArrowRight: [0, step],
      PageUp: [-page, 0], PageDown: [page, 0], Home: [0, -width], End: [0, width],
    };
  const actions = isCommand ? { a: selectAll } : {
    '+': () => zoom(1),
    '=': () => zoom(1),
    '-': () => zoom(-1),
    d: () => update({ differences: !state.differences }, true),
    r: () => toggleReference(cursor()[0]),
    n: () => nextDifference(true),
    p: () => nextDifference(false),
    f: () => nextMark(!shiftKey),
    g: () => typeIn('goto'),
    '/': () => typeIn('search'),
    '?': () => byId('keys').showModal(),
    escape: () => isBox || update({ selection: [] }),
  };
  const isOfMenu = isTabbing && target.matches('select');
  const action = actions[key.toLowerCase()] ?? (moves[key] && !isOfMenu && (() => move(...moves[key], shiftKey)));
  if (!action) return;
  event.preventDefault();
  if (target === byId('reference')) target.value = rows[state.reference]?.name ?? '';
  scroller.focus();
  action();
}

function bindControls() {
  const onEnter = action => event => { if (event.key === 'Enter' && !event.isComposing) action(event); };
  for (const [id, options] of Object.entries(MENUS)) {
    byId(id).append(...[...options].map(([value, label]) => new Option(label, value)));
    byId(id).onchange = ({ target }) => {
      if (id === 'sort') sortBy(target.value);
      else update({ [id]: target.value }, true);
      if (id === 'columns') say(`${shown.columns.length} of ${width} columns are shown.`);
    };
  }
  byId('differences').onchange = ({ target }) => update({ differences: target.checked }, true);
  byId('reference').onchange = ({ target }) => chooseReference(target.value);
  byId('reference').onkeydown = onEnter(() => scroller.focus());
  byId('goto').onclick = () => typeIn('goto');
  byId('goto').onkeydown = onEnter(({ target }) => goTo(target.value) && scroller.focus());
  byId('search').oninput = ({ target }) => {
    update({ search: target.value });
    hasSearched = false;
    say(target.value && 'Press Enter to find it.');
  };
  byId('search').onkeydown = onEnter(({ shiftKey }) => {
    hasSearched = true;
    search(!shiftKey);
  });
  byId('theme').onclick = () => update({ dark: !state.dark }, true);
  byId('help').onclick = () => byId('keys').showModal();
  byId('in').onclick = () => zoom(1);
  byId('out').onclick = () => zoom(-1);
  byId('copy').onclick = () => copy(text => navigator.clipboard.writeText(text));
  byId('marks').ontoggle = ({ target }) => update({ listed: target.open });
  document.onkeydown = press;
  document.onpointerdown = () => { isTabbing = false; };

  // Text that is selected in a box or on the page is copied as usual.
  document.oncopy = event => {
    const box = document.activeElement;
    if (box.selectionStart !== box.selectionEnd || String(getSelection())) return;
    event.preventDefault();
    copy(text => event.clipboardData.setData('text/plain', text));
  };
}

function bindPointer() {
  scroller.onscroll = () => { if (followScroll() && pointer) describePointer(); };
  scroller.onmousemove = scroller.onwheel = event => {
    pointer = event;
    if (!event.buttons) describePointer();
  };
  scroller.onmouseleave = () => { pointer = null; };
  scroller.onmousedown = startDrag;
  scroller.ondblclick = event => {
    const { row } = placeAt(event);
    if (rowAt(row)) toggleReference(shown.order[row], row);
  };
  overview.onpointerdown = overview.onpointermove = ({ buttons, offsetX, offsetY }) => {
    const [x, y] = [offsetX / overview.clientWidth, offsetY / overview.clientHeight];
    if (buttons) update({ across: [columnAt(Math.max(0, x) * shown.columns.length), 0.5], down: [y * rows.length, 0.5] });
  };
}

function listMarks() {
  const counts = [[findings, 'finding'], [unsettled, 'unsettled range']].filter(([some]) => some.length > 0);
  byId('marks').hidden = marks.length === 0;
  byId('marks').firstChild.textContent = `${counts.map(([some, noun]) => plural(some.length, noun)).join(' and ')}. Click one, or press F.`;
  byId('marks').lastChild.append(...marks.map(({ kind, message }, number) => {
    const [item, button] = ['li', 'button'].map(tag => document.createElement(tag));
    item.append(Object.assign(button, { type: 'button', className: kind.toLowerCase(), textContent: message, onclick: () => showMark(number) }));
    return item;
  }));
}

function start() {
  const [MOST_NAMES_LISTED, FIRST_ROWS, NEAR_START] = [2000, 30, 15];
  document.title = about.title;
  for (const id of ['title', 'shape', 'certificate']) byId(id).textContent = about[id];
  byId('names').append(...rows.slice(0, MOST_NAMES_LISTED).map(row => new Option('', row.name)));
  listMarks();
  bindControls();
  bindPointer();
  const opening = firstFullColumn([...orderOf(DEFAULTS.sort).subarray(0, FIRST_ROWS)].map(index => rows[index]));
  DEFAULTS.across = [opening > NEAR_START ? opening : 0, 0];

  // The address leads after Back, and a page that comes out of the browser's cache shows its state again.
  window.onpopstate = window.onpageshow = () => {
    update(readAddress());
    say(...describe(...state.selection.slice(0, 2)));
  };
  window.onbeforeunload = () => writeAddress();
  update(readAddress());
  new ResizeObserver(() => { measure(); scrollToState(); }).observe(byId('view').parentNode);
  scroller.focus();
}

start();
