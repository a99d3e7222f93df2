import type { ReactiveControllerHost } from 'lit';
import { cleanName } from '../../table/api/clean-text.ts';
import { changeSettings, settings } from './settings-store.ts';

/** A shared table is told of each change of name, so a name is saved only once typing pauses this long. */
const TYPING_PAUSE_MS = 500;

/** The state behind an `<input>` for the player's name. Bind `type` to `input`, and `keep` to `change` and `blur`. */
export class NameField {
  /** What has been typed and not yet kept, which may be more than a name can hold. */
  private typed: string | null = null;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {}

  get value(): string {
    return this.typed ?? settings().name;
  }

  readonly type = ({ target }: Event): void => {
    this.typed = (target as HTMLInputElement).value;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), TYPING_PAUSE_MS);
    this.host.requestUpdate();
  };

  /** Saves the name at once, and shows it as it was saved. */
  readonly keep = (): void => {
    this.save();
    this.typed = null;
    this.host.requestUpdate();
  };

  private save(): void {
    if (this.typed !== null) changeSettings({ name: cleanName(this.typed) });
  }
}
