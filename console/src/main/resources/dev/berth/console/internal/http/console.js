// The token stays in this variable: the application's own pages share the origin, and could read any storage.
let token = '';
let isRunning = false;
let failed = new Set();
/** The tree's node for each class, and for each CLASS#METHOD. */
const nodes = new Map();
const STATUSES = ['passed', 'failed', 'error', 'skipped'];
const WORST_FIRST = ['failed', 'error', 'passed', 'skipped'];

const byId = id => document.getElementById(id);
const simpleName = className => className.slice(className.lastIndexOf('.') + 1);
const seconds = millis => millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`;

/** Strings among the children become text, never markup. */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}

async function request(route, options = {}) {
  const headers = {'X-Berth-Token': token, Accept: 'application/x-ndjson'};
  const response = await fetch(route, {...options, headers, redirect: 'error'});
  if (!response.ok) {
    const isOurs = response.headers.get('Content-Type')?.startsWith('text/plain');
    throw new Error(response.status === 401 ? 'The server does not take this token.'
        : isOurs ? await response.text() : `The server answered with status ${response.status}.`);
  }
  return response;
}

async function signIn(event) {
  event.preventDefault();
  token = byId('token').value.trim();
  try {
    showCatalog(await (await request('tests')).json());
    byId('token').value = '';
    byId('sign-in').hidden = true;
    byId('console').hidden = byId('sign-out').hidden = false;
    byId('filter').focus();
  } catch (problem) {
    byId('sign-in-problem').textContent = problem.message;
    byId('token').select();
  }
}

function runButton(name) {
  const button = element('button', 'quiet runs', 'Run');
  button.setAttribute('aria-label', `Run ${name}`);
  button.addEventListener('click', () => run([name]));
  return button;
}

function classNode(name) {
  if (!nodes.has(name)) {
    const folder = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    const summary = element('summary', '', simpleName(name), ' ', element('span', 'muted', folder));
    byId('tree').append(element('li', '', element('details', '', summary, element('ul', '')), runButton(name)));
    nodes.set(name, summary);
    summary.closest('li').dataset.text = name.toLowerCase();
    summary.closest('li').dataset.name = name;
  }
  return nodes.get(name).parentElement;
}

function showCatalog(catalog) {
  byId('application').textContent = catalog.application || '/';
  byId('rollback').checked = catalog.canRollBack;
  byId('rollback').disabled = !catalog.canRollBack;
  if (!catalog.canRollBack) {
    byId('rollback-label').textContent = 'No rollback: this server has no JTA';
  }
  for (const test of catalog.tests) {
    const details = classNode(test.class);
    details.open = catalog.tests.length <= 40;
    if (test.method) {
      const name = `${test.class}#${test.method}`;
      const tags = test.tags.map(tag => element('span', 'tag', simpleName(tag)));
      const item = element('li', '', element('span', 'name', test.method, ...tags), runButton(name));
      Object.assign(item.dataset, {name, text: [name, ...test.tags].join(' ').toLowerCase()});
      details.lastChild.append(item);
      nodes.set(name, item);
    }
  }
  catalog.broken.forEach(name => classNode(name).lastChild.append(element('li', 'error', 'Cannot be loaded. Run it to see why.')));
  filter();
}

/** Shows what matches each word, and returns the names that select it. */
function filter() {
  const words = byId('filter').value.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = item => words.every(word => item.dataset.text.includes(word));
  const shown = [];
  for (const item of byId('tree').children) {
    const methods = [...item.querySelectorAll('li[data-name]')];
    methods.forEach(method => method.hidden = !matches(method));
    const names = matches(item) ? [item.dataset.name] : methods.filter(matches).map(method => method.dataset.name);
    item.hidden = names.length === 0;
    item.firstChild.open ||= words.length > 0;
    shown.push(...names);
  }
  byId('no-tests').hidden = shown.length > 0;
  byId('run-all').textContent = words.length ? 'Run these' : 'Run all';
  return words.length ? shown : undefined;
}

function formFor(names) {
  const form = new URLSearchParams(names.map(name => ['class', name]));
  form.append('rollback', byId('rollback').checked);
  for (const line of byId('parameters').value.split('\n').filter(each => each.trim())) {
    const at = line.indexOf('=');
    if (at < 1) {
      throw new Error(`Write the parameter "${line}" as name=value.`);
    }
    form.append(`param.${line.slice(0, at).trim()}`, line.slice(at + 1));
  }
  return form;
}

async function* eventsOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (rest + piece.value).split('\n');
    rest = lines.pop();
    yield* lines.filter(Boolean).map(line => JSON.parse(line));
  }
}

async function run(names = []) {
  if (isRunning) {
    return;
  }
  const counts = Object.fromEntries(STATUSES.map(status => [status, 0]));
  let summary;
  let isElsewhere = false;
  setRunning(true);
  try {
    const response = await request('run', {method: 'POST', body: formFor(names)});
    clearResults(counts);
    for await (const event of eventsOf(response)) {
      if (event.started) {
        byId('current').textContent = event.started.title;
        byId('bar').max = Math.max(event.started.total, byId('bar').value + 1);
      } else if (event.result) {
        counts[event.result.status]++;
        showResult(event.result);
        showCounts(counts);
      } else {
        summary = event.summary;
      }
    }
    if (!summary) {
      throw new Error('The connection ended before the run did.');
    }
  } catch (problem) {
    byId('problem').textContent = problem.message;
    isElsewhere = problem.message.startsWith('Another run');
  }
  showVerdict(summary);
  setRunning(false);
  byId('cancel').hidden = !isElsewhere;
}

function setRunning(now) {
  isRunning = now;
  // A disabled button would lose the keyboard's focus.
  document.querySelectorAll('.runs').forEach(button => button.setAttribute('aria-disabled', now));
  byId('cancel').hidden = !now;
  byId('run-failed').hidden = failed.size === 0;
  if (now) {
    byId('problem').textContent = '';
    Object.assign(byId('verdict'), {textContent: 'Running…', className: ''});
  }
}

function clearResults(counts) {
  failed = new Set();
  nodes.forEach(node => node.className = '');
  ['failures', 'others'].forEach(id => byId(id).replaceChildren());
  showCounts(counts);
}

function showCounts(counts) {
  const done = STATUSES.reduce((sum, status) => sum + counts[status], 0);
  const bar = byId('bar');
  Object.assign(bar, {max: Math.max(bar.max, done), value: done, className: counts.failed + counts.error ? 'failed' : 'passed'});
  byId('counts').replaceChildren(...STATUSES.filter(status => counts[status]).map(status =>
      element('span', status, `${counts[status]} ${status}${status === 'error' && counts.error > 1 ? 's' : ''}`)));
}

function showVerdict(summary) {
  const className = !summary?.successful ? 'failed' : summary.passed ? 'passed' : 'skipped';
  const textContent = !summary ? 'Not run to its end'
      : !summary.successful ? `${summary.failed + summary.error} of ${summary.tests} did not pass`
      : summary.passed ? 'Passed' : 'All were skipped';
  Object.assign(byId('verdict'), {textContent, className});
  Object.assign(byId('bar'), {value: byId('bar').max, className});
  byId('current').textContent = summary ? `${seconds(summary.millis)}, ${summary.rolledBack ? '' : 'not '}rolled back` : '';
}

function showResult(result) {
  const isBad = result.status === 'failed' || result.status === 'error';
  const own = [`${result.class}#${result.method}`, result.class].filter(name => nodes.has(name));
  own.map(name => nodes.get(name)).forEach(node =>
      node.className = WORST_FIRST.find(status => status === result.status || status === node.className));
  if (isBad && own.length) {
    failed.add(own[0]);
  }
  const label = result.displayName.startsWith(`${result.name}(`) || result.displayName === result.name ? '' : ` ${result.displayName}`;
  const head = [
    element('span', 'status', result.status),
    element('span', 'name', `${simpleName(result.class)}.`, element('strong', '', result.name), element('span', 'muted', label)),
    element('span', 'muted', seconds(result.millis))];
  const body = [];
  if (result.message || result.type) {
    body.push(element('p', 'message', result.status === 'error' || !result.message
        ? [simpleName(result.type), result.message].filter(Boolean).join(': ') : result.message));
  }
  for (const [title, text] of [['Stack', isBad && result.stack], ['Output', result.output]]) {
    if (text) {
      body.push(element('h3', '', title), Object.assign(element('pre', '', text), {tabIndex: 0}));
    }
  }
  const content = body.length
      ? Object.assign(element('details', '', element('summary', 'head', ...head), ...body), {open: isBad})
      : element('div', 'head', ...head);
  byId(isBad ? 'failures' : 'others').append(element('li', result.status, content));
}

byId('sign-in').addEventListener('submit', signIn);
byId('sign-out').addEventListener('click', () => location.reload());
byId('filter').addEventListener('input', filter);
byId('run-all').addEventListener('click', () => {
  const names = filter();
  if (names?.length !== 0) {
    run(names);
  }
});
byId('filter').addEventListener('keydown', event => event.key === 'Enter' && byId('run-all').click());
byId('run-failed').addEventListener('click', () => run([...failed]));
byId('cancel').addEventListener('click', () =>
    request('cancel', {method: 'POST'}).catch(problem => byId('problem').textContent = problem.message));
document.addEventListener('keydown', event => {
  if (event.key === '/' && !event.target.matches('input, textarea')) {
    event.preventDefault();
    byId('filter').focus();
  }
});
