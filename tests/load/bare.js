/** The baseline: passes heartbeats, signals and new updates to a table's other sockets, and keeps nothing. */
import { argv, stdout } from 'node:process';
import { WebSocketServer } from 'ws';

const tables = new Map();
const server = new WebSocketServer({ host: '127.0.0.1', port: Number(argv[2]), backlog: 4096 });
server.on('listening', () => stdout.write('ready\n'));
server.on('connection', (socket, { url, headers }) => {
  const key = url + headers['x-forwarded-for'];
  const table = tables.get(key) ?? { sockets: [], recent: [] };
  tables.set(key, table);
  table.sockets.push(socket);
  socket.on('error', () => undefined);
  socket.on('message', (message, binary) => {
    const [type, step] = binary ? message.subarray(message[0] + 1) : [];
    if (type === 0 && step === 2 && !table.recent.some((update) => update.equals(message))) {
      table.recent = [message, ...table.recent.slice(0, 15)];
    } else if (binary ? type !== 5 : !message.includes('"publish"')) {
      return;
    }
    for (const other of table.sockets) if (other !== socket) other.send(message, { binary });
  });
});
