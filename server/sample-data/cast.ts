/** Made-up companies. Their email addresses end in `.invalid`, to which nothing is ever sent. */
export interface Character {
  name: string;
  address: string;
  locale?: string;
  /** How many days ago they became a customer. */
  since: number;
  /** What they use on a working day, and what they add when they run low, in hundredths of the portal's payment limit. */
  usage: number;
  refill: number;
  pays: "portal" | "charge" | "offline" | "never";
  work: string[];
}

const API_WORK = ["API requests", "Document conversions", "Storage"];

export const CAST = {
  studio: {
    name: "Sample Studio Ltd",
    address: "1 Example Street\nLondon",
    since: 120,
    usage: 4,
    refill: 80,
    pays: "portal",
    work: ["Image rendering", "Video minutes"],
  },
  freight: {
    name: "Beispiel Logistik GmbH",
    address: "Musterweg 2\n10115 Berlin",
    locale: "de-DE",
    since: 118,
    usage: 55,
    refill: 1500,
    pays: "offline",
    work: ["Shipping labels", "Address checks", "Tracking messages"],
  },
  clinic: {
    name: "Clinique Exemple SAS",
    address: "3 rue de l’Exemple\n75001 Paris",
    locale: "fr-FR",
    since: 104,
    usage: 12,
    refill: 250,
    pays: "charge",
    work: ["SMS reminders"],
  },
  lab: {
    name: "サンプル研究所",
    address: "見本町1-2-3\n東京都",
    locale: "ja-JP",
    since: 90,
    usage: 9,
    refill: 300,
    pays: "charge",
    work: ["Model inference", "Embeddings"],
  },
  agency: {
    name: "Παράδειγμα Α.Ε.",
    address: "Οδός Δείγματος 4\nΑθήνα",
    since: 75,
    usage: 6,
    refill: 100,
    pays: "portal",
    work: API_WORK,
  },
  shop: {
    name: "Демо Магазин ЕООД",
    address: "ул. Примерна 5\nСофия",
    since: 60,
    usage: 3,
    refill: 60,
    pays: "charge",
    work: ["Transactional email"],
  },
  trial: {
    name: "Demo Trial Co",
    address: "6 Placeholder Road\nDublin",
    since: 45,
    usage: 0.3,
    refill: 0,
    pays: "never",
    work: API_WORK,
  },
  broker: {
    name: "Voorbeeld Brokers B.V.",
    address: "Proefstraat 7\nAmsterdam",
    since: 30,
    usage: 20,
    refill: 800,
    pays: "offline",
    work: ["Market data", "Order routing"],
  },
} satisfies Record<string, Character>;

export type Role = keyof typeof CAST;
