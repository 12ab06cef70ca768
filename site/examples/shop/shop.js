const searcher = new Attune.WorkerMainThread({ workerPath: 'search-worker.js' });

Attune.provide({
  search: (words) => searcher.request(words),
  setTheme(isDark) {
    document.documentElement.style.colorScheme = isDark ? 'dark' : 'light';
  },
});
