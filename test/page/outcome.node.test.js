import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judge } from '../../src/page/outcome.js';

const FROM = 'https://example.test/posts/7#top';
const redirected = (path, more) =>
  judge({ status: 200, redirect: new URL(path, FROM).href, ...more }, FROM);

test('an error status, or no answer at all, is a failure', () => {
  for (const status of [0, 400, 404, 422, 500]) assert.equal(judge({ status }, FROM), 'failed');
  assert.equal(redirected('/posts', { status: 500 }), 'failed');
});

test('a plain answer counts as sent, unless it is a whole page', () => {
  for (const status of [200, 204, 399]) assert.equal(judge({ status }, FROM), 'sent');
  assert.equal(judge({ status: 200, isPage: true }, FROM), 'unknown');
});

test('a redirect counts as sent, also where the browser tells no status', () => {
  assert.equal(redirected('/posts', { isPage: true }), 'sent');
  assert.equal(redirected('/posts', { isPage: true, status: undefined }), 'sent');
});

test('a sign-in page leaves the outcome unknown', () => {
  const paths =
    '/login /users/sign_in /Account/LogOn.aspx /wp-login.php /sso/start /oauth2/authorize /session/new /auth /auth/realms/a/protocol/openid-connect/auth';
  for (const path of paths.split(' ')) assert.equal(redirected(path), 'unknown', path);
  assert.equal(redirected('/enter', { asksForPassword: true }), 'unknown');
});

test('a part of a word, or a step that more follow, makes no sign-in page', () => {
  const paths =
    '/authors/7 /admin/auth/ /admin/auth/group/ /help/signing-a-lease /blog/in /logins /catalog-index /news/sign-in-changes /posts?next=/login';
  for (const path of paths.split(' ')) assert.equal(redirected(path), 'sent', path);
});

test("the form's own page may ask for a password", () => {
  assert.equal(redirected('/posts/7', { asksForPassword: true }), 'sent');
});
