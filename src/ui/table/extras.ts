import './alerts.ts';
import './chat.ts';
import './cues.ts';
import './hint.ts';
import './last-trick.ts';
import './lobby.ts';
import './result.ts';
import './table-sheet.ts';
