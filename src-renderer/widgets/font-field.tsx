import './font-field.css';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { fixedWidthFonts, isInstalled } from './installed-fonts';

const OTHER = '\n';

/** The installed fixed-width fonts, or any name typed in, with a warning if there is no such font. */
export function FontField({ id, value, onChange }: { id: string; value: string; onChange: (value: string) => void }) {
  const [listed, setListed] = useState<readonly string[]>();
  useEffect(() => void fixedWidthFonts().then(setListed, () => setListed([])), []);
  // Until the list is there, the font in use stands for it.
  const installed = listed ?? [value].filter(Boolean);
  const [wantsOther, setWantsOther] = useState(false);
  const isOther = wantsOther || (value !== '' && !installed.includes(value));
  const missing = useMemo(() => {
    const names = value.split(',').map((name) => name.replace(/["']/g, '').trim());
    return names.filter((name) => name && !isInstalled(name));
  }, [value]);
  const choose = (name: string): void => {
    setWantsOther(name === OTHER);
    if (name !== OTHER) onChange(name);
  };
  return (
    <div class="font-field">
      <select id={id} value={isOther ? OTHER : value} onChange={(event) => choose(event.currentTarget.value)}>
        <option value="">Default</option>
        {installed.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
        <option value={OTHER}>Another font…</option>
      </select>
      {isOther && (
        <input
          type="text"
          aria-label="Name of the font"
          placeholder="Name of the font"
          spellcheck={false}
          value={value}
          onInput={(event) => {
            setWantsOther(true);
            onChange(event.currentTarget.value);
          }}
        />
      )}
      {missing.length > 0 && <p role="status">Not installed: {missing.join(', ')}</p>}
    </div>
  );
}
