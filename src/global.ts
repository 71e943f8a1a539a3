// This entry has types alone.
export {};
