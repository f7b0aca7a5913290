/* global button, byId, count, counted, createWipe, enable, make */
'use strict';

/**
 * @typedef {'different' | 'unreadable' | 'size' | 'missing' | 'extra' | 'same'} Status
 * @typedef {'reference' | 'picture' | 'heat'} Role
 * @typedef {'side' | 'wipe' | 'blink' | 'heat'} View
 * @typedef {{file: string, width: number, height: number, pixel_aspect: number}} Picture
 * @typedef {{width: number, height: number}} Size
 *
 * @typedef {object} Pair The figures are null if nothing was measured.
 * @property {string} name
 * @property {?string} sequence
 * @property {?number} frame
 * @property {Status} status
 * @property {string} reason
 * @property {boolean} identical
 * @property {?number} max_error
 * @property {?number} mean_error
 * @property {?number} psnr
 * @property {?number} percent_changed
 * @property {?number} percent_beyond
 * @property {?number} percent_perceptual
 * @property {Record<Role, ?Picture>} images
 *
 * @typedef {{picture: string, reference: string, thresholds: {tolerance: number, text: string}, pairs: Pair[]}} Results
 */

(() => {
  /** In the order of the list. @type {Record<Status, {label: string, meaning: string}>} */
  const STATUSES = {
    different: { label: 'Different', meaning: 'Different' },
    unreadable: { label: 'Unreadable', meaning: 'Cannot be read' },
    size: { label: 'Other size', meaning: 'The sizes differ' },
    missing: { label: 'Missing', meaning: 'Only the reference exists' },
    extra: { label: 'Extra', meaning: 'Only the new picture exists' },
    same: { label: 'Passed', meaning: 'Passed, within the thresholds' },
  };
  /** @type {Record<View, string>} */
  const VIEWS = { side: 'Side by side', wipe: 'Wipe', blink: 'Blink', heat: 'Heat map' };
  /** @type {Record<Role, string>} */
  const ROLES = { reference: 'Reference', picture: 'New', heat: 'Heat map' };
  const ROWS_AT_ONCE = 50;
  const BLINK_MS = 600;
  const LARGEST_PIXEL = 64;

  // ---- Elements

  /** @param {string} id */
  const fromTemplate = (id) =>
    /** @type {Element} */ (/** @type {HTMLTemplateElement} */ (byId(id)).content.children[0].cloneNode(true));

  /** @template {string} K @param {Record<K, unknown>} table */
  const keysOf = (table) => /** @type {K[]} */ (Object.keys(table));

  /** @param {Picture} picture */
  const addressOf = (picture) => picture.file.split('/').map(encodeURIComponent).join('/');

  /** @param {number} value @param {number} low @param {number} high */
  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

  // ---- Words and figures

  /** Three significant digits, so that a tiny error does not read as none. @param {?number} value */
  function figure(value) {
    if (value === null) return '\u2013';
    return value > 0 && value < 0.0001 ? value.toExponential(1) : String(Number(value.toPrecision(3)));
  }

  /** Reads as 0% or 100% only if it is exactly that. @param {?number} value */
  function percent(value) {
    if (value === null) return '\u2013';
    if (value > 0 && value < 0.001) return '<0.001%';
    return value > 99.9 && value < 100 ? '>99.9%' : `${figure(value)}%`;
  }

  /** @param {Pair} pair */
  const fails = (pair) => pair.status !== 'same';

  /** @param {Pair} pair */
  const meaningOf = (pair) => (pair.identical && !fails(pair) ? 'Identical' : STATUSES[pair.status].meaning);

  /** @param {Pair} pair */
  function gistOf(pair) {
    if (pair.identical || pair.mean_error === null) return meaningOf(pair);
    return `mean ${figure(pair.mean_error)} \u00b7 ${percent(pair.percent_changed)} of pixels`;
  }

  /** @param {Pair} a @param {Pair} b */
  const worstFirst = (a, b) => (b.mean_error ?? 0) - (a.mean_error ?? 0) || (b.max_error ?? 0) - (a.max_error ?? 0);

  /** @type {Results} */
  const report = JSON.parse(byId('data').textContent ?? '');
  /** @type {Pair | undefined} */
  let current;

  // ---- The summary

  function showSummary() {
    const total = report.pairs.length;
    const failed = report.pairs.filter(fails).length;
    const outcome = failed ? 'failed' : report.pairs.every((pair) => pair.identical) ? 'identical' : 'passed';
    let verdict = `${failed ? `${count(failed)} of` : 'All'} ${counted(total, 'pair')} ${outcome}`;
    if (total === 1) verdict = `The pictures ${failed ? 'do not match' : outcome === 'passed' ? 'match' : 'are identical'}`;
    if (total === 1 && report.pairs[0].status === 'unreadable') verdict = 'The pictures could not be compared';
    byId('verdict').textContent = total ? verdict : 'Nothing was compared';
    byId('verdict').className = failed || !total ? 'different' : 'same';
    byId('sources').append('New ', make('b', '', report.picture), ' against reference ', make('b', '', report.reference));
    byId('sources').append(` \u00b7 ${report.thresholds.text}`);

    addStatusFilter(null, `All ${count(total)}`);
    for (const { status, pairs } of groups) {
      addStatusFilter(status, `${STATUSES[status].label} ${count(pairs.length)}`);
      byId('shares').appendChild(make('span', status)).style.flexGrow = String(pairs.length);
    }
  }

  /** @param {?Status} status @param {string} label */
  function addStatusFilter(status, label) {
    const chip = button(status ? `dot ${status}` : '', choose, label);
    chip.setAttribute('aria-pressed', String(status === onlyStatus));
    byId('statuses').append(chip);

    function choose() {
      onlyStatus = status;
      for (const other of byId('statuses').children) other.setAttribute('aria-pressed', String(other === chip));
      applyFilter();
    }
  }

  // ---- The list

  /** The pairs of one status. There may be thousands, so only the matches from `start` to `end` have rows. */
  class Group {
    /** @param {Status} status */
    constructor(status) {
      this.status = status;
      this.pairs = report.pairs.filter((pair) => pair.status === status).sort(worstFirst);
      this.matches = this.pairs;
      this.tally = make('span', 'dim');
      this.rows = make('div', '');
      this.start = 0;
      this.end = 0;
      this.earlier = button('more', () => this.cover(this.start - ROWS_AT_ONCE, this.end), 'Show earlier');
      this.more = button('more', () => this.cover(this.start, this.end + ROWS_AT_ONCE), 'Show more');
      const label = STATUSES[status].label + (status === 'different' ? ', worst first' : '');
      const summary = make('summary', '', make('span', 'dot', label), this.tally);
      this.element = make('details', status, summary, this.earlier, this.rows, this.more);
      this.element.addEventListener('toggle', () => {
        this.unfold(this.element.open);
        showPosition();
      });
    }

    /** @param {(pair: Pair) => boolean} test */
    filter(test) {
      this.matches = this.pairs.filter(test);
      this.tally.textContent = count(this.matches.length);
      this.element.hidden = !this.matches.length;
      this.restartAt(0);
    }

    /** @param {number} index */
    restartAt(index) {
      this.start = this.end = index;
      this.rows.replaceChildren();
    }

    /** @param {boolean} open */
    unfold(open) {
      this.element.open = open;
      if (open) this.cover(this.start, this.start + ROWS_AT_ONCE);
    }

    /** Adds rows at either end, until these matches have them. @param {number} start @param {number} end */
    cover(start, end) {
      while (this.start > Math.max(start, 0)) this.rows.prepend(makeRow(this.matches[--this.start]));
      while (this.end < Math.min(end, this.matches.length)) this.rows.append(makeRow(this.matches[this.end++]));
      this.earlier.hidden = this.start === 0;
      this.more.hidden = this.end === this.matches.length;
    }

    /** @param {Pair} pair */
    rowOf(pair) {
      const index = this.element.open ? this.matches.indexOf(pair) : -1;
      if (index < 0) return undefined;
      if (index < this.start - ROWS_AT_ONCE || index > this.end + ROWS_AT_ONCE) this.restartAt(index);
      this.cover(index - ROWS_AT_ONCE / 2, index + ROWS_AT_ONCE / 2);
      return this.rows.children[index - this.start];
    }
  }

  const groups = keysOf(STATUSES).map((status) => new Group(status)).filter((group) => group.pairs.length);
  const filterBox = /** @type {HTMLInputElement} */ (byId('filter'));
  const noMatch = make('p', 'dim', 'No pair matches.');
  /** @type {?Status} */
  let onlyStatus = null;

  /** The pairs that the list offers: those that match the filter and are not folded away. */
  const listed = () => groups.flatMap((group) => (group.element.open ? group.matches : []));

  /** @param {Pair} pair */
  function makeRow(pair) {
    const picture = pair.images.picture ?? pair.images.reference;
    const thumbnail = make('span', 'thumbnail');
    if (picture) {
      const { width, height } = sizeOf(picture);
      const scale = Math.min(56 / width, 40 / height);
      const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
      thumbnail.append(Object.assign(new Image(), size, { loading: 'lazy', alt: '', src: addressOf(picture) }));
    }
    const open = () => {
      select(pair);
      if (byId('name').getBoundingClientRect().top < 0) byId('viewer').scrollIntoView();
    };
    return button('row', open, thumbnail, make('span', '', make('b', '', pair.name), make('small', 'dim', gistOf(pair))));
  }

  function applyFilter() {
    const words = filterBox.value.toLowerCase().split(/\s+/);
    for (const group of groups) {
      const wanted = onlyStatus === null || onlyStatus === group.status;
      group.filter((pair) => wanted && words.every((word) => pair.name.toLowerCase().includes(word)));
    }
    const onlyPasses = !groups.some((group) => group.status !== 'same' && group.matches.length);
    for (const group of groups) group.unfold(group.status !== 'same' || onlyPasses);
    const pairs = listed();
    noMatch.hidden = pairs.length > 0;
    if (pairs.length && !(current && pairs.includes(current))) select(pairs[0]);
    else showPosition();
  }

  /** Marks the current pair's row, and says where in the list it is. */
  function showPosition() {
    if (!current) return;
    const pairs = listed();
    const index = pairs.indexOf(current);
    byId('position').textContent = index < 0 ? '' : `${count(index + 1)} of ${count(pairs.length)}`;
    enable('previous', index > 0);
    enable('next', index + 1 < pairs.length);
    byId('list').querySelector('[aria-current]')?.removeAttribute('aria-current');
    for (const group of groups) group.rowOf(current)?.setAttribute('aria-current', 'true');
  }

  /** Scrolls the list alone: scrollIntoView() would also move the page away from the pictures. */
  function revealRow() {
    const list = byId('list');
    const row = list.querySelector('[aria-current]')?.getBoundingClientRect();
    if (!row) return;
    const bounds = list.getBoundingClientRect();
    list.scrollTop += Math.min(row.top - row.height - bounds.top, 0) + Math.max(row.bottom - bounds.bottom, 0);
  }

  /** @param {Pair | undefined} pair */
  function select(pair) {
    if (!pair || pair === current) return;
    if (!pair.sequence || pair.sequence !== current?.sequence) Object.assign(camera, WHOLE);
    current = pair;
    showPair(pair);
    showPosition();
    revealRow();
    for (const plot of plots.values()) plot.mark(pair);
  }

  /** @param {number} by */
  function stepPair(by) {
    const pairs = listed();
    if (current) select(pairs[pairs.indexOf(current) + by]);
  }

  // ---- The viewer

  const stage = byId('stage');
  /** @type {View} */
  let view = 'side';
  /** @type {HTMLInputElement | undefined} */
  let wipeSlider;
  let blinking = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  let blinkTimer = 0;

  /** @param {Pair} pair */
  function showPair(pair) {
    byId('name').textContent = pair.name;
    byId('status').textContent = meaningOf(pair);
    byId('status').className = `dot ${pair.status}`;
    byId('reason').textContent = pair.reason;
    showFigures(pair);
    showPictures();
  }

  /** @param {Pair} pair */
  function showFigures(pair) {
    byId('figures').hidden = pair.max_error === null;
    /** @param {string} label @param {?number} value */
    function share(label, value) {
      const meter = make('dd', `meter ${pair.status}`);
      meter.style.setProperty('--share', `${value ?? 0}%`);
      return [make('dt', '', label), meter, make('dd', '', percent(value))];
    }
    const { tolerance } = report.thresholds;
    byId('pixels').replaceChildren(
      ...share('differ at all', pair.percent_changed),
      ...(tolerance > 0 ? share(`differ by over ${counted(tolerance, 'level')}`, pair.percent_beyond) : []),
      ...share('differ visibly', pair.percent_perceptual),
    );
    const psnr = pair.psnr === null ? (pair.identical ? '\u221e' : '\u2013') : `${pair.psnr.toFixed(1)} dB`;
    const errors = [['largest', figure(pair.max_error)], ['mean', figure(pair.mean_error)], ['PSNR', psnr]];
    byId('errors').replaceChildren(...errors.map(([name, text]) => make('div', '', make('dt', '', name), make('dd', '', text))));
  }

  /** @param {Pair} pair @param {View} wanted */
  function offers({ images }, wanted) {
    return wanted === 'side' || Boolean(wanted === 'heat' ? images.heat : images.picture && images.reference);
  }

  /** @param {View} wanted */
  function setView(wanted) {
    if (!current || !offers(current, wanted)) return;
    view = wanted;
    showPictures();
  }

  function showPictures() {
    if (!current) return;
    const pair = current;
    const shown = offers(pair, view) ? view : 'side';
    for (const name of keysOf(VIEWS)) {
      enable(`view-${name}`, offers(pair, name));
      byId(`view-${name}`).setAttribute('aria-pressed', String(name === shown));
    }
    clearInterval(blinkTimer);
    placed = [];
    /** @param {Role} role */
    const pane = (role) => makePane(pair, role, shown !== 'side');
    if (shown === 'wipe') {
      const left = { name: 'reference', content: pane('reference') };
      const wipe = createWipe(left, { name: 'new', content: pane('picture') }, wipeSlider?.valueAsNumber);
      wipeSlider = wipe.slider;
      stage.replaceChildren(wipe.element);
    } else if (shown === 'blink') {
      const pause = Object.assign(button('', () => setBlinking(!blinking)), { id: 'pause' });
      const controls = make('div', 'under', pause, button('', flipByHand, 'Flip'));
      stage.replaceChildren(make('div', 'blink', pane('reference'), pane('picture')), controls);
      setBlinking(blinking);
    } else {
      /** @type {Role[]} */
      const roles = shown === 'heat' ? [] : ['reference', 'picture'];
      if (pair.images.heat) roles.push('heat');
      stage.replaceChildren(make('div', 'panes', ...roles.map(pane)));
      if (pair.images.heat) stage.append(fromTemplate('legend'));
    }
    const { width, height } = extent();
    stage.style.setProperty('--shape', placed.length ? `${width} / ${height}` : '4');
    layOut();
  }

  /** A picture's displayed size, in heights of its pixels. @param {Picture} picture @returns {Size} */
  function sizeOf(picture) {
    return { width: picture.width * picture.pixel_aspect, height: picture.height };
  }

  /** @param {Pair} pair @param {Role} role @param {boolean} overlaid */
  function makePane(pair, role, overlaid) {
    const picture = pair.images[role];
    const port = make('div', 'port');
    const caption = make('figcaption', '', make('b', '', ROLES[role]));
    if (picture) {
      // Pixels that were compared with each other must lie on each other, even if only one file records their shape.
      const { reference } = pair.images;
      const aligned = overlaid && reference?.width === picture.width && reference.height === picture.height;
      const image = Object.assign(new Image(), { alt: `${ROLES[role]}: ${pair.name}`, src: addressOf(picture) });
      image.addEventListener('error', () => port.append(make('p', 'bad', `${picture.file} is not in the report's folder`)));
      port.append(image);
      placed.push({ image, port, size: sizeOf(aligned ? reference : picture) });
      const shape = picture.pixel_aspect === 1 ? '' : `, pixel\u00a0aspect\u00a0${figure(picture.pixel_aspect)}`;
      if (role !== 'heat') caption.append(make('span', 'dim', `${picture.width} \u00d7 ${picture.height}${shape}`));
      listenForPanning(port);
    } else {
      port.append(make('p', 'dim', pair.status === 'missing' || pair.status === 'extra' ? 'Does not exist' : 'No picture to show'));
    }
    return make('figure', `pane ${role}`, caption, port);
  }

  const flip = () => stage.querySelector('.blink')?.classList.toggle('flipped');

  /** @param {boolean} on */
  function setBlinking(on) {
    blinking = on;
    byId('pause').textContent = on ? 'Pause' : 'Play';
    clearInterval(blinkTimer);
    if (on) blinkTimer = setInterval(flip, BLINK_MS);
  }

  function flipByHand() {
    if (!stage.querySelector('.blink')) setView('blink');
    if (flip() !== undefined) setBlinking(false);
  }

  // ---- Zoom and pan, which all panes share

  /** `scale` is CSS pixels for a picture's pixel, or null to fit. `x` and `y`, from 0 to 1, are the point in the middle. */
  const WHOLE = { scale: /** @type {?number} */ (null), x: 0.5, y: 0.5 };
  const camera = { ...WHOLE };
  /** @type {{image: HTMLImageElement, port: HTMLElement, size: Size}[]} */
  let placed = [];

  /** The size that holds every picture on show. */
  function extent() {
    return { width: Math.max(...placed.map(({ size }) => size.width)), height: Math.max(...placed.map(({ size }) => size.height)) };
  }

  function measure() {
    const port = placed[0].port.getBoundingClientRect();
    const { width, height } = extent();
    const fit = Math.min(port.width / width, port.height / height);
    const scale = camera.scale ?? fit;
    return { port, fit, scale, width: width * scale, height: height * scale };
  }

  function layOut() {
    byId('tools').hidden = !placed.length;
    if (!placed.length) return;
    const { port, fit, scale, width, height } = measure();
    const marginX = Math.min(port.width / width, 1) / 2;
    const marginY = Math.min(port.height / height, 1) / 2;
    camera.x = clamp(camera.x, marginX, 1 - marginX);
    camera.y = clamp(camera.y, marginY, 1 - marginY);
    for (const { image, size } of placed) {
      Object.assign(image.style, {
        left: `${port.width / 2 - camera.x * width}px`,
        top: `${port.height / 2 - camera.y * height}px`,
        width: `${size.width * scale}px`,
        height: `${size.height * scale}px`,
        imageRendering: scale * devicePixelRatio >= 1 ? 'pixelated' : 'auto', // Shrinking must not drop lone pixels.
      });
    }
    stage.classList.toggle('zoomed', scale > fit);
    byId('fit').textContent = `${camera.scale === null ? 'Fit, ' : ''}${Math.round(scale * 100)}%`;
    enable('zoom-out', camera.scale !== null);
    enable('zoom-in', scale < LARGEST_PIXEL);
  }

  /** Keeps still the point that lies (dx, dy) from a pane's middle. @param {number} wanted */
  function zoomTo(wanted, dx = 0, dy = 0) {
    if (!placed.length) return;
    const { fit, scale, width, height } = measure();
    const next = Math.max(Math.min(wanted, LARGEST_PIXEL), fit);
    camera.x += (dx / width) * (1 - scale / next);
    camera.y += (dy / height) * (1 - scale / next);
    camera.scale = next > fit ? next : null;
    layOut();
  }

  /** Goes to the next power of two, at which all rows of pixels are equally high. @param {1 | -1} by */
  function stepZoom(by, dx = 0, dy = 0) {
    if (!placed.length) return;
    const power = Math.log2(measure().scale);
    zoomTo(2 ** (by > 0 ? Math.floor(power + 0.2) + 1 : Math.ceil(power) - 1), dx, dy);
  }

  /** @param {HTMLElement} port */
  function listenForPanning(port) {
    /** @param {MouseEvent} event @returns {[number, number]} */
    function fromMiddle(event) {
      const bounds = port.getBoundingClientRect();
      return [event.clientX - bounds.left - bounds.width / 2, event.clientY - bounds.top - bounds.height / 2];
    }
    let last = { x: 0, y: 0 };
    port.addEventListener('pointerdown', (event) => {
      if (event.button !== 0 || !stage.classList.contains('zoomed')) return;
      event.stopPropagation(); // Or a wipe would move its divider here.
      port.setPointerCapture(event.pointerId);
      last = { x: event.clientX, y: event.clientY };
    });
    port.addEventListener('pointermove', (event) => {
      if (!port.hasPointerCapture(event.pointerId) || !event.isPrimary) return;
      const { width, height } = measure();
      camera.x -= (event.clientX - last.x) / width;
      camera.y -= (event.clientY - last.y) / height;
      last = { x: event.clientX, y: event.clientY };
      layOut();
    });
    port.addEventListener('dblclick', (event) => stepZoom(event.shiftKey ? -1 : 1, ...fromMiddle(event)));
    port.addEventListener('wheel', (event) => {
      if (!event.ctrlKey && !event.metaKey) return; // A pinch on a touchpad also comes with Ctrl.
      event.preventDefault();
      zoomTo(measure().scale * 2 ** (clamp(-event.deltaY, -25, 25) / 50), ...fromMiddle(event));
    }, { passive: false });
  }

  // ---- The plots

  /** A sequence's mean error, with a bar for each frame. A frame that could not be measured is a pale full bar. */
  class Plot {
    /** @param {string} name @param {Pair[]} frames */
    constructor(name, frames) {
      this.frames = frames.sort((a, b) => (a.frame ?? 0) - (b.frame ?? 0));
      this.failed = frames.filter(fails).length;
      this.peak = frames.reduce((most, pair) => Math.max(most, pair.mean_error ?? 0), 0);
      this.index = -1;
      this.readout = make('output', '');
      this.readout.setAttribute('aria-live', 'off');
      this.area = make('div', 'plot', this.draw());
      this.cursor = /** @type {Element} */ (this.area.querySelector('.cursor'));
      this.area.tabIndex = 0;
      const aria = { role: 'slider', 'aria-label': `Frame of ${name}`, 'aria-valuemax': frames.length - 1, 'aria-valuenow': 0 };
      for (const [key, value] of Object.entries(aria)) this.area.setAttribute(key, String(value));
      this.listen();

      const tally = `${count(this.failed)} of ${counted(frames.length, 'frame')} failed`;
      const scale = this.peak ? `mean error by frame, from 0 to ${figure(this.peak)}` : 'no error was measured';
      const ends = [frames[0], frames[frames.length - 1]].map((pair) => make('span', '', String(pair.frame)));
      this.element = make('div', 'card sequence',
        make('div', 'bar', make('h2', '', name), make('span', 'dim', `${tally} \u00b7 ${scale}`)),
        this.area,
        make('div', 'axis dim', ends[0], this.readout, ends[1]));
    }

    draw() {
      const paths = { different: '', same: '', unmeasured: '' };
      this.frames.forEach((pair, index) => {
        const kind = !fails(pair) ? 'same' : pair.mean_error === null ? 'unmeasured' : 'different';
        const share = (pair.mean_error ?? 0) / (this.peak || 1);
        const height = kind === 'unmeasured' ? 100 : Math.max(100 * share, kind === 'same' ? 2 : 5);
        paths[kind] += `M${index + 0.1} 100v-${height.toFixed(1)}h.8V100z`;
      });
      const svg = fromTemplate('plot');
      svg.setAttribute('viewBox', `0 0 ${this.frames.length} 100`);
      for (const [kind, path] of Object.entries(paths)) svg.querySelector(`.${kind}`)?.setAttribute('d', path);
      return svg;
    }

    listen() {
      this.area.addEventListener('click', (event) => select(this.frameAt(event)));
      this.area.addEventListener('pointermove', (event) => this.describe(this.frameAt(event)));
      this.area.addEventListener('pointerleave', () => this.describe(this.frames[this.index]));
      this.area.addEventListener('keydown', (event) => {
        const targets = { ArrowLeft: this.index - 1, ArrowRight: this.index + 1, Home: 0, End: Infinity };
        const key = keysOf(targets).find((name) => name === event.key);
        if (!key || event.altKey) return;
        event.preventDefault();
        select(this.frames[clamp(targets[key], 0, this.frames.length - 1)]);
      });
    }

    /** Where bars are too thin to aim at, the worst one near the pointer is meant. @param {MouseEvent} event */
    frameAt(event) {
      const bounds = this.area.getBoundingClientRect();
      const perPixel = this.frames.length / bounds.width;
      const index = clamp(Math.floor((event.clientX - bounds.left) * perPixel), 0, this.frames.length - 1);
      const reach = Math.floor(3 * perPixel);
      const near = [this.frames[index], ...this.frames.slice(Math.max(index - reach, 0), index + reach + 1)];
      return near.sort((a, b) => Number(fails(b)) - Number(fails(a)) || worstFirst(a, b))[0];
    }

    /** @param {Pair | undefined} pair */
    describe(pair) {
      this.readout.textContent = pair ? `Frame ${pair.frame}: ${gistOf(pair)}` : '';
    }

    /** @param {Pair} pair The current pair, of whatever sequence. */
    mark(pair) {
      const index = this.frames.indexOf(pair);
      if (index === this.index) return;
      this.index = index;
      this.cursor.setAttribute('x', String(index));
      this.cursor.setAttribute('width', index < 0 ? '0' : '1');
      this.describe(this.frames[index]);
      this.area.setAttribute('aria-valuenow', String(Math.max(index, 0)));
      this.area.setAttribute('aria-valuetext', this.readout.value);
    }
  }

  /** @type {Map<?string, Plot>} */
  const plots = new Map();

  function showPlots() {
    /** @type {Map<string, Pair[]>} */
    const sequences = new Map();
    for (const pair of report.pairs) {
      if (pair.sequence === null) continue;
      if (!sequences.has(pair.sequence)) sequences.set(pair.sequence, []);
      sequences.get(pair.sequence)?.push(pair);
    }
    for (const [name, frames] of sequences) if (frames.length > 1) plots.set(name, new Plot(name, frames));
    const ranked = [...plots.values()].sort((a, b) => Math.sign(b.failed) - Math.sign(a.failed) || b.peak - a.peak);
    for (const plot of ranked) byId('sequences').append(plot.element);
  }

  /** @param {number} by */
  function stepFrame(by) {
    const plot = plots.get(current?.sequence ?? null);
    if (plot) select(plot.frames[plot.index + by]);
    else if (!plots.size) stepPair(by);
  }

  // ---- Keys and buttons

  /** @type {Map<string, () => void>} */
  const keys = new Map(Object.entries({
    j: () => stepPair(1),
    k: () => stepPair(-1),
    arrowright: () => stepFrame(1),
    arrowleft: () => stepFrame(-1),
    b: flipByHand,
    '+': () => stepZoom(1),
    '=': () => stepZoom(1),
    '-': () => stepZoom(-1),
    0: () => zoomTo(0),
    '/': () => filterBox.focus(),
  }));

  keysOf(VIEWS).forEach((name, index) => {
    keys.set(String(index + 1), () => setView(name));
    byId('views').append(Object.assign(button('', () => setView(name), VIEWS[name]), { id: `view-${name}` }));
  });

  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target === filterBox) {
      if (event.key === 'Enter' || event.key === 'Escape') filterBox.blur();
      return;
    }
    const action = keys.get(event.key.toLowerCase());
    if (!action || (event.target === wipeSlider && event.key.startsWith('Arrow'))) return;
    event.preventDefault();
    action();
  });
  byId('previous').addEventListener('click', () => stepPair(-1));
  byId('next').addEventListener('click', () => stepPair(1));
  byId('zoom-in').addEventListener('click', () => stepZoom(1));
  byId('zoom-out').addEventListener('click', () => stepZoom(-1));
  byId('fit').addEventListener('click', () => zoomTo(0));
  filterBox.addEventListener('input', applyFilter);
  new ResizeObserver(layOut).observe(stage);

  byId('report').hidden = false;
  byId('viewer').hidden = !report.pairs.length;
  byId('list').append(...groups.map((group) => group.element), noMatch);
  showSummary();
  showPlots();
  applyFilter();
})();
