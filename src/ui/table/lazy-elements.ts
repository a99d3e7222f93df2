import './alerts/omi-alerts.ts';
import './chat/omi-chat.ts';
import './alerts/omi-cues.ts';
import './play/hint.ts';
import './play/omi-last-trick.ts';
import './lobby/omi-lobby.ts';
import './result/omi-result.ts';
import './lobby/omi-table-sheet.ts';
