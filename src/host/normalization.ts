export function normalize(text: string, form: string): string {
  return text.normalize(form);
}
