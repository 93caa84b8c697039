import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { clojure } from '@codemirror/legacy-modes/mode/clojure';
import { wast } from '@codemirror/legacy-modes/mode/wast';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

const LANGUAGES = { clojure: StreamLanguage.define(clojure), wat: StreamLanguage.define(wast) };

export type Language = keyof typeof LANGUAGES;

export function createEditor(parent: Element, onRun: () => void): EditorView {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return new EditorView({
    parent,
    extensions: [
      basicSetup,
      LANGUAGES.clojure,
      syntaxHighlighting(classHighlighter),
      Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
      EditorView.contentAttributes.of({ 'aria-label': 'Program' }),
    ],
  });
}

export function span(text: string, className: string): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text, className });
}

export function highlighted(code: string, language: Language): DocumentFragment {
  const fragment = document.createDocumentFragment();
  highlightCode(
    code,
    LANGUAGES[language].parser.parse(code),
    classHighlighter,
    (text, classes) => fragment.append(classes ? span(text, classes) : text),
    () => fragment.append('\n'),
  );
  return fragment;
}
