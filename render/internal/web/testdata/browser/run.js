// Runs the files of tests that its arguments name, in one process.

for (const name of process.argv.slice(2)) require(`./${name}`);
