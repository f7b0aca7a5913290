// The gallery's large pictures: a still, a film, or then and now.
/* global button, count, createWipe, make */
/* exported createFilm, prefersStillness, showPairs, showPicture */
'use strict';

const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Plays a strip of frames in an element that fills its parent. It stops by itself once that has left the page.
 * @param {Strip} strip @param {(frame: number) => void} [onFrame]
 */
function createFilm(strip, onFrame) {
  const LONGEST_MS = 160; // A long film is sped up rather than shown as slides.
  const interval = Math.min((1000 * strip.seconds) / strip.frames, LONGEST_MS);
  const image = Object.assign(make('img', ''), { src: strip.file, alt: '' });
  const element = make('span', 'film', image);
  image.style.height = `${100 * strip.frames}%`;
  let frame = 0;
  let timer = 0;

  /** @param {number} index */
  function seek(index) {
    frame = index % strip.frames;
    image.style.top = `${-100 * frame}%`;
    onFrame?.(frame);
  }
  function pause() {
    clearInterval(timer);
    timer = 0;
  }
  function play() {
    timer ||= setInterval(() => (element.isConnected ? image.complete && seek(frame + 1) : pause()), interval);
  }
  return { element, seek, play, pause, isPlaying: () => timer !== 0 };
}

/** A box of the picture's displayed shape. @param {Shaped} picture @param {string} alt */
function framedPicture(picture, alt, file = picture.file) {
  const box = make('div', 'framed', Object.assign(make('img', ''), { src: file, alt }));
  box.style.setProperty('--shape', String(picture.shape));
  box.classList.toggle('coarse', picture.width < 480);
  return box;
}

/** @param {string} label @param {number} steps @param {(step: number) => void} action */
function stepSlider(label, steps, action) {
  const slider = Object.assign(make('input', ''), { type: 'range', min: '0', max: String(steps - 1), value: '0' });
  slider.setAttribute('aria-label', label);
  slider.addEventListener('input', () => action(slider.valueAsNumber));
  return slider;
}

/** @param {Entry} entry @param {Shaped} large @param {HTMLElement} stage @param {HTMLElement} controls */
function showPicture(entry, large, stage, controls) {
  const box = framedPicture(large, entry.name);
  stage.append(box);
  const { strip } = entry;
  if (!strip) return;

  const caption = make('span', 'dim caption');
  const slider = stepSlider('Frame', strip.frames, (step) => {
    setPlaying(false);
    box.append(film.element);
    film.seek(step);
  });
  const film = createFilm(strip, (step) => {
    const total = entry.frames ?? strip.frames;
    slider.valueAsNumber = step;
    caption.textContent = `${count(Math.floor((step * total) / strip.frames) + 1)} of ${count(total)}`;
  });
  const toggle = button('play', () => setPlaying(!film.isPlaying()));

  /** @param {boolean} playing */
  function setPlaying(playing) {
    if (playing) box.append(film.element);
    (playing ? film.play : film.pause)();
    toggle.textContent = playing ? 'Pause' : 'Play';
  }
  controls.append(toggle, slider, caption);
  setPlaying(!prefersStillness());
}

/**
 * @param {Original[]} pairs @param {boolean} wiped Or else side by side.
 * @param {HTMLElement} stage @param {HTMLElement} controls
 */
function showPairs(pairs, wiped, stage, controls) {
  const holder = make('div', 'pair');
  const verdict = make('p', 'verdict');
  let cut = () => 50;

  /** @param {number} index */
  function show(index) {
    const { then, now, psnr, frame, mode } = pairs[index];
    const sides = [
      { name: 'then', content: framedPicture(then, 'The original') },
      { name: 'now', content: framedPicture(then, 'Our render', now) },
    ];
    holder.style.setProperty('--shape', String(then.shape));
    if (wiped) {
      const wipe = createWipe(sides[0], sides[1], cut());
      cut = () => wipe.slider.valueAsNumber;
      holder.replaceChildren(wipe.element);
    } else {
      holder.replaceChildren(...sides.map(({ name, content }) => make('figure', '', content, make('figcaption', 'dim', name))));
    }
    verdict.replaceChildren(make('b', '', psnr === null ? 'Identical' : `PSNR ${psnr.toFixed(1)} dB`),
      make('span', 'dim', ` \u00b7 frame ${frame} \u00b7 ${mode}`));
  }
  stage.append(holder);
  controls.append(verdict);
  if (pairs.length > 1) controls.append(stepSlider('Original', pairs.length, show));
  show(0);
}
