// `npm run example:contacts`: serves the contacts app on loopback, on PORT or on a free port.
import { createServer } from 'node:http';
import { contactsApp } from './app.js';

const server = createServer(contactsApp()).listen(
  Number(process.env.PORT ?? 0),
  '127.0.0.1',
  () => {
    console.log(`The contacts app is running at http://127.0.0.1:${server.address().port}/`);
  },
);

server.on('error', ({ code }) => {
  console.error(`Cannot serve on PORT=${process.env.PORT} (${code}). Choose another, or unset it.`);
  process.exitCode = 1;
});
