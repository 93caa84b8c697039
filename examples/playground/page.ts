import { setDiagnostics } from '@codemirror/lint';
import { createEditor, highlighted, type Language, span } from './editor.ts';
import type { Mark, Reply, Request, View } from './messages.ts';

/** The files of samples/ by their titles. build.ts puts them in. */
declare const SAMPLES: Readonly<Record<string, string>>;

const VIEWS: Readonly<Record<View, { caption: string; language?: Language }>> = {
  output: { caption: 'Compiled to WebAssembly and run in this browser, form by form.' },
  expansion: { caption: 'The program with its macros expanded.', language: 'clojure' },
  steps: { caption: 'The last form, evaluated one step at a time.', language: 'clojure' },
  wat: { caption: "The program's own functions, as a build has them before Binaryen.", language: 'wat' },
};

const element = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;
const samples = element<HTMLSelectElement>('samples');
const stopButton = element<HTMLButtonElement>('stop');
const result = element('result');
const tabs = Array.from(document.querySelectorAll<HTMLElement>('[role=tab]'));
const editor = createEditor(element('editor'), () => show(view));

const newWorker = (): Worker => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

let view: View = 'output';
/** Each request gets a worker of its own, and so a fresh Clojure. The next one loads meanwhile. */
let spare = newWorker();
let busy: Worker | undefined;

function finish(status: string): void {
  if (busy) busy.onmessage = busy.onerror = null;
  busy?.terminate();
  busy = undefined;
  stopButton.disabled = true;
  element('status').textContent = status;
}

function append(text: string, isError: boolean): void {
  const { language } = VIEWS[view];
  if (isError) result.append(span(text, 'error'));
  else result.append(language ? highlighted(text, language) : text);
}

function start(request: Request): void {
  const marks: Mark[] = [];
  const { doc } = editor.state;
  const startedAt = performance.now();
  [busy, spare] = [spare, newWorker()];
  busy.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.kind === 'text') append(data.text, data.isError);
    else if (data.kind === 'mark') {
      marks.push(data.mark);
      if (editor.state.doc === doc) editor.dispatch(setDiagnostics(editor.state, marks));
    } else if (data.outcome === 'done') finish(`Done in ${Math.round(performance.now() - startedAt)} ms`);
    else finish(data.outcome === 'failed' ? 'Failed' : 'Stopped: too much output');
  };
  busy.onerror = ({ message }) => {
    append(message || 'The compiler could not be loaded.', true);
    finish('Failed');
  };
  busy.postMessage(request);
  stopButton.disabled = false;
}

function show(chosen: View): void {
  view = chosen;
  finish('Working…');
  for (const tab of tabs) tab.ariaSelected = String(tab.dataset.view === view);
  element('caption').textContent = VIEWS[view].caption;
  result.replaceChildren();
  editor.dispatch(setDiagnostics(editor.state, []));
  start({ view, text: editor.state.doc.toString() });
}

function loadSample(): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: SAMPLES[samples.value] } });
  show(view);
}

for (const title of Object.keys(SAMPLES)) samples.add(new Option(title));
for (const tab of tabs) tab.onclick = () => show(tab.dataset.view as View);
samples.onchange = loadSample;
element('run').onclick = () => show(view);
stopButton.onclick = () => finish('Stopped');
loadSample();
