import './alerts.ts';
import './chat.ts';
import './countdown.ts';
import './cues.ts';
import './last-trick.ts';
import './lobby.ts';
import './result.ts';
import './table-sheet.ts';
