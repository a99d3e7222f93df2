/** Copies a field's text. False if the browser would not, in which case the text is left selected. */
export async function copyField(field: HTMLInputElement | HTMLTextAreaElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    // Plain http has no clipboard object, but the old command still works there.
    field.focus();
    field.select();
    return document.execCommand('copy');
  }
}
