// Usage: node true.mjs ENTRY. Prints each Sass test's outcome.
import { runSass } from "sass-true";

function it(name, body) {
  try {
    body();
    console.log(`${name}: passed`);
  } catch {
    console.log(`${name}: failed`);
  }
}

runSass({ describe: (name, body) => body(), it }, process.argv[2]);
