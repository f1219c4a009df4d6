// Prints what each use gives, after loading every entry point both ways.
const { libraries, servers } = require('./uses.cjs');

async function main() {
  for (const entry of require('./entries.cjs')) {
    require(entry);
    if (!entry.endsWith('.json')) await import(entry);
  }
  const results = {};
  for (const [name, use] of Object.entries({ ...libraries, ...servers }))
    results[name] = await use();
  console.log(JSON.stringify(results));
}

main();
