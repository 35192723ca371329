/** Every element, in every state that looks different. */
export const gallery = `<main style="max-width:56rem;margin:auto;font:16px/1.5 system-ui"><h1>Gallery</h1>
<bound-form id="form"><script type="application/json">{"price":1234.5,"note":"One\\nTwo\\nThree\\nFour","days":["Mon"],"extra":{"tags":["a"]}}</script>
<form style="display:grid;gap:1rem;grid-template-columns:repeat(auto-fit,minmax(min(16rem,100%),1fr));align-items:start">
  <bound-text-field name="name" label="Name" hint="As on your passport" required></bound-text-field>
  <bound-text-field name="mail" label="E-mail" type="email" placeholder="you@example.com"></bound-text-field>
  <bound-text-field name="id" label="Read-only" value="A-17" readonly></bound-text-field>
  <bound-number-field name="price" label="Price" format="currency:EUR" max="100"></bound-number-field>
  <bound-date-field name="day" label="Day" value="2000-01-01"></bound-date-field>
  <bound-text-field name="off" label="Disabled" value="Off" disabled></bound-text-field>
  <bound-select name="size" label="Size" placeholder="Choose" required><option>Small</option></bound-select>
  <bound-select name="days" label="Days" multiple><option>Mon</option><option>Tue</option></bound-select>
  <bound-textarea name="note" label="Note"></bound-textarea>
  <bound-radio-group name="plan" label="Plan" required><option>Free</option><option>Team</option></bound-radio-group>
  <div><bound-checkbox name="terms" label="I agree" required></bound-checkbox><bound-checkbox name="news" checked>Send me <b>news</b></bound-checkbox>
  <bound-switch name="a" label="On" checked></bound-switch><bound-switch name="b" label="Off" readonly></bound-switch></div>
  <bound-slider name="volume" label="Volume" max="1" step="0.05" format="percent"></bound-slider>
  <bound-file-field name="photo" label="Photo" hint="Up to 2 MB" required></bound-file-field>
  <div><label>Native <input name="native" required></label><br><label for="outside">Outside label</label><bound-text-field id="outside"></bound-text-field></div>
  <bound-schema-fields path="extra"><script type="application/json">{"properties":{"tags":{"type":"array","items":{"type":"string"}},"odd":{}}}</script></bound-schema-fields>
  <bound-inspector depth="0"></bound-inspector>
  <p><button>Send</button></p>
</form></bound-form>
${['info', 'success', 'warning', 'error', ''].map((level) => `<p><bound-status-bar id="${level || 'plain'}" ${level ? '' : 'for="form"'}>Ready <span slot="permanent">Ln 1</span></bound-status-bar></p>`).join('')}
</main>`;

/** Brings out the errors, messages and the failed save. Runs in the page. */
export function provoke() {
  const form = document.querySelector('bound-form');
  form.store = { load: () => Promise.reject(new Error('the server is down.')), save() {} };
  form.querySelector('form').requestSubmit();
  form.data.photo = new File(['Hello'], 'hello.txt');
  form.setErrors({ '': 'Something else went wrong.' });
  for (const level of ['info', 'success', 'warning', 'error']) {
    const extra = {
      info: { until: new Promise(() => {}) },
      success: { action: { label: 'Undo', run() {} } },
    }[level];
    document
      .getElementById(level)
      .showMessage(`A message of the level ${level}`, { level, ...extra });
  }
}
