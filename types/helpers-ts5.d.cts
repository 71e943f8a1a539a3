// Before TypeScript 6.0, the helpers are declared under this name alone.
/// <reference lib="esnext.iterator" />

export {};
