const CHECK_EVERY_MS = 1000;

/** Ends the kernel when the Jupyter process that started it has gone without shutting it down. */
export function exitWithClient(): void {
  const clientId = Number(process.env.JPY_PARENT_PID);
  if (clientId !== process.ppid) return;

  const exitIfOrphaned = (): void => {
    if (process.ppid !== clientId) process.exit(0);
  };
  setInterval(exitIfOrphaned, CHECK_EVERY_MS).unref();
}
