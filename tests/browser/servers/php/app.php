<?php
// A small site on PHP's own sessions and uploads, with a CSRF token that each form uses up.
$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);
if ($path === '/attune.js') {
  header('Content-Type: text/javascript');
  exit(file_get_contents(getenv('ATTUNE_SCRIPT')));
}
if (!in_array($path, ['/login', '/notes', '/export'])) {
  http_response_code(404);
  exit;
}

function redirect(string $path): void {
  header("Location: $path");
  exit;
}

session_start();
header("Content-Security-Policy: default-src 'self'; require-trusted-types-for 'script'");
if ($path !== '/login' && !isset($_SESSION['user'])) redirect('/login');

$isPost = $_SERVER['REQUEST_METHOD'] === 'POST';
if ($isPost && !hash_equals($_SESSION['csrf'] ?? 'none', $_POST['csrf'] ?? '')) {
  http_response_code(403);
  exit('The token is wrong.');
}
if ($path === '/export') {
  header('Content-Type: text/plain');
  header('Content-Disposition: attachment; filename="notes.txt"');
  exit(implode("\n", $_SESSION['notes']));
}
if ($isPost || !isset($_SESSION['csrf'])) $_SESSION['csrf'] = bin2hex(random_bytes(16));

$error = '';
$text = $_POST['text'] ?? '';
if ($isPost && $path === '/login') {
  if ([$_POST['username'], $_POST['password']] === ['visitor', 'secret']) {
    session_regenerate_id(true);
    $_SESSION += ['user' => 'visitor', 'notes' => []];
    redirect('/notes');
  }
  $error = 'Please enter a correct username and password.';
} elseif ($isPost && str_contains($text, 'coffee')) {
  $error = 'Only tea, please.';
} elseif ($isPost) {
  $file = $_FILES['file'];
  $isThere = is_uploaded_file($file['tmp_name']);
  $_SESSION['notes'][] = $text . ($isThere ? " ({$file['name']}, {$file['size']} bytes)" : '');
  redirect('/notes');
}
$token = "<input type=\"hidden\" name=\"csrf\" value=\"{$_SESSION['csrf']}\">";
?>
<!doctype html>
<title>Notes</title>
<script src="/attune.js" defer></script>
<?php if ($path === '/login'): ?>
  <p class="error"><?= $error ?></p>
  <form method="post" at-submit="follow">
    <?= $token ?>
    <label>Username <input name="username"></label>
    <label>Password <input name="password" type="password"></label>
    <button>Go on</button>
  </form>
<?php else: ?>
  <h1>Notes</h1>
  <ul id="notes">
    <?php foreach ($_SESSION['notes'] as $note): ?><li><?= htmlspecialchars($note) ?></li><?php endforeach ?>
  </ul>
  <form method="post" enctype="multipart/form-data" at-submit="reset">
    <?= $token ?>
    <label>Text <input name="text" value="<?= htmlspecialchars($text) ?>"></label>
    <span class="error">* <?= $error ?></span>
    <label>File <input name="file" type="file"></label>
    <button>Save</button>
    <progress at-bind="value: $form.progress"></progress>
    <p hidden at-show="$form.done">Saved.</p>
    <a hidden at-show="$form.error?.url" at-bind="href: $form.error?.url" target="_blank">Log in again</a>
  </form>
  <form action="/export" method="post" at-submit><?= $token ?><button>Export</button></form>
<?php endif ?>
