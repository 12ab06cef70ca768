// The first script of every page under test. It hands all that goes wrong to the test above it.
{
  const { reports, faults } = window.top.seenErrors;
  addEventListener('attune:error', ({ detail }) => reports.push(detail), true);
  addEventListener('error', ({ message }) => faults.push(`Uncaught: ${message}`));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(`Unhandled: ${reason}`));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) => {
    faults.push(`CSP violation of ${violatedDirective}: ${blockedURI}`);
  });
}
