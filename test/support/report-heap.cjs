// Preloaded into a server under test. On a signal it logs how much of its heap is alive.
process.on('SIGUSR2', () => {
  globalThis.gc();
  const params = { bytes: process.memoryUsage().heapUsed };
  const body = JSON.stringify({ jsonrpc: '2.0', method: 'test/heap', params });
  process.stdout.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
});
