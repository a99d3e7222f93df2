// The parts of the table that a solo game does not need for its first cards. They are fetched as one chunk.
import './alerts/omi-alerts.ts';
import './chat/omi-chat.ts';
import './alerts/omi-cues.ts';
import './play/hint.ts';
import './play/omi-curtain.ts';
import './play/omi-last-trick.ts';
import './play/omi-piles.ts';
import './play/omi-played-cards.ts';
import './shared/omi-bot-face.ts';
import './lobby/omi-lobby.ts';
import './result/omi-result.ts';
import './lobby/omi-table-sheet.ts';
