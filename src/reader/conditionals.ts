/** Chooses the branch of a reader conditional. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form } from '../forms/form.ts';
import { fullName } from '../forms/inspect.ts';
import { formToString } from '../forms/print.ts';

/** Takes a conditional's items one by one. The first match wins, except that `:clove` wins wherever it stands. */
export class BranchChooser {
  chosen: Form | undefined;
  /** The feature whose form comes next. */
  private feature: string | undefined;
  private settled = false;
  private readonly features: readonly string[];

  constructor(features: readonly string[]) {
    this.features = features;
  }

  /** Whether the next item is the form of a branch that is not taken. */
  skipsNext(): boolean {
    const { feature } = this;
    if (feature === undefined) return false;
    if (feature === 'clove') return this.settled;
    return (
      this.chosen !== undefined ||
      !(feature === 'clj' || feature === 'default' || this.features.includes(feature))
    );
  }

  lacksForm(): boolean {
    return this.feature !== undefined && !this.skipsNext();
  }

  accept(item: Form): void {
    if (this.feature === undefined) {
      this.feature = this.chosen && item.kind !== 'keyword' ? '' : featureName(item);
      return;
    }
    if (!this.skipsNext()) {
      this.chosen = item;
      this.settled = this.feature === 'clove';
    }
    this.feature = undefined;
  }
}

function featureName(form: Form): string {
  if (form.kind !== 'keyword')
    throw new CompileError(`Feature should be a keyword: ${formToString(form)}`, form.span);
  const name = fullName(form);
  if (name !== 'else' && name !== 'none') return name;
  throw new CompileError(`Feature name :${name} is reserved.`, form.span, {
    hint: 'The fallback is :default.',
  });
}
