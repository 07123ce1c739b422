// A page gets SharedArrayBuffer only with these two headers. `vite preview` takes them from here too.
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

export default { server: { host: "127.0.0.1", headers } };
