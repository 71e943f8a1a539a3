// The compiler's own declarations of the helpers. `esnext.iterator` would bring later features too.
// The other files here import this one by the package's name, which picks the one for the compiler.
/// <reference lib="es2025.iterator" />

export {};
