import type { mails } from "@/db/schema/notifications";
import { portalLinkOf } from "@/server/access/portal-sessions";
import type { Settings } from "@/server/context/context";
import { fitLogo, isWordmark } from "@/server/kit/logo-shape";
import { DEFAULT_COLOR, paletteOf } from "@/server/kit/palette";
import type { Letterhead } from "@/server/settings/letterhead";

export type Mail = typeof mails.$inferSelect;

const safe = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const FONT = "font-family:-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif";
const LOGO_BOX = { width: 200, height: 36 };

function headOf(name: string, logo: Letterhead["logo"], logoAddress: string): string {
  if (!logo) return safe(name);
  const { width, height } = fitLogo(logo, LOGO_BOX);
  const [alt, beside] = isWordmark(logo) ? [safe(name), ""] : ["", safe(name)];
  return `<img src="${safe(logoAddress)}" alt="${alt}" width="${Math.ceil(width)}" height="${Math.ceil(height)}" style="margin-right:10px;border:0;vertical-align:middle"><span style="vertical-align:middle">${beside}</span>`;
}

/** A mail as plain text and as HTML. Mail programs know tables and inline styles, and little else. */
export function writeOut(
  { subject, content, portalSessionId }: Mail,
  { company, mode }: Settings,
  { color, logo }: Letterhead,
  logoAddress: string,
) {
  const { url } = portalLinkOf(portalSessionId, content.walletId);
  const { accent, onAccent } = paletteOf(color ?? DEFAULT_COLOR, "light");
  const footer = [
    "The link signs you in, so do not forward this message.",
    mode === "sandbox" && "It comes from a sandbox: no real money moved.",
    [company.name, company.address?.replace(/\s*\n\s*/g, ", ")].filter(Boolean).join(", "),
  ].filter((line) => line !== false);
  const text = [subject, ...content.paragraphs, `${content.action}: ${url}`, footer.join("\n")].join("\n\n");
  const html = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${safe(subject)}</title></head>
<body style="margin:0;padding:24px 12px;background:#f5f6f8;color:#16181d;${FONT}">
<table role="presentation" align="center" width="100%" cellpadding="0" cellspacing="0" style="max-width:520px;overflow-wrap:anywhere">
<tr><td style="padding:28px;background:#fff;border:1px solid #e2e4e9;border-radius:12px;font-size:15px;line-height:1.55">
<p style="margin:0 0 24px;font-weight:600">${headOf(company.name, logo, logoAddress)}</p>
<h1 style="margin:0 0 16px;font-size:20px;line-height:1.3">${safe(subject)}</h1>
${content.paragraphs.map((paragraph) => `<p style="margin:0 0 12px">${safe(paragraph)}</p>`).join("\n")}
<p style="margin:24px 0 0"><a href="${safe(url)}" target="_blank" rel="noreferrer" style="display:inline-block;padding:10px 18px;border-radius:8px;background:${accent};color:${onAccent};font-weight:600;text-decoration:none">${safe(content.action)}</a></p>
</td></tr>
<tr><td style="padding:16px 28px 0;font-size:12px;line-height:1.6;color:#5c6370">${footer.map(safe).join("<br>")}</td></tr>
</table></body></html>`;
  return { text, html, url };
}
