import { PVView, storyboard } from 'pvview';
import { parametersOf, type Scene, transitionsOf } from './model.js';

function delegateOf(scene: Scene) {
  const views = scene.items.map(({ name, css, text = '' }) => {
    const element = document.createElement('div');
    element.style.cssText = css;
    element.textContent = text;
    return [name, element] as const;
  });
  return storyboard({
    views: Object.fromEntries(views),
    transitions: transitionsOf(scene).map((items) =>
      Object.fromEntries(
        items.map(({ name, cues }) => [name, cues.map((cue) => cue.effect.build(parametersOf(cue)))]),
      ),
    ),
  });
}

/** The scene as a running tour. `update` shows an edit, at the position that the tour is at. */
export function createPreview(host: HTMLElement, scene: Scene) {
  host.style.cssText = scene.css;
  const view = new PVView(host, { label: 'Preview', delegate: delegateOf(scene) });
  view.reload();

  function update(): void {
    const { page, position } = view;
    view.delegate = delegateOf(scene);
    view.reload({ page });
    view.seek(position);
  }

  return { view, update };
}
