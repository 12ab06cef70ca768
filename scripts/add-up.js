// Ends .ci/run: adds up the runs that it is given, each as `name=exit code`.
import { addTallies, describeFailure, finishRun, takeTally } from './tally.js';

function tallyOf(argument) {
  const [name, code] = argument.split('=');
  const tally = takeTally(name) ?? { passed: 0, failures: [] };
  if (code !== '0' && tally.failures.length === 0) {
    tally.failures.push(describeFailure(name, `It ended with ${code} before it could count.`));
  }
  return tally;
}

finishRun('all', addTallies(process.argv.slice(2).map(tallyOf)));
