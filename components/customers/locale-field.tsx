"use client";

import { SelectField } from "@/components/ui/field";
import type { Bound } from "@/components/ui/use-fields";
import { notationOf } from "@/server/kit/notation";

/** The API takes any other too. */
const COMMON: Record<string, string> = {
  ...{ "bg-BG": "Bulgarian", "zh-CN": "Chinese (China)", "zh-TW": "Chinese (Taiwan)", "hr-HR": "Croatian" },
  ...{ "cs-CZ": "Czech", "da-DK": "Danish", "nl-BE": "Dutch (Belgium)", "nl-NL": "Dutch (Netherlands)" },
  ...{ "en-AU": "English (Australia)", "en-CA": "English (Canada)", "en-IN": "English (India)" },
  ...{ "en-IE": "English (Ireland)", "en-GB": "English (United Kingdom)", "en-US": "English (United States)" },
  ...{ "fi-FI": "Finnish", "fr-CA": "French (Canada)", "fr-FR": "French (France)", "fr-CH": "French (Switzerland)" },
  ...{ "de-AT": "German (Austria)", "de-DE": "German (Germany)", "de-CH": "German (Switzerland)", "el-GR": "Greek" },
  ...{ "hu-HU": "Hungarian", "id-ID": "Indonesian", "it-IT": "Italian", "ja-JP": "Japanese", "ko-KR": "Korean" },
  ...{ "nb-NO": "Norwegian", "pl-PL": "Polish", "pt-BR": "Portuguese (Brazil)", "pt-PT": "Portuguese (Portugal)" },
  ...{ "ro-RO": "Romanian", "sk-SK": "Slovak", "es-MX": "Spanish (Mexico)", "es-ES": "Spanish (Spain)" },
  ...{ "sv-SE": "Swedish", "tr-TR": "Turkish", "uk-UA": "Ukrainian", "vi-VN": "Vietnamese" },
};

interface LocaleFieldProps extends Bound<string> {
  /** What stands when none is chosen. */
  fallback: { label: string; locale: string | null };
  currency: string;
}

export function LocaleField({ fallback, currency, ...bound }: LocaleFieldProps) {
  const { money, day } = notationOf(bound.value || fallback.locale);
  const choices = {
    "": fallback.label,
    ...COMMON,
    ...(bound.value && { [bound.value]: COMMON[bound.value] ?? bound.value }),
  };
  return (
    <SelectField
      label="Dates and amounts"
      optional
      hint={
        <span suppressHydrationWarning>
          {`Mail and PDFs write ${day("2030-03-26")} and ${money("12345", currency)}`}
        </span>
      }
      options={Object.entries(choices).map(([value, label]) => ({ value, label }))}
      {...bound}
    />
  );
}
