import { PVPageButtons, PVPageControl, PVPages } from 'pvview';
import { find } from '../common/dom.js';
import { lockUntilValid } from './form-lock.js';
import { scrubLottie } from './lottie.js';

// The markup is already a working tour. This takes over wherever the user has got to.
const pages = new PVPages(find('#tour'), { label: 'Welcome to Sprig', wheel: 'any' });

new PVPageControl(find('#dots'), pages);
new PVPageButtons(pages, { back: find('#back'), next: find('#next'), duration: 900 });
find('#links').hidden = true;
find('#controls').hidden = false;

scrubLottie(pages, 1, find('#growth'), './art/growth.json');
lockUntilValid(pages, 2, find<HTMLFormElement>('#details'));

const name = find<HTMLInputElement>('#name');
const writeTag = () => find('#tag').replaceChildren(name.value.trim());
name.addEventListener('input', writeTag);
writeTag();
