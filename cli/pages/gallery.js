// The gallery's grid, search and filters.
/* global button, byId, count, counted, createFilm, createViewer, make, prefersStillness */
'use strict';

/**
 * @typedef {{file: string, width: number, shape: number}} Shaped `shape` is its displayed width over its height.
 * @typedef {{file: string, frames: number, seconds: number}} Strip
 * @typedef {number | string} Link The index of an entry, or a path outside the gallery.
 * @typedef {{original: Link, frame: number, mode: string, psnr: ?number, then: Shaped, now: string}} Original
 *
 * @typedef {object} Shown What the program says of an entry.
 * @property {string} path
 * @property {string} kind
 * @property {string} [description]
 * @property {string} [volume]
 * @property {string[]} [members] The files of a sequence.
 * @property {string[][]} [facts] Labels and values.
 * @property {string} [thumbnail]
 * @property {Shaped} [large]
 * @property {Strip} [strip]
 * @property {number} [frames]
 * @property {Original[]} [pairs]
 * @property {Link[]} [uses]
 * @property {string[][]} [missing] Kinds and stored paths.
 * @property {string[]} [warnings]
 * @property {string} [failure]
 * @property {number} [slow] The seconds that did not suffice.
 * @property {string} [command]
 *
 * @typedef {Shown & {name: string, folder: string, label: string, text: string, usedBy: number[],
 *   originalOf: number[], holds: number[]}} Entry
 */

(() => {
  /** @type {Record<string, string[]>} */
  const KINDS = {
    project: ['Project', 'Projects'],
    scene: ['Scene', 'Scenes'],
    object: ['Object', 'Objects'],
    attributes: ['Attributes', 'Attributes'],
    picture: ['Picture', 'Pictures'],
    animation: ['Animation', 'Animations'],
    tim: ['TIM', 'TIMs'],
    tod: ['TOD', 'TODs'],
    archive: ['Archive', 'Archives'],
    other: ['Other', 'Other'],
  };
  /** @type {Record<string, (entry: Entry) => unknown>} */
  const TRAITS = {
    Moving: (entry) => entry.strip,
    'Then and now': (entry) => entry.pairs,
    'Missing files': (entry) => entry.missing,
    Warnings: (entry) => entry.warnings,
    Unreadable: (entry) => entry.failure,
    Slow: (entry) => entry.slow,
  };
  const TILES_AT_ONCE = 240;
  const ROWS_AT_ONCE = 500;

  // ---- The entries

  /** @type {{problems: string[], entries: Shown[]}} */
  const data = JSON.parse(byId('data').textContent ?? '');

  /** @param {string} path */
  const folderOf = (path) => path.slice(0, Math.max(path.lastIndexOf('/'), 0));

  /** The folder itself, and those around it. @param {string} folder @returns {string[]} */
  const foldersUpFrom = (folder) => (folder ? [folder, ...foldersUpFrom(folderOf(folder))] : []);

  /** @type {Entry[]} */
  const entries = data.entries.map((shown) => ({
    ...shown,
    name: shown.path.slice(shown.path.lastIndexOf('/') + 1),
    folder: folderOf(shown.path),
    label: shown.failure ? 'Unreadable' : shown.slow ? 'Slow' : shown.description || KINDS[shown.kind][0],
    text: [shown.path, KINDS[shown.kind][1], shown.description, shown.volume, shown.members,
      shown.facts?.map(([, value]) => value), shown.missing].flat(2).join('\n').toLowerCase(),
    usedBy: [],
    originalOf: [],
    holds: [],
  }));
  const archives = new Map(entries.filter((entry) => entry.kind === 'archive').map((entry) => [entry.path, entry]));

  /** @param {string} folder */
  const archiveAround = (folder) => archives.get(foldersUpFrom(folder).find((path) => archives.has(path)) ?? '');

  entries.forEach((entry, index) => {
    entry.uses &&= [...new Set(entry.uses)];
    for (const link of entry.uses ?? []) if (typeof link === 'number') entries[link].usedBy.push(index);
    for (const link of new Set(entry.pairs?.map((pair) => pair.original))) {
      if (typeof link === 'number') entries[link].originalOf.push(index);
    }
    archiveAround(entry.folder)?.holds.push(index);
  });

  /** @param {Entry[]} some */
  const filesIn = (some) => some.reduce((sum, entry) => sum + (entry.members?.length ?? 1), 0);

  /** @param {Entry} entry */
  const hasTile = (entry) => entry.kind !== 'other' || Boolean(entry.failure ?? entry.slow);

  /** By folder. Within one, and among them, whatever has a picture comes first. @param {Entry[]} some */
  function inOrder(some) {
    const kinds = Object.keys(KINDS);
    /** @param {Entry} entry */
    const rank = (entry) => kinds.indexOf(entry.kind) + (entry.thumbnail ? 0 : kinds.length);
    const pictured = new Set(some.filter((entry) => entry.thumbnail).map((entry) => entry.folder));
    const folders = [...new Set(some.map((entry) => entry.folder))].sort(new Intl.Collator('en', { numeric: true }).compare);
    const places = new Map(folders.map((folder, index) => [folder, index + (pictured.has(folder) ? 0 : folders.length)]));
    return [...some].sort((a, b) => Number(places.get(a.folder)) - Number(places.get(b.folder)) || rank(a) - rank(b));
  }
  const ordered = inOrder(entries);

  // ---- The grid

  /** Those with tiles that pass the filters, of which the first `tiles.length` are on the page. @type {Entry[]} */
  let listed = [];
  /** @type {HTMLElement[]} */
  let tiles = [];
  /** @type {Map<string, Entry[]>} */
  let groups = new Map();

  /** @param {Entry} entry */
  function tileOf(entry) {
    const face = make('span', 'face', entry.thumbnail
      ? Object.assign(make('img', ''), { loading: 'lazy', src: entry.thumbnail, alt: '' })
      : make('span', entry.failure ? 'blank bad' : 'blank', entry.label));
    const badges = make('span', 'badges');
    if (entry.strip) badges.append(make('span', '', `\u25b6\ufe0e ${entry.frames ? count(entry.frames) : ''}`.trim()));
    if (entry.pairs) badges.append(make('span', 'then', 'then & now'));
    if (entry.missing) badges.append(make('span', 'trouble', `${entry.missing.length} missing`));
    else if (entry.thumbnail && (entry.slow ?? entry.failure)) badges.append(make('span', 'trouble', entry.label));
    const tile = Object.assign(make('a', 'tile', face, make('b', '', entry.name), badges), { href: viewer.addressOf(entry), title: entry.name });
    tile.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      viewer.open(entry);
    });
    const { strip, large } = entry;
    if (strip && large) {
      tile.addEventListener('pointerenter', (event) => {
        if (event.pointerType !== 'mouse' || prefersStillness()) return;
        const film = createFilm(strip);
        film.element.style.setProperty('--shape', String(large.shape));
        face.append(film.element);
        film.play();
      });
      tile.addEventListener('pointerleave', () => face.querySelector('.film')?.remove());
    }
    return tile;
  }

  /** @param {string} folder */
  function groupOf(folder) {
    const members = groups.get(folder) ?? [];
    const disk = archiveAround(folder);
    const title = make('h2', '', make('span', '', make('bdi', '', folder || document.title)));
    title.title = folder;
    if (disk) title.append(make('small', 'disk', disk.volume ? `${disk.volume}:` : disk.label));
    title.append(make('small', 'dim', count(filesIn(members))));
    const group = make('section', 'group', title);
    group.style.setProperty('--tiles', String(members.length));
    return group;
  }

  /** @param {number} total */
  function showTiles(total) {
    const parent = byId('groups');
    for (let index = tiles.length; index < Math.min(total, listed.length); index++) {
      if (listed[index].folder !== listed[index - 1]?.folder) parent.append(groupOf(listed[index].folder));
      tiles.push(tileOf(listed[index]));
      parent.lastElementChild?.append(tiles[index]);
    }
    byId('more').hidden = tiles.length === listed.length;
  }

  /** @param {string} id @param {string} title @param {(() => (Node | string)[])[]} rows */
  function showFolded(id, title, rows) {
    const [summary, list] = byId(id).children;
    /** @param {number} start */
    function addRows(start) {
      list.append(...rows.slice(start, start + ROWS_AT_ONCE).map((row) => make('li', '', ...row())));
      if (start + ROWS_AT_ONCE >= rows.length) return;
      const more = make('li', '', button('', () => {
        more.remove();
        addRows(start + ROWS_AT_ONCE);
      }, 'Show more'));
      list.append(more);
    }
    byId(id).hidden = rows.length === 0;
    summary.textContent = title;
    list.replaceChildren();
    addRows(0);
  }

  // ---- Filters

  const search = /** @type {HTMLInputElement} */ (byId('search'));
  const folderChoice = /** @type {HTMLSelectElement} */ (byId('folder'));
  const chosen = { kinds: '', traits: '' };

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const folder = folderChoice.value;
    const passing = ordered.filter((entry) => (!chosen.kinds || entry.kind === chosen.kinds)
      && (!chosen.traits || TRAITS[chosen.traits](entry))
      && (!folder || `${entry.path}/`.startsWith(`${folder}/`))
      && words.every((word) => entry.text.includes(word)));
    const rest = passing.filter((entry) => !hasTile(entry));
    listed = passing.filter(hasTile);
    tiles = [];
    groups = new Map(listed.map((entry) => [entry.folder, []]));
    for (const entry of listed) groups.get(entry.folder)?.push(entry);
    byId('groups').replaceChildren();
    showTiles(TILES_AT_ONCE);
    showFolded('rest', counted(rest.length, 'other file'),
      rest.map((entry) => () => [entry.path, make('span', 'dim', ` ${entry.description ?? ''}`)]));
    byId('rest').toggleAttribute('open', listed.length === 0);
    byId('found').textContent = passing.length === 0 ? 'No file is like that.'
      : passing.length < entries.length ? `${count(filesIn(passing))} of ${counted(filesIn(entries), 'file')}` : '';
    scrollTo(0, 0);
  }

  /** @param {'kinds' | 'traits'} row @param {string} value @param {string} label @param {Entry[]} some */
  function addChip(row, value, label, some) {
    if (some.length === 0) return;
    const chip = button('', () => {
      chosen[row] = chosen[row] === value ? '' : value;
      for (const other of byId(row).querySelectorAll('button')) other.setAttribute('aria-pressed', String(other.value === chosen[row]));
      filter();
    }, `${label} `, make('span', 'dim', count(filesIn(some))));
    chip.value = value;
    chip.setAttribute('aria-pressed', String(value === ''));
    byId(row).append(chip);
  }

  // ---- Keys

  /** The nearest tile in the next row up or down. @param {number} from @param {number} way */
  function tileInNextRow(from, way) {
    const start = tiles[from].getBoundingClientRect();
    let best = from;
    let least = Infinity;
    for (const [offset, tile] of tiles.slice(Math.max(from - 40, 0), from + 40).entries()) {
      const { left, top } = tile.getBoundingClientRect();
      const distance = 100 * Math.abs(top - start.top) + Math.abs(left - start.left);
      if (way * (top - start.top) > 1 && distance < least) [best, least] = [Math.max(from - 40, 0) + offset, distance];
    }
    return best;
  }

  /** @param {number} index */
  function focusTile(index) {
    showTiles(index + 40);
    tiles[index]?.focus();
  }

  document.addEventListener('keydown', (event) => {
    if (viewer.isOpen() || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const at = tiles.indexOf(/** @type {HTMLElement} */ (event.target));
    if (event.target === search && ['ArrowDown', 'Enter'].includes(event.key)) focusTile(0);
    else if (event.target !== search && event.key === '/') search.focus();
    else if (event.key === 'ArrowRight' && (at >= 0 || event.target === document.body)) focusTile(at + 1);
    else if (at < 0) return;
    else if (event.key === 'ArrowLeft') focusTile(at - 1);
    else if (event.key === 'ArrowDown') focusTile(tileInNextRow(at, 1));
    else if (event.key === 'ArrowUp') focusTile(tileInNextRow(at, -1));
    else return;
    event.preventDefault();
  });

  // ---- Start

  addChip('kinds', '', 'All', entries);
  for (const [kind, [, label]] of Object.entries(KINDS)) addChip('kinds', kind, label, entries.filter((entry) => entry.kind === kind));
  for (const [label, test] of Object.entries(TRAITS)) addChip('traits', label, label, entries.filter(test));
  const folders = [...new Set(entries.flatMap((entry) => foldersUpFrom(entry.folder).reverse()))];
  folderChoice.append(new Option('All folders', ''), ...folders.map((folder) => new Option(folder, folder)));
  folderChoice.hidden = folders.length === 0;
  const inside = filesIn(entries.filter((entry) => archiveAround(entry.folder)));
  byId('totals').textContent = counted(filesIn(entries), 'file') + (inside > 0 ? `, ${count(inside)} of them inside archives` : '');
  showFolded('problems', `${counted(data.problems.length, 'problem')} with folders and disks`, data.problems.map((problem) => () => [problem]));

  search.addEventListener('input', filter);
  folderChoice.addEventListener('change', filter);
  byId('more').addEventListener('click', () => showTiles(tiles.length + TILES_AT_ONCE));
  new IntersectionObserver(([sight]) => sight.isIntersecting && showTiles(tiles.length + TILES_AT_ONCE), { rootMargin: '1000px' })
    .observe(byId('more'));

  listed = ordered.filter(hasTile);
  const viewer = createViewer(entries, () => listed, (entry) => focusTile(listed.indexOf(entry)));
  filter();
})();
