import { serveExamples } from './examples-server.js';

const { url } = await serveExamples(Number(process.env.PORT ?? 5180));
console.log(
  `\nShowcase: ${url}onboarding/\nAll examples: ${url}\n\nReload the page to see a change. Ctrl+C stops the server.`,
);
