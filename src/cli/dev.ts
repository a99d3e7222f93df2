import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Plugin } from 'vite';
import { readServeFlags, type ServeFlags } from './serve-flags.ts';

/** Gives Vite's development server the routes of `omi serve`, set up by the same environment variables. */
export function omiServer(): Plugin {
  let flags: ServeFlags;
  return {
    name: 'omi-server',
    apply: (_, { command }) => command === 'serve' && !process.env.VITEST,
    config({ server }) {
      flags = readServeFlags([], process.env)!;
      return { server: { port: server?.port ?? flags.port, host: server?.host ?? flags.host ?? true } };
    },
    async configureServer({ httpServer, middlewares }) {
      if (!httpServer) return;
      const { startServices } = await import('../server/services.ts');
      const services = await startServices(flags.options, () => httpServer.address() as AddressInfo);
      middlewares.use((request, response, next) => services.request(request, response) || next());
      httpServer.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) =>
        services.upgrade(request, socket, head),
      );
      httpServer.on('close', () => void services.close());
    },
  };
}
