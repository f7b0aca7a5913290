// The gallery's view of one entry: its picture, facts, links and command.
/* global button, byId, count, counted, enable, make, showPairs, showPicture */
/* exported createViewer */
'use strict';

/**
 * The address names the entry, so that it can be bookmarked and the Back button closes it.
 * @param {Entry[]} entries @param {() => Entry[]} listed Those that Previous and Next go through.
 * @param {(entry: Entry) => void} onClose
 */
function createViewer(entries, listed, onClose) {
  const MOST_LINKS = 60;
  const dialog = /** @type {HTMLDialogElement} */ (byId('viewer'));
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  /** @type {Entry | undefined} */
  let current;
  let view = 'Render';

  /** @param {Entry} entry */
  const addressOf = (entry) => `#${encodeURIComponent(entry.path)}`;

  /** @param {Link} link */
  function linkTo(link) {
    if (typeof link === 'string') return make('span', '', link);
    const entry = entries[link];
    const anchor = Object.assign(make('a', 'link'), { href: addressOf(entry), title: entry.path });
    if (entry.thumbnail) anchor.append(Object.assign(make('img', ''), { src: entry.thumbnail, alt: '', loading: 'lazy' }));
    anchor.append(make('span', '', entry.name));
    return anchor;
  }

  /** @template T @param {string} title @param {T[]} items @param {(item: T) => Node | string} show */
  function section(title, items, show, className = '') {
    if (items.length === 0) return [];
    const list = make('ul', className, ...items.slice(0, MOST_LINKS).map((item) => make('li', '', show(item))));
    if (items.length > MOST_LINKS) list.append(make('li', 'dim', `and ${count(items.length - MOST_LINKS)} more`));
    return [make('h3', '', title), list];
  }

  /** @param {string} command */
  function commandBox(command) {
    const code = make('code', '', command);
    const copy = button('', async () => {
      getSelection()?.selectAllChildren(code);
      try {
        await navigator.clipboard.writeText(command);
        copy.textContent = 'Copied';
      } catch {
        copy.textContent = 'Selected';
      }
    }, 'Copy');
    return [make('h3', '', 'Command'), make('div', 'command', code, copy)];
  }

  /** @param {Entry} entry */
  function showAbout(entry) {
    const facts = [...(entry.facts ?? []), ...(entry.volume ? [['Volume', entry.volume]] : [])];
    if (entry.members) facts.push(['Files', `${entry.members[0]} to ${entry.members.at(-1)}`]);
    const originals = [...new Set(entry.pairs?.map((pair) => pair.original))];
    const slow = `It was given up after ${counted(entry.slow ?? 0, 'second')}. Allow it more with --time-limit.`;
    const warnings = entry.warnings ?? [];
    const folded = make('details', '', make('summary', 'warning', counted(warnings.length, 'warning')),
      make('ul', 'dim', ...warnings.map((warning) => make('li', '', warning))));
    folded.open = !entry.missing && warnings.length < 4;
    byId('about').replaceChildren(
      ...(entry.failure ? [make('p', 'bad', entry.failure)] : []),
      ...(entry.slow ? [make('p', 'warning', slow)] : []),
      make('dl', '', ...facts.flatMap(([label, value]) => [make('dt', 'dim', label), make('dd', '', value)])),
      ...section('Missing', entry.missing ?? [], ([kind, name]) => make('span', '', name, make('span', 'dim', ` ${kind}`)), 'missing'),
      ...section('Originals', originals, linkTo, 'links'),
      ...section('Uses', entry.uses ?? [], linkTo, 'links'),
      ...section('Used by', entry.usedBy, linkTo, 'links'),
      ...section('Original of', entry.originalOf, linkTo, 'links'),
      ...section('Holds', entry.holds, linkTo, 'links'),
      ...(entry.command ? commandBox(entry.command) : []),
      ...(warnings.length > 0 ? [folded] : []));
  }

  /** @param {Entry} entry */
  function showStage(entry) {
    const [stage, controls] = [byId('stage'), byId('controls')];
    stage.replaceChildren();
    controls.replaceChildren();
    if (entry.pairs) {
      controls.append(make('div', 'segments', ...['Wipe', 'Side by side', 'Render'].map((name) => {
        const choice = button('', () => changeView(entry, name), name);
        choice.setAttribute('aria-pressed', String(name === view));
        return choice;
      })));
    }
    const large = entry.large ?? (entry.thumbnail ? { file: entry.thumbnail, width: Infinity, shape: 960 / 700 } : null);
    if (entry.pairs && view !== 'Render') showPairs(entry.pairs, view === 'Wipe', stage, controls);
    else if (large) showPicture(entry, large, stage, controls);
    else stage.append(make('p', 'blank', entry.label));
  }

  /** @param {Entry} entry @param {string} name */
  function changeView(entry, name) {
    view = name;
    showStage(entry);
    /** @type {?HTMLElement} */ (dialog.querySelector('[aria-pressed="true"]'))?.focus();
  }

  /** @param {Entry} entry */
  function show(entry) {
    const index = listed().indexOf(entry);
    current = entry;
    view = entry.pairs ? 'Wipe' : 'Render';
    byId('name').textContent = entry.name;
    byId('where').textContent = entry.folder;
    byId('position').textContent = index < 0 ? '' : `${count(index + 1)} of ${count(listed().length)}`;
    const focused = document.activeElement;
    enable('previous', index > 0);
    enable('next', index >= 0 && index + 1 < listed().length);
    showStage(entry);
    showAbout(entry);
    if (!dialog.open) dialog.showModal();
    if (!focused?.matches('#viewer .top button:enabled')) dialog.focus();
    dialog.scrollTop = byId('about').scrollTop = 0;
  }

  /** @param {number} by */
  function step(by) {
    const index = current ? listed().indexOf(current) : -1;
    const entry = index < 0 ? undefined : listed()[index + by];
    if (!entry) return;
    history.replaceState(null, '', addressOf(entry));
    show(entry);
  }

  function close() {
    const entry = current;
    if (!entry) return;
    current = undefined;
    dialog.close();
    byId('stage').replaceChildren();
    if (location.hash) history.replaceState(null, '', location.pathname);
    onClose(entry);
  }

  function followAddress() {
    let entry;
    try {
      entry = byPath.get(decodeURIComponent(location.hash.slice(1)));
    } catch {
      // Not an address of ours.
    }
    if (!entry) close();
    else if (entry !== current) show(entry);
  }

  byId('previous').addEventListener('click', () => step(-1));
  byId('next').addEventListener('click', () => step(1));
  byId('close').addEventListener('click', close);
  dialog.addEventListener('cancel', close);
  dialog.addEventListener('keydown', (event) => {
    const target = /** @type {Element} */ (event.target);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') close();
    else if (event.key === 'ArrowLeft' && !target.matches('input')) step(-1);
    else if (event.key === 'ArrowRight' && !target.matches('input')) step(1);
    else if (event.key === ' ' && !target.matches('button, summary')) /** @type {?HTMLElement} */ (dialog.querySelector('.play'))?.click();
    else if (event.key.toLowerCase() === 't' && current?.pairs) changeView(current, view === 'Render' ? 'Wipe' : 'Render');
    else return;
    event.preventDefault();
  });

  // A swipe turns the page, except on the wipe, which has its own use for it.
  let touchedAt = NaN;
  byId('stage').addEventListener('pointerdown', (event) => {
    touchedAt = event.pointerType === 'touch' && view !== 'Wipe' ? event.clientX : NaN;
  });
  byId('stage').addEventListener('pointerup', (event) => {
    if (Math.abs(event.clientX - touchedAt) > 60) step(Math.sign(touchedAt - event.clientX));
  });
  addEventListener('hashchange', followAddress);
  followAddress();

  return {
    addressOf,
    isOpen: () => dialog.open,
    /** @param {Entry} entry */
    open(entry) {
      history.pushState(null, '', addressOf(entry));
      show(entry);
    },
  };
}
