// Serves dist/ to this machine only, on PORT or else the first free port from 8000.
import { context } from "esbuild";

const server = await context({ logLevel: "warning" });
const wanted = process.env.PORT ? { port: Number(process.env.PORT) } : {};
const { port } = await server.serve({ servedir: "dist", host: "127.0.0.1", ...wanted });
console.log(`Roundsmith is at http://127.0.0.1:${port}/ (Ctrl-C stops it)`);
